// An area that is covered in a medium. Its edge is the shape's, as a hand would keep to it, and its grain is the brush's.
import { fillCourse } from '../fills.js';
import { planeNoise } from '../noise.js';
import { pictureOf } from '../picture.js';
import type { Steps } from '../steps.js';
import { type Polyline, spotOf } from '../track.js';
import type { Style } from '../types.js';
import { alphaOf, type Coat } from './coat.js';
import { cornersOf, grown, type Region, regionOf } from './region.js';
import type { Paint } from './types.js';

/** In pixels, between passes. It is the same for every shape, so that all share one grain. */
const GAP = 9;
/** The paint under the marks. A small shape gets more, since it has few marks to show its colour. */
const GROUND = { small: 0.6, large: 0.35 };
/** In pixels. */
const SMALL = 32;
/** An edge strays by at most this share of its shape's breadth. */
const MOST_STRAY = 0.12;
const MOST_POINTS = 5000;

/** In pixels: how far the hand strays from a line. */
export const strayOf = ({ brush, wobble }: Style): number => brush.wobble * wobble;

export const perimeterOf = (rings: Polyline[]): number =>
  rings.reduce(
    (total, ring) =>
      ring.reduce(
        (sum, [x, y], i) => sum + Math.hypot(x - ring.at(i - 1)![0], y - ring.at(i - 1)![1]),
        total,
      ),
    0,
  );

/** The region with its edge moved about by up to `stray` pixels. The whole plane moves, so that pieces stay joined. */
export function shaken(region: Region, stray: number, { seed, take }: Style): Region {
  if (!stray) return region;
  const step = Math.max(2, perimeterOf(region.rings) / MOST_POINTS);
  const shift = (channel: number, x: number, y: number): number =>
    stray *
    (0.7 * planeNoise(seed + take + channel, x / 14, y / 14) +
      0.3 * planeNoise(seed - channel, x / 3, y / 3));
  const rings = region.rings.map((ring) =>
    ring.flatMap(([fromX, fromY], i) => {
      const [toX, toY] = ring[(i + 1) % ring.length];
      const count = Math.ceil(Math.hypot(toX - fromX, toY - fromY) / step);
      return Array.from({ length: count }, (_, n) => {
        const [x, y] = [fromX + ((toX - fromX) * n) / count, fromY + ((toY - fromY) * n) / count];
        return [x + shift(1000, x, y), y + shift(2000, x, y)];
      });
    }),
  );
  return regionOf(
    rings.filter(({ length }) => length),
    region.isEvenOdd,
  );
}

/** `breadth` is about how wide the region is, in pixels. */
export function* solidCoat(
  region: Region,
  breadth: number,
  paint: Paint,
  style: Style,
  angle?: number,
): Steps<Coat> {
  const [left, top, right, bottom] = region.bounds;
  // The passes run past the edge on every side, and are cut there.
  const spots = cornersOf(grown(region.bounds, GAP)).map(([x, y]) => spotOf(x, y, 0));
  const picture = yield* pictureOf(fillCourse([{ spots }], { kind: 'solid', angle, gap: GAP }, style));
  return {
    paint,
    picture,
    ground: Math.max(right - left, bottom - top) < SMALL || breadth < 4 ? GROUND.small : GROUND.large,
    hides: alphaOf(paint),
    regions: [shaken(region, Math.min(0.7 * strayOf(style), MOST_STRAY * breadth), style)],
    turn: 'fill',
    time: perimeterOf(region.rings) * (0.5 + breadth / GAP / 8),
  };
}
