import {
  applyMethod,
  type Method,
  type PathOptions,
  type Smoothable,
  type Smoothed,
} from '../apply-method.js';
import { checkWhole, copyPoint } from '../check.js';
import { chaikinLine, chaikinRing } from '../core/chaikin.js';

export interface ChaikinOptions extends PathOptions {
  /**
   * Passes of corner cutting. Each doubles the points.
   * @default 3
   */
  refinements?: number;
}

/** Cuts corners, again and again. The result stays inside the input's convex hull, and a line keeps its ends. */
export function chaikin<Input extends Smoothable>(
  input: Input,
  options: ChaikinOptions = {},
): Smoothed<Input> {
  return applyMethod(input, options, prepare);
}

function prepare({ refinements = 3 }: ChaikinOptions): Method {
  checkWhole('refinements', refinements, 0);
  return {
    sizedBy: `refinements ${refinements}`,
    count: ({ points }) => points.length * 2 ** refinements,
    run: ({ points, closed }) =>
      refinements ? (closed ? chaikinRing : chaikinLine)(points, refinements) : points.map(copyPoint),
  };
}
