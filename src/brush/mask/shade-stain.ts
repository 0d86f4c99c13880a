import { opacityOf, sample, sampleLength } from './paint.js';
import { paperAt } from './texture.js';
import type { Stain } from './types.js';
import type { Rect } from '../raster/disc.js';
import { lay, type Plane } from '../raster/plane.js';

/** It is sampled on a grid with about this many cells to its depth, of at least so many device pixels if that leaves `fewest`. */
const GRID = { cells: 48, least: 3, fewest: 12 };

function blend(
  into: Float32Array,
  from: Float32Array,
  fromAt: number,
  to: Float32Array,
  toAt: number,
  share: number,
): void {
  for (let i = 0; i < into.length; i++)
    into[i] = from[fromAt + i] + (to[toAt + i] - from[fromAt + i]) * share;
}

export function shadeStain(plane: Plane, clip: Rect, stain: Stain, resolution: number): void {
  if (clip[2] <= clip[0]) return;
  const depth = stain.depth * resolution;
  const cell = Math.round(Math.max(depth / GRID.cells, Math.min(GRID.least, depth / GRID.fewest), 1));
  const first = Math.floor(clip[0] / cell);
  const count = Math.ceil(clip[2] / cell) - first + 1;
  const length = sampleLength(stain);
  function samplesAt(row: number): Float32Array {
    const samples = new Float32Array(count * length);
    for (let i = 0; i < count; i++)
      sample(stain, ((first + i) * cell) / resolution, (row * cell) / resolution, samples, i * length);
    return samples;
  }
  const [line, here] = [new Float32Array(count * length), new Float32Array(length)];
  let row = Math.floor(clip[1] / cell);
  let [above, below] = [samplesAt(row), samplesAt(row + 1)];
  for (let y = clip[1]; y < clip[3]; y++) {
    if (y >= (row + 1) * cell) [above, below] = [below, samplesAt(++row + 1)];
    blend(line, above, 0, below, 0, y / cell - row);
    for (let x = clip[0]; x < clip[2]; x++) {
      const column = Math.floor(x / cell) - first;
      blend(here, line, column * length, line, (column + 1) * length, x / cell - first - column);
      const opacity = opacityOf(stain, here, paperAt(x / resolution, y / resolution), 1 / resolution);
      lay(plane, (y - plane.top) * plane.width + x - plane.left, opacity, 0);
    }
  }
}
