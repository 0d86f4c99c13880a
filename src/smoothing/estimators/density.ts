import type { Position } from '../core/position.js';
import {
  chooseH,
  readWeights,
  toNeighborhood,
  visitNear,
  type Fitted,
  type WeightOptions,
} from '../regression/neighborhood.js';
import { readSample, type X, type Xs } from '../regression/rows.js';

export type DensityOptions = WeightOptions;

/** The density of `xs` at any x: Σ K((x − xᵢ) ÷ h) ÷ nh. For rows, K is the kernel's product over the columns. */
export function kernelDensity<Given extends Xs>(
  xs: Given,
  options: DensityOptions = {},
): Fitted<X<Given>, number> {
  const weights = readWeights(options);
  const { rows, readX } = readSample(xs);
  // The product has weight in a cube, and this is the ball round it.
  const near = toNeighborhood(rows, {
    ...weights,
    norm: 2,
    reach: weights.reach * Math.sqrt(rows[0].length),
  });

  // Packed, since rows are visited out of order and would each miss the CPU's cache.
  const width = rows[0].length;
  const packed = new Float64Array(rows.length * width);
  rows.forEach((row, i) => packed.set(row, i * width));

  const sumAt = (x: Position, h: number, skip = -1): number => {
    let sum = 0;
    visitNear(near, x, h, skip, (row) => {
      let product = 1;
      for (let column = 0; column < width; column++) {
        product *= near.kernel((x[column] - packed[row * width + column]) / h) / h;
      }
      sum += product;
    });
    return sum;
  };
  // A row with no company would otherwise make every h equally impossible.
  const h = chooseH(near, (row, h) => -Math.log(Math.max(sumAt(rows[row], h, row), Number.MIN_VALUE)));
  return Object.assign((x: X<Given>) => sumAt(readX(x), h) / rows.length, { bandwidth: h });
}
