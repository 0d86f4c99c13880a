import {
  applyMethod,
  type Method,
  type PathOptions,
  type Smoothable,
  type Smoothed,
} from '../apply-method.js';
import { checkFlag, checkPositive, checkWhole, copyPoint, reject } from '../check.js';
import type { Path, Position } from '../core/position.js';
import { indexPoints } from '../nearest.js';

export interface FlowOptions extends PathOptions {
  /**
   * How many of the nearest input points pull on a point. Its own starting place counts.
   * @default 5
   */
  neighbors?: number;
  /**
   * The share of the gradient taken each time, up to 1. At 0.5 a point lands on its neighbours' mean.
   * @default 0.1
   */
  step?: number;
  /**
   * Steps that each point takes.
   * @default 10
   */
  iterations?: number;
  /**
   * Moves points across the curve only, so that they do not bunch along it.
   * @default false
   */
  normalProjection?: boolean;
}

/** Draws noisy points, in any order, toward the curve that they lie about. Each keeps its index. */
export function flow<Input extends Smoothable>(input: Input, options: FlowOptions = {}): Smoothed<Input> {
  return applyMethod(input, options, prepare);
}

/** Finding one neighbour takes about as long as this many kernel weights. */
const NEIGHBOR_COST = 5;

function prepare({ neighbors = 5, step = 0.1, iterations = 10, normalProjection }: FlowOptions): Method {
  checkWhole('neighbors', neighbors, 1);
  checkPositive('step', step);
  if (step > 1) reject('step', 'at most 1, past which the descent diverges', step);
  checkWhole('iterations', iterations, 0);
  checkFlag('normalProjection', normalProjection);
  return {
    sizedBy: 'this many points',
    unordered: true,
    count: ({ points }) => points.length,
    copies: 1,
    work: {
      steps: ({ points }) => points.length * Math.min(neighbors, points.length) * iterations * NEIGHBOR_COST,
      advice: `lower neighbors (${neighbors}) or iterations (${iterations})`,
    },
    run({ points }) {
      const count = Math.min(neighbors, points.length);
      const { order, nearest } = indexPoints(points);
      const moved = [...points];
      for (const index of order) {
        let point = copyPoint(points[index]);
        for (let i = 0; i < iterations; i++) {
          const near = nearest(point, count);
          const centre = centroid(near);
          let pull = difference(centre, point);
          if (normalProjection) pull = across(pull, mainDirection(near, centre));
          // The gradient of the mean squared distance is twice the offset from the centroid.
          point = point.map((value, column) => value + 2 * step * pull[column]);
        }
        moved[index] = point;
      }
      return moved;
    },
  };
}

const difference = (a: Position, b: Position): Position => a.map((value, column) => value - b[column]);

const inner = (a: Position, b: Position): number =>
  a.reduce((sum, value, column) => sum + value * b[column], 0);

const centroid = (points: Path): Position =>
  points[0].map((_, column) => points.reduce((sum, point) => sum + point[column], 0) / points.length);

/** What is left of `vector` without its part along `direction`, which has length 1 or 0. */
function across(vector: Position, direction: Position): Position {
  const along = inner(vector, direction);
  return vector.map((value, column) => value - along * direction[column]);
}

/** The points' first principal component, by power iteration from the farthest of them. Zero if they coincide. */
function mainDirection(points: Path, centre: Position): Position {
  const offsets = points.map((point) => difference(point, centre));
  let direction = normalised(offsets.reduce((a, b) => (inner(b, b) > inner(a, a) ? b : a)));
  for (let round = 0; round < 32; round++) {
    const shares = offsets.map((offset) => inner(offset, direction));
    const next = normalised(
      direction.map((_, column) => offsets.reduce((sum, offset, i) => sum + shares[i] * offset[column], 0)),
    );
    const settled = 1 - inner(next, direction) < 1e-10;
    direction = next;
    if (settled) break;
  }
  return direction;
}

function normalised(vector: Position): Position {
  const size = Math.sqrt(inner(vector, vector)) || 1;
  return vector.map((value) => value / size);
}
