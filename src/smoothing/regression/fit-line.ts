// Kernel regression of a densified line against distance along it. Only the vertices and the result are stored.
import type { Pieces } from '../core/densify.js';
import { blend, type Path, type Position } from '../core/position.js';
import { firstFrom, type Weighting } from '../core/weighted-mean.js';
import { distance, lengthOf, placesAlong, sumEdges, type Line } from '../line.js';
import { bin, type Densified } from './binned.js';

/** A fit of up to this many weights is always exact. */
const EXACT_UP_TO = 3e7;

const NODES_PER_H = 32;

/** A place exactly on an end of a line is inside it, whichever way the division rounds. */
const SLACK = 1e-9;

/** Where the result's points are, on a grid that is as fine as the padded, densified line is on average. */
interface Layout {
  /** The points of the padded, densified line. */
  samples: number;
  /** The grid's spacing, and the index in it of the result's first point. */
  step: number;
  first: number;
  count: number;
}

export function layOut(line: Line, pieces: Pieces): Layout {
  const { points, closed, axes } = line;
  const [length, count] = [lengthOf(line), sumEdges(line, pieces)];
  if (closed) return { samples: 3 * count + 1, step: length / count, first: count, count };

  const ends = [points.slice(0, 2), points.slice(-2)];
  const [before, after] = ends.map(([from, to]) => distance(from, to, axes));
  const samples = ends.reduce((sum, [from, to]) => sum + pieces(from, to) + 1, count + 1);
  const step = (before + length + after) / (samples - 1);
  if (!step) return { samples, step, first: 0, count: samples };
  const first = Math.ceil(before / step - SLACK);
  return {
    samples,
    step,
    first,
    count: Math.max(Math.floor((before + length) / step + SLACK) - first + 1, 2),
  };
}

/** The weights that the fit takes, and whether it is binned to make them fewer. */
function costOf(
  { samples, step, count }: Layout,
  { h, reach }: Weighting,
): { steps: number; isBinned: boolean } {
  const [inReach, nodesInReach] = [Math.min(samples, (2 * reach * h) / step), 2 * reach * NODES_PER_H];
  // A kernel without an end is never binned: it may be periodic, and finer than the grid.
  const isBinned = count * inReach > EXACT_UP_TO && inReach > nodesInReach;
  const nodesPerPoint = (NODES_PER_H * step) / h;
  return { isBinned, steps: count * (isBinned ? nodesPerPoint * nodesInReach : inReach) };
}

export const fitSteps = (line: Line, pieces: Pieces, weighting: Weighting): number =>
  costOf(layOut(line, pieces), weighting).steps;

export function fitLine(line: Line, pieces: Pieces, weighting: Weighting): Path {
  const { points, closed } = line;
  const layout = layOut(line, pieces);
  const { step, first, count } = layout;
  const dense = pad(line, pieces);
  const binned = costOf(layout, weighting).isBinned ? bin(dense, weighting, NODES_PER_H) : undefined;
  return Array.from({ length: count }, (_, i) => {
    if (!closed && i % (count - 1) === 0) return points[i && points.length - 1];
    const place = (first + i) * step;
    return binned?.estimate(place) ?? meanAt(dense, weighting, place);
  });
}

/**
 * A ring goes three laps, so that the middle one has neighbours on both sides. A line gains an edge mirrored
 * through each end, which keeps the mean there from being pulled inward; its ends then count twice.
 */
function pad({ points, closed, axes }: Line, pieces: Pieces): Densified {
  const [first, last] = [points[0], points[points.length - 1]];
  const rows = closed
    ? points.concat(points, points, [first])
    : [blend(first, points[1], -1), first].concat(points, [last, blend(last, points[points.length - 2], -1)]);
  const counts = new Uint32Array(rows.length).map((_, i) => (rows[i + 1] ? pieces(rows[i], rows[i + 1]) : 1));
  if (!closed) {
    // As in the layout: a mirrored edge could round to another count.
    counts.set([counts[2], 1]);
    counts.set([1, counts[rows.length - 4]], rows.length - 3);
  }
  return { xs: placesAlong(rows, axes), rows, pieces: counts };
}

/** The weighted mean at `x`. Where nothing has weight, it is the point of the line itself. */
function meanAt({ xs, rows, pieces }: Densified, { kernel, h, reach }: Weighting, x: number): Position {
  const [low, high] = [x - reach * h, x + reach * h];
  const sums = rows[0].map(() => 0);
  let total = 0;
  for (let i = Math.max(firstFrom(xs, low) - 1, 0); i < xs.length && xs[i] <= high; i++) {
    const next = Math.min(i + 1, xs.length - 1);
    if (!pieces[i]) continue;
    const step = (xs[next] - xs[i]) / pieces[i];
    const end = Math.min(step ? (high - xs[i]) / step : Infinity, pieces[i] - 1);
    // The points of one edge weigh as a single point at their weighted mean.
    let weight = 0;
    let moment = 0;
    for (let piece = xs[i] < low ? Math.ceil((low - xs[i]) / step) : 0; piece <= end; piece++) {
      const each = kernel((xs[i] + piece * step - x) / h);
      weight += each;
      moment += each * piece;
    }
    for (let column = 0; column < sums.length; column++) {
      sums[column] +=
        weight * rows[i][column] + (moment / pieces[i]) * (rows[next][column] - rows[i][column]);
    }
    total += weight;
  }
  if (total) return sums.map((sum) => sum / total);
  const next = Math.min(Math.max(firstFrom(xs, x), 1), xs.length - 1);
  return blend(rows[next - 1], rows[next], (x - xs[next - 1]) / (xs[next] - xs[next - 1]) || 0);
}
