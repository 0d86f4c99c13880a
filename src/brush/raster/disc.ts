import { reachOf, ringsOf, stanceOf, type Disc } from '../discs.js';
import { coverRings } from './rings.js';

/** Left, top, right and bottom, in pixels. The last two are just outside. */
export type Rect = readonly number[];

export const overlap = (first: Rect, second: Rect): Rect =>
  first.map((at, i) => (i < 2 ? Math.max : Math.min)(at, second[i]) | 0);

/** A small disc weighs what the few-sided polygon that stands for it on a canvas does, overlaps and all. */
export const weighedRadius = ({ radius, stamp }: Disc): number =>
  radius * (1 - 0.4 / (1 + radius * (stamp.rough ? 1.5 : 4)) ** 1.3);

const coverShape: typeof coverDisc = (disc, centreX, centreY, scaleX, scaleY, clip, visit) => {
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  const rings = ringsOf(disc);
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) {
      const axis = i % 2;
      ring[i] = axis ? centreY + ring[i] * scaleY : centreX + ring[i] * scaleX;
      bounds[axis] = Math.min(bounds[axis], Math.floor(ring[i]));
      bounds[axis + 2] = Math.max(bounds[axis + 2], Math.ceil(ring[i]));
    }
  }
  coverRings(rings, overlap(bounds, clip), visit);
};

/** Visits the pixels within `clip` that a disc covers. A unit of the disc's is `scaleX` by `scaleY` pixels. */
export function coverDisc(
  disc: Disc,
  centreX: number,
  centreY: number,
  scaleX: number,
  scaleY: number,
  clip: Rect,
  visit: (x: number, y: number, cover: number) => void,
): void {
  const { stretch, square, path } = disc.stamp;
  if (path) return coverShape(disc, centreX, centreY, scaleX, scaleY, clip, visit);
  const [length, breadth, angle] = stanceOf(disc);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const radius = weighedRadius(disc) * scaleX;
  const long = Math.max(radius * length, 0.5);
  const short = Math.max(radius * breadth, 0.5);
  // Smoothing its edge adds to a disc's area, and most at a low resolution.
  const faintness = Math.min((radius * radius * stretch) / (long * short + long / short / 12), 1);
  const rows = scaleY / scaleX;
  const most = reachOf(disc.stamp, disc.radius) * scaleX + 0.5;
  const reachX = Math.min(Math.abs(long * cos) + Math.abs(short * sin) + 0.5, most);
  const reachY = Math.min(Math.abs(long * sin) + Math.abs(short * cos) + 0.5, most) * rows;
  const left = Math.max(Math.round(centreX - reachX), clip[0]);
  const right = Math.min(Math.round(centreX + reachX), clip[2]);
  const bottom = Math.min(Math.round(centreY + reachY), clip[3]);
  for (let y = Math.max(Math.round(centreY - reachY), clip[1]); y < bottom; y++) {
    const dy = (y + 0.5 - centreY) / rows;
    for (let x = left; x < right; x++) {
      const dx = x + 0.5 - centreX;
      const a = (dx * cos + dy * sin) / long;
      const b = (dy * cos - dx * sin) / short;
      let out = Math.sqrt(a * a + b * b);
      if (square) out += (Math.max(Math.abs(a), Math.abs(b)) - out) * square;
      const cover = (1 - out) * short + 0.5;
      if (cover > 0) visit(x, y, cover < 1 ? cover * faintness : faintness);
    }
  }
}
