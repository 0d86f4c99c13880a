// How the smoothing toolkit's time grows with its input. Run `npm run build`, then `node bench/smoothing.js [name]`.
import { kernelRegression, smooth } from '../dist/geometry.js';
import { noisyCircle } from '../test/support/noise.js';

const SIZES = [1000, 10_000, 100_000];

/** The most that ten times the points may cost. */
const MOST_GROWTH = 15;

const ROUNDS = 3;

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

/**
 * Milliseconds a call, over up to ten calls. A small result that is dropped at once never leaves the young
 * heap, and so costs nothing to collect; a large one always does. Keeping the results charges both alike.
 */
function time(run, points, keep) {
  const calls = Math.min(SIZES.at(-1) / points.length, 10);
  const results = [];
  const start = performance.now();
  for (let call = 0; call < calls; call++) results.push(keep ? run(points) : run(points).length);
  return (performance.now() - start) / calls;
}

const inputs = SIZES.map((count) => noisyCircle({ count, noise: 0.02 }));

/** The best time at each size. Sizes take turns, so that a busy moment cannot fall on one alone. */
function bestTimes(run, sizes, keep) {
  const rounds = Array.from({ length: ROUNDS }, () => sizes.map((points) => time(run, points, keep)));
  return sizes.map((_, i) => Math.min(...rounds.map((round) => round[i])));
}

const worstGrowth = (times) => Math.max(...times.slice(1).map((taken, i) => taken / times[i]));

const rounded = (value) => Number(value.toFixed(1));

const table = {};
for (const [name, run] of Object.entries(cases)) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  const kept = bestTimes(run, inputs, true);
  const dropped = [...bestTimes(run, inputs.slice(0, -1), false), kept.at(-1)];
  table[name] = {
    ...Object.fromEntries(SIZES.map((count, i) => [`ms for ${count}`, rounded(kept[i])])),
    'worst growth': rounded(worstGrowth(kept)),
    'with results dropped': rounded(worstGrowth(dropped)),
  };
  if (worstGrowth(kept) > MOST_GROWTH) process.exitCode = 1;
}
console.table(table);
console.log(
  `Ten times the points may cost ${MOST_GROWTH} times the time: ${process.exitCode ? 'missed' : 'met'}.`,
);
