import type { Rounding } from './corner.js';
import type { Point } from './outline.js';
import { around, clamp, move } from './vector.js';

/**
 * Figma's rule for corners that are short of room. Neighbours share a side in proportion to their size,
 * the largest choosing first. Smoothing gives way before the radius does, unless it is to be preserved.
 * Side `i` runs from corner `i` to the next.
 */
export function shareSides(
  sides: readonly number[],
  reaches: readonly Point[],
  smoothing: number,
  preserveSmoothing?: boolean,
): Rounding[] {
  // How many times its own reach each corner may take.
  const rooms = reaches.map(() => -1);
  const sizeOf = (i: number): number => reaches[i][0] + reaches[i][1];
  for (const i of [...reaches.keys()].sort((a, b) => sizeOf(b) - sizeOf(a))) {
    const limits = [0, 1].map((end) => {
      const neighbour = i - 1 + 2 * end;
      const [side, own] = [around(sides, i - 1 + end), reaches[i][end]];
      const [other, taken] = [around(reaches, neighbour)[1 - end], around(rooms, neighbour)];
      return taken < 0 ? side / (own + other) : (side - taken * other) / own;
    });
    rooms[i] = sizeOf(i) && Math.max(0, Math.min(...limits));
  }
  return rooms.map((room, i) => ({
    reach: move([0, 0], reaches[i], Math.min(1, preserveSmoothing ? room / (1 + smoothing) : room)),
    smoothing: preserveSmoothing ? smoothing : clamp(room - 1, 0, smoothing),
  }));
}
