import { checkNumber, checkOptions, checkWork, readNumbers, reject } from '../check.js';
import { firstFrom, weightedMean } from '../core/weighted-mean.js';
import { readBandwidth, rules, searchSteps, type Bandwidth } from './bandwidth.js';
import type { Kernel, KernelName } from './kernels.js';
import { readKernel } from './read-kernel.js';

export interface RegressionOptions {
  /**
   * The weight function, or its name.
   * @default 'gaussian'
   */
  kernel?: KernelName | Kernel;
  /**
   * The kernel's h, in the units of `xs`, or a rule that chooses it.
   * @default 'silverman'
   */
  bandwidth?: Bandwidth;
}

export interface Regression {
  /** The estimate of y at `x`. */
  (x: number): number;
  /** The h in use, as given or as chosen. */
  readonly bandwidth: number;
}

/**
 * The Nadaraya–Watson estimator: y at any x, as the mean of `ys` weighted by how near their `xs` are.
 * Where no point has weight, it joins the points on either side straight, or holds the one at the end.
 */
export function kernelRegression(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  options: RegressionOptions = {},
): Regression {
  checkOptions(options);
  const shape = readKernel(options.kernel ?? 'gaussian');
  const rule = readBandwidth(options.bandwidth ?? 'silverman', rules);
  const [inputs, outputs] = [readNumbers(xs, 'xs'), readNumbers(ys, 'ys')];
  if (!inputs.length) reject('xs', 'one or more numbers', xs);
  if (outputs.length !== inputs.length) reject('ys', `as long as xs, ${inputs.length}`, ys);

  const order = inputs.map((_, i) => i).sort((a, b) => inputs[a] - inputs[b]);
  const sorted = new Float64Array(order.map((i) => inputs[i]));
  const rows = order.map((i) => [outputs[i]]);
  const observations = { xs: sorted, rows };
  const problem = { observations, axes: 1, first: 0, count: rows.length };
  if (options.bandwidth === 'cross-validation') {
    checkWork(searchSteps(problem, shape), 'give bandwidth a number, or use a kernel that ends sooner');
  }
  const h = typeof rule === 'number' ? rule : rule(problem, shape);

  const estimate = (x: number): number => {
    checkNumber('x', x);
    // Weights matter only beside the largest, so the reach is counted from the nearest point.
    const next = firstFrom(sorted, x);
    const gap = Math.min(x - (sorted[next - 1] ?? -Infinity), (sorted[next] ?? Infinity) - x);
    return weightedMean(observations, { kernel: shape.kernel, h, reach: shape.reach + gap / h }, x)[0];
  };
  return Object.assign(estimate, { bandwidth: h });
}
