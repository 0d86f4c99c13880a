import type { Box, Insets } from './box.js';
import { offsetBox } from './offset.js';
import type { Outline, Point } from './outline.js';
import type { BorderPath } from './paths/path.js';
import { polygonOutline } from './polygon.js';
import { offsetUnevenly } from './uneven-offset.js';

/** Everything that decides an outline. It is plain JSON, so it can be sent to a worker or a worklet. */
export interface Shape extends Box {
  /** A polygon to use in place of the box. `radii` repeat round its vertices. */
  points?: readonly Point[];
  /** Where the polygon crosses itself, what it winds round twice is outside. */
  evenOdd?: boolean;
  /** Where this shape sticks out of the element, the shape of the element alone. */
  body?: Shape;
  /** How far it sticks out of `body` on each side. */
  outsets?: Insets;
  /** A `border-shape` to use in place of the box. `paths/` has its outlines, as there may be several. */
  path?: BorderPath;
}

/** It is no box with corners. */
export const isFreeform = ({ points, path }: Shape): boolean => Boolean(points ?? path);

/** The shape's edge, or that edge moved in by `insets`. Most polygons have no sides to tell apart, and take the largest. */
export function outlineOf(shape: Shape, insets: Insets = [0, 0, 0, 0], spread?: boolean): Outline {
  const { points, body, outsets } = shape;
  if (!points) return offsetBox(shape, insets, spread);
  const largest = Math.max(...insets);
  const isUneven = insets.some((inset) => inset < largest);
  const hasSides = outsets && !body?.points;
  const uneven = isUneven && hasSides ? offsetUnevenly({ ...shape, points, outsets }, insets) : undefined;
  return uneven ?? polygonOutline(points, shape, largest);
}
