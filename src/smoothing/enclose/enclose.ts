import { checkOptions, checkPositive, isList, isUsable, readNumbers, reject } from '../check.js';
import type { Path } from '../core/position.js';
import { kernelDensity } from '../estimators/density.js';
import { ruleOfThumb, type Bandwidth } from '../regression/bandwidth.js';
import { fillHole, thin, trace, type Contour } from './contour.js';
import { closeGaps, type Range } from './gaps.js';
import { densityGrid, levelsAt, lowestCorner, reachOf, toPoint, type Grid } from './grid.js';
import { levelHolding } from './level.js';

export interface EncloseOptions {
  /**
   * The σ of the Gaussian round each point, or a rule that chooses it. Lower values part more clusters.
   * @default 'silverman'
   */
  bandwidth?: Bandwidth | 'nearest';
  /**
   * How much of the points to hold, above 0 and up to 1. Those with the fewest others near them are left out.
   * @default 1
   */
  share?: number;
}

/** Points, of which the last repeats the first. As text, it is a value for the `points` option. */
export type Ring = [x: number, y: number][];

/** The most that the `points` option takes. */
const MOST_POINTS = 500;

/** In cells of the grid. A ring that cannot be thinned to `MOST_POINTS` by changes this small is left longer. */
const MOST_CHANGE = 0.25;

/** Sorting the points to find gaps pays only if they span more than this many bandwidths. */
const LONG_AXIS = 300;

/**
 * Rings round the clusters of `points`, largest first: the contour of their Gaussian density that holds `share`
 * of them. A cluster has a hole, which runs the other way round, only where points are left out in it.
 */
export function enclose(points: readonly ArrayLike<number>[], options: EncloseOptions = {}): Ring[] {
  checkOptions(options);
  const { bandwidth = 'silverman', share = 1 } = options;
  if (typeof share !== 'number' || !(share > 0 && share <= 1))
    reject('share', 'a number above 0, up to 1', share);
  if (!isList(points)) reject('points', 'an array of [x, y]', points);
  const path = points as Path;
  const ranges = checkedRanges(path);
  const h = chooseH(path, ranges, bandwidth);
  if (!path.length) return [];

  if (ranges.every(([least, most]) => most - least <= LONG_AXIS * h))
    return ringsRound(path, ranges, h, share).map(toRing);

  const gap = (2 * reachOf(path.length) + 4) * h;
  const [across, down] = [0, 1].map((column) => closeGaps(path, column, gap));
  const closer = path.map(([x, y]) => [across.close(x), down.close(y)]);
  return ringsRound(closer, [across.range, down.range], h, share).map((ring) =>
    toRing(ring.map(([x, y]) => [across.reopen(x), down.reopen(y)])),
  );
}

function ringsRound(points: Path, ranges: Range[], h: number, share: number): Ring[] {
  const grid = densityGrid(points, ranges, h);
  return contoursHolding(grid, points, share)
    .sort((a, b) => b.area - a.area)
    .map(({ ring }) => thin(ring, MOST_POINTS - 1, MOST_CHANGE).map((place) => toPoint(grid, place)));
}

/** The least and greatest x, and the same for y. Passes over the points are most of the time, so this checks too. */
function checkedRanges(points: Path): Range[] {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    if (!(Array.isArray(point) && point.length === 2 && isUsable(point[0]) && isUsable(point[1]))) {
      if (!isList(point) || readNumbers(point, `points[${i}]`).length !== 2)
        reject(`points[${i}]`, '[x, y]', point);
    }
    if (point[0] < left) left = point[0];
    if (point[0] > right) right = point[0];
    if (point[1] < top) top = point[1];
    if (point[1] > bottom) bottom = point[1];
  }
  return [
    [left, right],
    [top, bottom],
  ];
}

function chooseH(points: Path, ranges: Range[], bandwidth: Bandwidth | 'nearest'): number {
  if (bandwidth === 'silverman')
    return ruleOfThumb(meanVariance(points, ranges[0][0], ranges[1][0]), points.length, 2);
  if (typeof bandwidth !== 'number')
    return kernelDensity(points.length ? points : [0], { bandwidth }).bandwidth;
  checkPositive('bandwidth', bandwidth);
  return bandwidth;
}

/** Of x and y. Measuring from a corner keeps the digits far from the origin. */
function meanVariance(points: Path, left: number, top: number): number {
  let across = 0;
  let down = 0;
  let squares = 0;
  for (let i = 0; i < points.length; i++) {
    const x = points[i][0] - left;
    const y = points[i][1] - top;
    across += x;
    down += y;
    squares += x * x + y * y;
  }
  return (squares - (across * across + down * down) / points.length) / (points.length - 1) / 2;
}

function contoursHolding(grid: Grid, points: Path, share: number): Contour[] {
  const levels = levelsAt(grid, points);
  const level = levelHolding(levels, share);
  const contours = trace(grid, level);
  const holes = contours.filter(({ area }) => area < 0);
  if (!holes.length) return contours;

  const leftOut = new Set<number>();
  for (let i = 0; i < levels.length; i++) if (levels[i] < level) leftOut.add(lowestCorner(grid, points[i]));
  const filled = holes.filter(({ lowNode }) => fillHole(grid, level, lowNode, leftOut));
  // Afresh, since an island in a filled hole is gone too.
  return filled.length ? trace(grid, level) : contours;
}

/** An option reads any value as text, and an array's own text would run the pairs together. */
function toPointsText(this: Path): string {
  return thin(this.slice(0, -1), MOST_POINTS)
    .map(([x, y]) => `${x}px ${y}px`)
    .join(', ');
}

function toRing(points: Ring): Ring {
  points.push([...points[0]]);
  return Object.defineProperty(points, 'toString', { value: toPointsText });
}
