import { cutEdges, type Pieces } from './densify.js';
import { blend, distancesAlong, roundTrip, type Path, type Position } from './position.js';
import { weightedMean, type Observations } from './weighted-mean.js';

/** The σ that puts a Gaussian's quartiles at ± a quarter of the bandwidth, as R's `ksmooth` has it. */
export const BANDWIDTH_SCALE = 0.3706506;

/** In σ. */
export const GAUSSIAN_CUT = 4;

/** Estimates the path at each of `places`, which are ascending distances along it. */
export type Fit = (observations: Observations, places: number[]) => Position[];

export function fitRing(ring: Path, pieces: Pieces, fit: Fit): Path {
  const dense = cutEdges(roundTrip(ring), pieces);
  // Three laps, so that the middle one has neighbours on both sides.
  const rows = dense.concat(dense, roundTrip(dense));
  const xs = distancesAlong(rows);
  const places = dense.map((_, i) => xs[dense.length] * (1 + i / dense.length));
  return fit({ xs, rows }, places);
}

/** The `kernel` method at its defaults: a Gaussian, with the mean edge for its bandwidth. */
export const kernelRing = (ring: Path): Path =>
  fitRing(
    ring,
    () => 10,
    (laps, places) => {
      // The first place is one lap along.
      const h = (BANDWIDTH_SCALE * places[0]) / ring.length;
      const weighting = { kernel: (u: number) => Math.exp((-u * u) / 2), h, reach: GAUSSIAN_CUT };
      return places.map((place) => weightedMean(laps, weighting, place));
    },
  );

export function fitLine(line: Path, pieces: Pieces, fit: Fit): Path {
  const densify = (part: Path): Path => cutEdges(part, pieces).concat(part.slice(-1));
  const [first, last] = [line[0], line[line.length - 1]];
  // An edge mirrored through each end keeps the mean there from being pulled inward.
  const before = densify([blend(first, line[1], -1), first]);
  const after = densify([last, blend(last, line[line.length - 2], -1)]);
  const rows = before.concat(densify(line), after);
  const xs = distancesAlong(rows);

  const step = xs[xs.length - 1] / (xs.length - 1);
  // A place exactly on an end is inside, whichever way the division rounds.
  const slack = 1e-9;
  const from = Math.ceil(xs[before.length] / step - slack);
  const to = Math.floor(xs[xs.length - after.length] / step + slack);
  const between = Array.from({ length: Math.max(to - from - 1, 0) }, (_, i) => (from + 1 + i) * step);
  return [first].concat(fit({ xs, rows }, between), [last]);
}
