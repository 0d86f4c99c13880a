import { chance } from '../noise.js';
import { crossingsAt, depthAt, type Wash } from '../wash.js';
import type { Rect } from './disc.js';
import { lay, type Plane } from './plane.js';

/** Depth changes slowly, so it is worked out on a grid: of this many CSS pixels, and at least this many device pixels. */
const GRID = { css: 2, device: 4 };

export function shadeWash(plane: Plane, clip: Rect, wash: Wash, resolution: number): void {
  const cell = Math.max(Math.round(GRID.css * resolution), GRID.device);
  const first = Math.floor(clip[0] / cell);
  const depthsAt = (row: number): number[] =>
    Array.from({ length: Math.ceil(clip[2] / cell) - first + 1 }, (_, i) =>
      depthAt(wash, ((first + i) * cell) / resolution, (row * cell) / resolution),
    );
  let row = Math.floor(clip[1] / cell);
  let [above, below] = [depthsAt(row), depthsAt(row + 1)];
  for (let y = clip[1]; y < clip[3]; y++) {
    if (y >= (row + 1) * cell) [above, below] = [below, depthsAt(++row + 1)];
    const down = y / cell - row;
    const crossings = crossingsAt(wash.rings, (y + 0.5) / resolution);
    for (let i = 1; i < crossings.length; i += 2) {
      const end = Math.min(crossings[i] * resolution - 0.5, clip[2]);
      for (let x = Math.max(Math.round(crossings[i - 1] * resolution), clip[0]); x < end; x++) {
        const column = Math.floor(x / cell) - first;
        const near = above[column] + (below[column] - above[column]) * down;
        const far = above[column + 1] + (below[column + 1] - above[column + 1]) * down;
        const depth = near + (far - near) * (x / cell - first - column);
        const grit = chance(y >> 1, x >> 1) + chance(y / 3 + 9e4, (x + y) / 3) - 1;
        const opacity = depth * (1 + 0.17 * wash.grain * grit) * wash.strength;
        lay(plane, (y - plane.top) * plane.width + x - plane.left, Math.min(Math.max(opacity, 0), 1), 0);
      }
    }
  }
}
