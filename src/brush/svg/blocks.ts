// Paint that shades itself, as SVG: it is shaded coarsely, and each level of opacity is traced.
import { trace } from '../../smoothing/enclose/contour.js';
import type { Blocks } from '../raster/blocks.js';
import { planeOf } from '../raster/plane.js';
import type { SvgFile } from './file.js';
import { polygonData, shortNumber } from './text.js';

const LEVELS = 10;
/** About the most pixels that are shaded. */
const MOST_PIXELS = 60_000;
const FINEST = 2;
/** In those pixels. A smaller speck is left out. */
const LEAST_AREA = 2;
/** To one of them. */
const UNITS = 2;

export function blocksMarkup(file: SvgFile, blocks: Blocks): string {
  const resolution = Math.min(Math.sqrt(MOST_PIXELS / blocks.area), FINEST);
  const all = [...blocks.at(resolution)];
  if (!all.length) return '';
  // A contour closes only if the edge of the grid is bare.
  const [left, top] = [0, 1].map((i) => Math.min(...all.map(({ area }) => area[i])) - 1);
  const [right, bottom] = [2, 3].map((i) => Math.max(...all.map(({ area }) => area[i])) + 1);
  const plane = planeOf(left, top, right - left, bottom - top);
  for (const block of all) block.shade(plane, block.area);
  const grid = {
    levels: Float64Array.from(plane.pixels, (pixel) => (pixel & 255) / 255),
    width: plane.width,
  };

  let paths = '';
  for (let level = 0; level < LEVELS; level++) {
    const rings = trace(grid, (level + 0.5) / LEVELS)
      .filter(({ area }) => Math.abs(area) > LEAST_AREA)
      .map(({ ring }) => ring.map(([x, y]) => [left + x + 0.5, top + y + 0.5]));
    for (const [x, y] of rings.flat()) file.include(x / resolution, y / resolution);
    paths += `<path fill-opacity="${shortNumber(1 / (LEVELS - level))}" d="${polygonData(rings, UNITS, 0.4)}"/>`;
  }
  return `<g transform="scale(${shortNumber(1 / resolution / UNITS, 5)})">${paths}</g>`;
}
