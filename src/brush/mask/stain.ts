// The edge of an area that is painted wet: a few washes, each of them broad strokes that have run together.
import type { Point } from '../../geometry/outline.js';
import { simplify } from '../../geometry/simplify.js';
import { type Drawing, ringsInside, type Washes } from '../drawing.js';
import { boundsOf } from '../fills.js';
import { edgeOf } from '../marks.js';
import { chance, stir, within } from '../noise.js';
import { SPACING, type Spot } from '../track.js';
import type { Range } from '../types.js';
import { depthIn, type Ring } from './distance.js';
import type { Dab, Glaze, Recipe, Stain } from './types.js';

/** From the palest. Their gaps overlap, so that each is the outermost somewhere. */
const RECIPES: Recipe[] = [
  { turn: -22, step: 1.15, gap: [0.06, 0.5], radius: [0.25, 0.55], inset: [0.36, 0.85], load: 0.2 },
  { turn: 9, step: 0.9, gap: [0.08, 0.6], radius: [0.12, 0.45], inset: [0.38, 0.85], load: 0.42 },
  { turn: -9, step: 0.62, gap: [0.12, 0.62], radius: [0.1, 0.38], inset: [0.36, 0.7], load: 1.05 },
];
const HALF_LENGTH: Range = [0.3, 0.9];
/** In radians, either way. */
const ASKEW = 0.2;
/** The share of strokes that throw drops, and how many at most. */
const SPATTER = { share: 0.14, most: 5 };
const DROP_RADIUS: Range = [0.014, 0.075];

/** A place on the edge, and the way in from there. */
interface Foothold {
  at: Point;
  inward: Point;
  seed: number;
}

/** About one in each `step` of the noise addresses, so that they stay put as a box grows. */
function footholdsOn(spots: Spot[], edges: Ring[], step: number, seed: number): Foothold[] {
  const count = Math.max(Math.round(step / SPACING), 1);
  return spots.flatMap(({ x, y, u }, i): Foothold | [] => {
    const index = Math.round(u / SPACING);
    const cell = Math.floor(index / count);
    if (index - cell * count !== Math.floor(chance(seed, cell) * count)) return [];
    const [before, after] = [spots.at(i - 1)!, spots[(i + 1) % spots.length]];
    const length = Math.hypot(after.x - before.x, after.y - before.y) || 1;
    const [acrossX, acrossY] = [(before.y - after.y) / length, (after.x - before.x) / length];
    const side = Math.sign(depthIn(edges, x + acrossX, y + acrossY));
    return { at: [x, y], inward: [side * acrossX, side * acrossY], seed: stir(seed, ~cell) };
  });
}

function glazeOf(
  recipe: Recipe,
  rings: Spot[][],
  edges: Ring[],
  { depth, angle: degrees }: Washes,
  seed: number,
): Glaze {
  const angle = ((degrees + recipe.turn) * Math.PI) / 180;
  /** Where there is no room for it, the brush is lifted. */
  const touch = (x: number, y: number, radius: number, gap: number): number[] => [
    x,
    y,
    Math.min(radius, depthIn(edges, x, y) - gap),
  ];

  function dabAt({ at, inward, seed }: Foothold): Dab {
    const gap = depth * within(recipe.gap, chance(seed, 0) ** 1.4);
    const radius = depth * within(recipe.radius, chance(seed, 1));
    const half = depth * within(HALF_LENGTH, chance(seed, 2));
    const heading = angle + ASKEW * (2 * chance(seed, 3) - 1);
    const [alongX, alongY] = [half * Math.cos(heading), half * Math.sin(heading)];
    const sunk = gap + 0.8 * radius + Math.abs(alongX * inward[0] + alongY * inward[1]);
    const end = (way: number): number[] =>
      touch(
        at[0] + inward[0] * sunk + way * alongX,
        at[1] + inward[1] * sunk + way * alongY,
        radius * (0.45 + 0.7 * chance(seed, 5 + way)),
        gap,
      );
    return [end(-1), end(1)];
  }

  function dropsAt({ at, inward, seed }: Foothold): Dab[] {
    const count = chance(seed, 7) < SPATTER.share ? Math.ceil(SPATTER.most * chance(seed, 8)) : 0;
    return Array.from({ length: count }, (_, i) => {
      const own = stir(seed, 9 + i);
      const [sunk, aside] = [depth * (0.05 + 0.3 * chance(own, 0)), depth * 0.7 * (chance(own, 1) - 0.5)];
      const radius = depth * within(DROP_RADIUS, chance(own, 2) ** 2.5);
      const [x, y] = [
        at[0] + inward[0] * sunk - inward[1] * aside,
        at[1] + inward[1] * sunk + inward[0] * aside,
      ];
      return [
        touch(x, y, radius, 1),
        touch(x + radius * chance(own, 3), y - radius * chance(own, 4), 0.7 * radius, 1),
      ];
    });
  }

  const footholds = rings.flatMap((spots) => footholdsOn(spots, edges, recipe.step * depth, seed));
  return {
    ...recipe,
    seed,
    cos: Math.cos(angle),
    sin: Math.sin(angle),
    dabs: footholds.map(dabAt),
    drops: footholds.flatMap(dropsAt),
  };
}

/** The drawing's own edge is that of the middle. */
export function stainOf(drawing: Drawing, washes: Washes): Stain {
  const { style } = drawing;
  const { frames, offset } = washes.outer;
  const rings = edgeOf(frames[0], { ...drawing, offset }).map(({ spots }) => spots);
  const edges = rings.map((spots) =>
    simplify(
      spots.map(({ x, y }) => [x, y]),
      0.5,
    ),
  );
  return {
    edges,
    bounds: boundsOf(rings),
    length: SPACING * rings.flat().length,
    middle: ringsInside(drawing),
    depth: washes.depth,
    glazes: RECIPES.map((recipe, i) => glazeOf(recipe, rings, edges, washes, stir(style.seed, i) >> 4)),
    seed: stir(style.seed, style.take) >> 4,
    strength: style.density,
    wobble: Math.sqrt(style.wobble),
    grain: style.grain,
  };
}
