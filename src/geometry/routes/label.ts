// Where a label stands, and what is left of the line.
import type { Point } from '../outline.js';
import { measure } from '../sample.js';
import { between, dot, mix, move } from '../vector.js';
import { boundsOf } from './contour.js';
import { OUTWARD, reversed } from './plane.js';
import { intoRoom } from './room.js';
import { slice } from './slice.js';
import type { Bounds, Line, Pair } from './types.js';

/** Pixels between a label and the line's ink: to its sides, and above and below. */
const PADDING: Point = [5, 2];
/** A place is searched for in steps of this many pixels. */
const STEP = 0.5;
/** A label moves at most this many pixels further from its line in order to keep off the ink and the ends. */
const MOST_DETOUR = 160;
/** Against a square pixel of an end that it covers: one of ink, the square of that detour, and leaving its usual side. */
const COST = { ink: 100, detour: 0.5, otherSide: 150 };

/** How far to each side of a label's centre the middle of a line must stay. */
export const roomFor = ([width, height]: Point, thickness: number): Point => [
  (width + thickness) / 2 + PADDING[0],
  (height + thickness) / 2 + PADDING[1],
];

const segmentBoxes = (line: Line): Bounds[] => line.slice(1).map((end, i) => boundsOf([line[i], end]));

export function isFree(center: Point, half: Point, obstacles: readonly Bounds[]): boolean {
  return obstacles.every(({ min, max }) =>
    center.some((middle, axis) => max[axis] <= middle - half[axis] || min[axis] >= middle + half[axis]),
  );
}

/** How much of some boxes a label covers. Each counts as a pixel larger, since that of a level line has no area. */
function areaUnder(center: Point, half: Point, boxes: readonly Bounds[]): number {
  const overlap = ({ min, max }: Bounds, axis: number): number =>
    Math.max(
      Math.min(max[axis] + 0.5, center[axis] + half[axis]) -
        Math.max(min[axis] - 0.5, center[axis] - half[axis]),
      0,
    );
  return boxes.reduce((sum, box) => sum + overlap(box, 0) * overlap(box, 1), 0);
}

/** The line before and after a label that stands `along` it. There are none if they would be shorter than `keep`. */
export function breakAt(line: Line, along: number, half: Point, keep: Pair<number>): Line[] | undefined {
  const { length, at } = measure(line);
  const { point } = at(along);
  const isCovered = (place: number): boolean =>
    between(point, at(place).point).every((offset, axis) => Math.abs(offset) < half[axis]);
  let [start, end] = [along, along];
  while (start > 0 && isCovered(start)) start -= STEP;
  while (end < length && isCovered(end)) end += STEP;
  if (start < keep[0] || length - end < keep[1]) return;
  const pieces = [slice(line, 0, start), slice(line, end, length)];
  // A line may turn back under the label.
  return isFree(point, move(half, [1, 1], -2 * STEP), pieces.flatMap(segmentBoxes)) ? pieces : undefined;
}

/** The centre of a label beside the line: outside its bow, or else above it, or else to its right, if there is space. */
export function placeBeside(
  line: Line,
  along: number,
  half: Point,
  heads: readonly Bounds[],
  ends: readonly Bounds[],
  room?: Bounds,
): Point {
  const { point, normal } = measure(line).at(along);
  const bow = dot(between(mix(line[0], line.at(-1)!, 0.5), point), normal);
  const isLeft = Math.abs(bow) > 2 ? bow > 0 : normal[1] - 0.1 * normal[0] < 0;
  const away = isLeft ? normal : reversed(normal);
  const placeToward = (direction: Point, detour: number): Point => {
    const reach = Math.abs(direction[0]) * half[0] + Math.abs(direction[1]) * half[1];
    return intoRoom(move(point, direction, reach + detour), room, half);
  };
  const ink = [...heads, ...segmentBoxes(line)];
  let best = { cost: Infinity, center: point };
  for (const direction of [away, ...OUTWARD]) {
    for (let detour = PADDING[1]; detour <= MOST_DETOUR; detour++) {
      const straying = COST.detour * detour ** 2 + (direction === away ? 0 : COST.otherSide);
      if (straying >= best.cost) break;
      const center = placeToward(direction, detour);
      const cost = straying + COST.ink * areaUnder(center, half, ink) + areaUnder(center, half, ends);
      if (cost < best.cost) best = { cost, center };
    }
  }
  return best.center;
}
