// The estimators' growth, and `enclose` beside d3-contour. Run `npm run build`, then `node bench/kernels.js [name]`.
import { contourDensity } from 'd3-contour';
import { enclose, kernelDensity, likelihoodRegression } from '../dist/kernels.js';
import { clusters } from '../test/support/noise.js';
import { reportGrowth, reportLimit, rounded } from './smoothing/growth.js';

/** The most that `enclose` may take, as a multiple of d3-contour's time. */
const MOST_RATIO = 1.5;

/** Points a sample. A call can take under a millisecond, so there must be many. */
const TOTAL = 1e6;

const RACE_CALLS = 100;

const inputs = [1000, 10_000, 100_000].map((count) => clusters({ count }));

/** Fits, then asks at 100 of the points. */
const asked = (fit) => (points) => points.slice(0, 100).map(fit(points));
const heights = (points) => points.map(([, y]) => y);

reportGrowth(
  {
    enclose: (points) => enclose(points),
    'enclose, share 0.9': (points) => enclose(points, { bandwidth: 20, share: 0.9 }),
    kernelDensity: asked((points) => kernelDensity(points, { bandwidth: 5 })),
    likelihoodRegression: asked((points) => likelihoodRegression(points, heights(points), { bandwidth: 5 })),
  },
  inputs,
  // The estimators build a k-d tree, in n log n, and are shown for their figures alone.
  { total: TOTAL, limited: 'enclose' },
);

/** The best single call of each. They take turns, and stay warm: a forced collection would undo d3's optimised code. */
function race(runs) {
  const best = runs.map(() => Infinity);
  for (let call = 0; call < RACE_CALLS; call++) {
    runs.forEach((run, i) => {
      const start = performance.now();
      run();
      best[i] = Math.min(best[i], performance.now() - start);
    });
  }
  return best;
}

const table = {};
for (const options of [{ bandwidth: 20 }, { bandwidth: 20, share: 0.9 }, { bandwidth: 10, share: 0.9 }]) {
  for (const points of inputs) {
    const [ours, theirs] = race([
      () => enclose(points, options),
      // Its quickest use: one contour, on its default grid of 4px cells over 960 by 500, with no level to find.
      () => contourDensity().bandwidth(options.bandwidth).contours(points)(points.length * 1e-6),
    ]);
    table[`${points.length} points, bandwidth ${options.bandwidth}, share ${options.share ?? 1}`] = {
      'enclose, ms': rounded(ours),
      'd3-contour, ms': rounded(theirs),
      ratio: rounded(ours / theirs),
    };
  }
}
console.table(table);
reportLimit(
  `enclose may take ${MOST_RATIO} times as long as d3-contour`,
  Object.values(table).every(({ ratio }) => ratio <= MOST_RATIO),
);
