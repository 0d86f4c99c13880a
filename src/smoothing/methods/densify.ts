import {
  applyMethod,
  type Method,
  type PathOptions,
  type Smoothable,
  type Smoothed,
} from '../apply-method.js';
import { checkPositive, checkWhole } from '../check.js';
import { cutEdges, type Pieces } from '../core/densify.js';
import { roundTrip } from '../core/position.js';
import { distance, sumEdges, type Line } from '../line.js';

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

export function prepareDensify({
  n = 10,
  maxDistance,
}: DensifyOptions): Method & { piecesOf(line: Line): Pieces } {
  checkWhole('n', n, 1);
  if (maxDistance !== undefined) checkPositive('maxDistance', maxDistance);
  const piecesOf = ({ axes }: Line): Pieces =>
    maxDistance ? (from, to) => Math.ceil(distance(from, to, axes) / maxDistance) : () => n;
  return {
    piecesOf,
    sizedBy: maxDistance ? `maxDistance ${maxDistance}` : `n ${n}`,
    count: (line) => sumEdges(line, piecesOf(line)) + Number(!line.closed),
    run(line) {
      const { points, closed } = line;
      const dense = cutEdges(closed ? roundTrip(points) : points, piecesOf(line));
      if (!closed) dense.push(points[points.length - 1]);
      return dense;
    },
  };
}
