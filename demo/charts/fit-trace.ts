import { covariances, gaussianProcess, likelihoodRegression } from '../../src/kernels.js';

/** Beside the prior's variance of 1. The mean depends on this ratio alone. */
const NOISE = 0.004;

/** How far along the trace a shake is felt, in points. */
const SHAKE_BANDWIDTH = 4;

export interface FittedPoint {
  x: number;
  y: number;
  /** Of the trace, to either side of the fit. */
  deviation: number;
}

/** Fits x and y against the index of each point, then the spread of what is left. `scale` is in points. */
export function fitTrace(trace: number[][], scale: number): FittedPoint[] {
  const steps = trace.map((_, i) => i);
  const covariance = covariances.rbf({ gamma: 1 / (2 * scale ** 2) });
  const [xs, ys] = [0, 1].map((axis) => {
    // The prior's mean is 0, so the trace is measured from its own.
    const centre = trace.reduce((sum, point) => sum + point[axis], 0) / trace.length;
    const offsets = trace.map((point) => point[axis] - centre);
    return steps
      .map(gaussianProcess(steps, offsets, { covariance, noise: NOISE }))
      .map(({ mean }) => centre + mean);
  });
  // A miss along the fit is only a change of speed.
  const misses = trace.map(([x, y], i) => {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, trace.length - 1)];
    const angle = Math.atan2(ys[after] - ys[before], xs[after] - xs[before]);
    return (y - ys[i]) * Math.cos(angle) - (x - xs[i]) * Math.sin(angle);
  });
  const spread = likelihoodRegression(steps, misses, { bandwidth: SHAKE_BANDWIDTH });
  return steps.map((i) => ({ x: xs[i], y: ys[i], deviation: spread(i).deviation }));
}
