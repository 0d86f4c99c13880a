// Closes the long empty stretches between points, so that an outlier adds little to a grid.
import type { Path } from '../core/position.js';
import { firstFrom } from '../core/weighted-mean.js';

/** A least and a greatest value. */
export type Range = [least: number, most: number];

export interface ClosedAxis {
  /** Of the values once they are moved. */
  range: Range;
  close(value: number): number;
  /** The reverse, for anything within half a gap of a point. */
  reopen(value: number): number;
}

/** Moves the values of one column together until none is more than `gap` from the next. */
export function closeGaps(points: Path, column: number, gap: number): ClosedAxis {
  const runs: Range[] = [];
  for (const value of new Float64Array(points.length).map((_, i) => points[i][column]).sort()) {
    const run = runs.at(-1);
    if (run && value - run[1] <= gap) run[1] = value;
    else runs.push([value, value]);
  }
  const [starts, ends] = [0, 1].map((side) => new Float64Array(runs.map((run) => run[side])));
  let end = -gap;
  const moved = starts.map((start, run) => {
    const movedStart = end + gap;
    end = movedStart + (ends[run] - start);
    return movedStart;
  });
  return {
    range: [0, end],
    close(value) {
      const run = firstFrom(ends, value);
      return moved[run] + (value - starts[run]);
    },
    reopen(value) {
      const run = firstFrom(moved, value + gap / 2) - 1;
      return starts[run] + (value - moved[run]);
    },
  };
}
