// How the smoothing toolkit's time grows with its input. Run `npm run build`, then `node bench/smoothing.js [name]`.
import { kernelRegression, smooth } from '../dist/geometry.js';
import { noisyCircle } from '../test/support/noise.js';
import { reportGrowth } from './smoothing/growth.js';

const SIZES = [1000, 10_000, 100_000];

const ring = (options) => (points) => smooth(points, { closed: true, ...options });

function regression(points) {
  const xs = points.map((_, i) => i);
  const ys = points.map(([, y]) => y);
  return xs.map(kernelRegression(xs, ys, { kernel: 'epanechnikov', bandwidth: 20 }));
}

const cases = {
  chaikin: ring({ method: 'chaikin' }),
  densify: ring({ method: 'densify' }),
  spline: ring({ method: 'spline' }),
  'spline, open': ring({ method: 'spline', closed: false }),
  kernel: ring({ method: 'kernel' }),
  'kernel, epanechnikov': ring({ method: 'kernel', kernel: 'epanechnikov' }),
  'kernel, silverman': ring({ method: 'kernel', bandwidth: 'silverman' }),
  'kernel, cross-validation': ring({ method: 'kernel', bandwidth: 'cross-validation' }),
  flow: ring({ method: 'flow' }),
  'flow, normalProjection': ring({ method: 'flow', normalProjection: true }),
  kernelRegression: regression,
};

reportGrowth(
  cases,
  SIZES.map((count) => noisyCircle({ count, noise: 0.02 })),
);
