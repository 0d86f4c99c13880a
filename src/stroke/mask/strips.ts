// Divides a mask between images, so that none covers a middle that is whole.
import type { Rect } from '../../brush/raster/disc.js';
import { crossingsAt } from '../../brush/wash.js';
import type { Point } from '../../geometry/outline.js';

/** All in CSS pixels. */
export interface Division {
  /** They share no pixel. */
  strips: Rect[];
  /** What they leave out. It is opaque, and so are `OVERLAP` pixels round it. */
  hole?: Rect;
}

/**
 * Images that only met would show a hairline where a browser rounds their edges apart. At the usual scales, multiples
 * of this are whole device pixels too.
 */
export const OVERLAP = 4;
/** Up to this area, more images cost more than the middle that they would leave out. */
const SMALL = 20_000;

export const grown = (rect: Rect, by: number): Rect => rect.map((at, i) => (i < 2 ? at - by : at + by));

/** Whether the rings hold all of the rectangle. One of their edges that only passes by may make it seem not to. */
function holds(rings: readonly Point[][], [left, top, right, bottom]: Rect): boolean {
  const isCrossed = rings.some((ring) =>
    ring.some(([x, y], i) => {
      const [fromX, fromY] = ring.at(i - 1)!;
      return (
        Math.max(x, fromX) > left &&
        Math.min(x, fromX) < right &&
        Math.max(y, fromY) > top &&
        Math.min(y, fromY) < bottom
      );
    }),
  );
  if (isCrossed) return false;
  const crossings = crossingsAt(
    rings.map((ring) => ring.map(([x, y]) => ({ x, y }))),
    (top + bottom) / 2,
  );
  return crossings.filter((x) => x <= left).length % 2 === 1;
}

/** `middle` is the rings inside which the mask is opaque, if there are any. */
export function divide(width: number, height: number, middle?: readonly Point[][]): Division {
  const whole = [0, 0, width, height];
  const deepest = width * height > SMALL ? 0.35 * Math.min(width, height) : 0;
  for (let depth = 2 * OVERLAP; middle && depth < deepest; depth += OVERLAP * Math.ceil(depth / 32)) {
    const hole = grown(whole, -depth).map((at) => at - (at % OVERLAP));
    if (!holds(middle, grown(hole, OVERLAP + 1))) continue;
    const [left, top, right, bottom] = hole;
    const strips = [
      [0, 0, width, top],
      [0, bottom, width, height],
      [0, top, left, bottom],
      [right, top, width, bottom],
    ];
    return { strips, hole };
  }
  return { strips: [whole] };
}
