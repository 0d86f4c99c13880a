// An area of the page, and how much of each pixel it covers.
import { compose, scaling, stretchesOf, transform } from '../../geometry/matrix.js';
import { salvagePathData } from '../path-data.js';
import type { Rect } from '../raster/disc.js';
import type { Polyline } from '../track.js';
import type { Outline } from './types.js';

export interface Region {
  rings: Polyline[];
  isEvenOdd?: boolean;
  bounds: Rect;
}

/** Each row of pixels is sampled at this many heights. Along a row, cover is exact. */
const SUBROWS = 4;

export const NOWHERE: Rect = [Infinity, Infinity, -Infinity, -Infinity];

export const isEmpty = (area: Rect): boolean => !(area[0] < area[2] && area[1] < area[3]);

export const common = (a: Rect, b: Rect): Rect => a.map((at, i) => (i < 2 ? Math.max : Math.min)(at, b[i]));

export const union = (a: Rect, b: Rect): Rect => a.map((at, i) => (i < 2 ? Math.min : Math.max)(at, b[i]));

export const grown = (area: Rect, by: number): Rect => area.map((at, i) => at + (i < 2 ? -by : by));

export const meet = (a: Rect, b: Rect): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

export const holds = (outer: Rect, inner: Rect): boolean =>
  outer.every((at, i) => (i < 2 ? at <= inner[i] : at >= inner[i]));

/** The device pixels that an area of CSS pixels touches. */
export const toDevice = (area: Rect, resolution: number): Rect =>
  area.map((at, i) => (i < 2 ? Math.floor : Math.ceil)(at * resolution));

/** Clockwise. */
export const cornersOf = ([left, top, right, bottom]: Rect): number[][] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export function regionOf(rings: Polyline[], isEvenOdd?: boolean): Region {
  let [left, top, right, bottom] = NOWHERE;
  for (const ring of rings) {
    for (const [x, y] of ring) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
  }
  return { rings, isEvenOdd, bounds: [left, top, right, bottom] };
}

/** What an outline's fill covers. */
export function insideOf({ d, matrix, isEvenOdd }: Outline): Region {
  const [scale] = stretchesOf(matrix);
  const rest = compose(matrix, scaling(1 / scale));
  const subpaths = salvagePathData(d, scale).filter(({ points }) => points.length > 2);
  return regionOf(
    subpaths.map(({ points }) => points.map(([x, y]) => transform(rest, x, y))),
    isEvenOdd,
  );
}

/** Whether it is all of its own bounds. */
export const isUpright = ({ rings, bounds }: Region): boolean =>
  rings.length === 1 &&
  rings[0].length === 4 &&
  rings[0].every(([x, y], i) => {
    const [nextX, nextY] = rings[0][(i + 1) % 4];
    return (
      (x === nextX) !== (y === nextY) &&
      (x === bounds[0] || x === bounds[2]) &&
      (y === bounds[1] || y === bounds[3])
    );
  });

/** For each sampled height of `area`, where edges cross it: 512ths of a pixel from the left, made odd for an edge that falls. */
function crossingsIn({ rings }: Region, [left, top, right, bottom]: Rect, scale: number): number[][] {
  const rows = Array.from({ length: (bottom - top) * SUBROWS }, (): number[] => []);
  for (const ring of rings) {
    for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
      const start = (from[1] * scale - top) * SUBROWS - 0.5;
      const end = (ring[i][1] * scale - top) * SUBROWS - 0.5;
      const last = Math.min(Math.max(start, end), rows.length);
      for (let row = Math.max(Math.ceil(Math.min(start, end)), 0); row < last; row++) {
        const x = (from[0] + ((ring[i][0] - from[0]) * (row - start)) / (end - start)) * scale - left;
        rows[row].push(2 * Math.round(256 * Math.min(Math.max(x, 0), right - left)) + Number(end > start));
      }
    }
  }
  return rows;
}

/** From 0 to 1 for each pixel of `area`, row by row. `scale` of those pixels make a CSS pixel. */
export function coverOf(region: Region, area: Rect, scale: number): Float32Array {
  const [width, height] = [area[2] - area[0], area[3] - area[1]];
  const rows = crossingsIn(region, area, scale);
  const cover = new Float32Array(width * height);
  // The change of cover at each pixel of a row, whose running sum is the cover.
  const changes = new Int32Array(width + 2);
  for (let y = 0; y < height; y++) {
    for (let row = y * SUBROWS; row < (y + 1) * SUBROWS; row++) {
      let [winding, wasInside] = [0, 0];
      for (const crossing of rows[row].sort((a, b) => a - b)) {
        winding += crossing & 1 ? 1 : -1;
        const isInside = region.isEvenOdd ? winding & 1 : Number(winding !== 0);
        const past = (crossing >> 1) & 255;
        changes[crossing >> 9] += (isInside - wasInside) * (256 - past);
        changes[(crossing >> 9) + 1] += (isInside - wasInside) * past;
        wasInside = isInside;
      }
    }
    for (let x = 0, sum = 0; x < width; x++) cover[y * width + x] = (sum += changes[x]) / (256 * SUBROWS);
    changes.fill(0);
  }
  return cover;
}
