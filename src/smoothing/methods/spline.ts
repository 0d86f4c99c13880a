import {
  applyMethod,
  type Method,
  type PathOptions,
  type Smoothable,
  type Smoothed,
} from '../apply-method.js';
import { checkPositive, checkWhole } from '../check.js';
import { splineLine, splineRing } from '../core/spline.js';
import type { Line } from '../line.js';

export interface SplineOptions extends PathOptions {
  /**
   * Points out for each point in. There are never fewer out than in.
   * @default 5
   */
  vertexFactor?: number;
  /** Points out, counting a ring's closing point. Replaces `vertexFactor`. */
  n?: number;
}

/** Samples the cubic spline that passes through every point. */
export function spline<Input extends Smoothable>(input: Input, options: SplineOptions = {}): Smoothed<Input> {
  return applyMethod(input, options, prepare);
}

const roundHalfToEven = (value: number): number =>
  value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);

function prepare({ vertexFactor = 5, n }: SplineOptions): Method {
  checkPositive('vertexFactor', vertexFactor);
  if (n !== undefined) checkWhole('n', n, 1);
  const count = ({ points, closed }: Line): number => {
    const given = points.length + Number(closed);
    return Math.max(n ?? roundHalfToEven(vertexFactor * given), given) - Number(closed);
  };
  return {
    sizedBy: n ? `n ${n}` : `vertexFactor ${vertexFactor}`,
    count,
    copies: 1.5,
    run: (line) => (line.closed ? splineRing : splineLine)(line.points, count(line)),
  };
}
