import type { Corner, Point } from '../../src/geometry/outline.js';
import { between, cross, distance, mix, move, unit } from '../../src/geometry/vector.js';

/** A place on a curve. */
export interface Tooth {
  root: Point;
  /** Outward, and as long as the curvature there, which is 1 ÷ radius. */
  bend: Point;
}

const STEPS = 200; // For each cubic.

/** De Casteljau's construction, whose points also give the first and second derivatives. */
function toothAt([a, b, c, d]: Corner, t: number): Tooth {
  const [p, q, r] = [mix(a, b, t), mix(b, c, t), mix(c, d, t)];
  const [from, to] = [mix(p, q, t), mix(q, r, t)];
  const curvature = ((2 / 3) * cross(between(p, q), between(q, r))) / distance(from, to) ** 3;
  const [x, y] = unit(between(from, to));
  return { root: mix(from, to, t), bend: move([0, 0], [y, -x], curvature) };
}

/** Closely spaced teeth, along the whole corner. */
export function teethOf(corner: Corner): Tooth[] {
  const cubics = Array.from({ length: (corner.length - 1) / 3 }, (_, i) => corner.slice(3 * i, 3 * i + 4));
  return cubics
    .filter((cubic) => distance(cubic[0], cubic[3]) > 1e-6)
    .flatMap((cubic) => Array.from({ length: STEPS + 1 }, (_, step) => toothAt(cubic, step / STEPS)));
}

/** The first tooth in each `gap` of the curve's length. */
export function spaced(teeth: Tooth[], gap: number): Tooth[] {
  let along = 0;
  return teeth.filter(({ root }, i) => {
    const before = along;
    along += i && distance(teeth[i - 1].root, root);
    return !i || Math.floor(along / gap) > Math.floor(before / gap);
  });
}
