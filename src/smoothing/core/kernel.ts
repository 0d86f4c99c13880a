import { cutEdges } from './densify.js';
import { distancesAlong, roundTrip, type Path } from './position.js';
import { weightedMean } from './weighted-mean.js';

/** The σ that puts a Gaussian's quartiles at ± a quarter of the bandwidth, as R's `ksmooth` has it. */
export const BANDWIDTH_SCALE = 0.3706506;

/** In σ. */
export const GAUSSIAN_CUT = 4;

/** The `kernel` method at its defaults, for a small ring: a Gaussian, with the mean edge for its bandwidth. */
export function kernelRing(ring: Path): Path {
  const dense = cutEdges(roundTrip(ring), () => 10);
  // Three laps, so that the middle one has neighbours on both sides.
  const rows = dense.concat(dense, roundTrip(dense));
  const xs = distancesAlong(rows);
  const lap = xs[dense.length];
  const h = (BANDWIDTH_SCALE * lap) / ring.length;
  const weighting = { kernel: (u: number) => Math.exp((-u * u) / 2), h, reach: GAUSSIAN_CUT };
  return dense.map((_, i) => weightedMean({ xs, rows }, weighting, lap * (1 + i / dense.length)));
}
