// Moves a mask's edge inward. `path` is the element's `border-shape`, if it has one.
import { lazyBorderShapes } from '../../box/border-shape/load.js';
import type { Drawing, Outlined } from '../../brush/drawing.js';
import type { Insets } from '../../geometry/box.js';
import type { BorderPath, Path, Rim } from '../../geometry/paths/path.js';
import { toFour } from '../../options/text.js';
import { getOrMake, remember } from '../../page/cache.js';

/** By offset. A mask that is painted in asks for the same few in every frame. */
const rims = new WeakMap<Path, Map<number, Rim>>();
const MOST_RIMS = 32;

/** The path must be a single one, with no width. */
export function rimAt(path: BorderPath, by: number): Rim {
  const known = getOrMake(rims, path.outer, () => new Map<number, Rim>());
  return remember(known, by, () => lazyBorderShapes.value!.rimOf(path, by), MOST_RIMS);
}

const outlinedAt = ({ frames }: Outlined, offset: Insets, path?: BorderPath): Outlined => ({
  frames: path ? [{ ...frames[0], rim: rimAt(path, Math.min(...offset)) }] : frames,
  offset,
});

/** On every side. */
export const inset = (edge: Outlined, depth: number, path?: BorderPath): Outlined =>
  outlinedAt(
    edge,
    edge.offset.map((length) => length - depth),
    path,
  );

/** A side that is not painted is moved out of sight, which leaves it the box's own. */
export function movedIn(drawing: Drawing, depth: number, path?: BorderPath): Drawing {
  const hasSides = !path && !drawing.frames[0].points;
  const offset = drawing.offset.map((length, side) =>
    hasSides && !drawing.sides[side] ? depth : length - depth,
  );
  return { ...drawing, ...outlinedAt(drawing, offset, path), sides: toFour([true]) };
}
