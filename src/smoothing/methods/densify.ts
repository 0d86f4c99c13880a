import {
  applyMethod,
  type Method,
  type PathOptions,
  type Smoothable,
  type Smoothed,
} from '../apply-method.js';
import { checkPositive, checkWhole } from '../check.js';
import { cutEdges, type Pieces } from '../core/densify.js';
import { roundTrip, separation } from '../core/position.js';

export interface DensifyOptions extends PathOptions {
  /**
   * Equal pieces to cut each edge into.
   * @default 10
   */
  n?: number;
  /** The longest that a piece may be. Replaces `n`. */
  maxDistance?: number;
}

/** Adds points along each edge, leaving the shape as it is. */
export function densify<Input extends Smoothable>(
  input: Input,
  options: DensifyOptions = {},
): Smoothed<Input> {
  return applyMethod(input, options, prepareDensify);
}

export function prepareDensify({ n = 10, maxDistance }: DensifyOptions): Method & { pieces: Pieces } {
  checkWhole('n', n, 1);
  if (maxDistance !== undefined) checkPositive('maxDistance', maxDistance);
  const pieces: Pieces = maxDistance ? (from, to) => Math.ceil(separation(from, to) / maxDistance) : () => n;
  return {
    pieces,
    sizedBy: maxDistance ? `maxDistance ${maxDistance}` : `n ${n}`,
    count: (path, closed) =>
      path.reduce((sum, point, i) => sum + (i || closed ? pieces(path.at(i - 1)!, point) : 1), 0),
    run: (path, closed) =>
      closed ? cutEdges(roundTrip(path), pieces) : cutEdges(path, pieces).concat(path.slice(-1)),
  };
}
