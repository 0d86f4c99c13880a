// Where along a pass a stamp's shapes fall. The eye counts shapes, so they must be evenly spaced all the way round.
import type { Touch } from './hand.js';
import { SPACING } from './track.js';

export interface Station {
  /** Pixels from the start of the pass. */
  along: number;
  /** Its noise address. */
  u: number;
}

/** Where two runs of addresses meet, the stations within this many pixels close up or spread out. */
const EASED = 48;

/** One at each multiple of `step` in the addresses, so that they stay put as a box grows. A run ends where those jump. */
function runsOf(touches: readonly Touch[], step: number): Station[][] {
  const runs: Station[][] = [[]];
  let from = touches.findLast(({ along }) => !along)!;
  for (const to of touches) {
    const length = to.along - from.along;
    if (!length) continue;
    const span = to.u - from.u;
    if (Math.abs(Math.abs(span) - length) > SPACING / 2) runs.push([]);
    else {
      const stride = span < 0 ? -step : step;
      for (let n = Math.ceil(from.u / stride); n < to.u / stride; n++)
        runs.at(-1)!.push({ along: from.along + (length * (n * stride - from.u)) / span, u: n * stride });
    }
    from = to;
  }
  return runs.filter(({ length }) => length);
}

/** As many stations as fit evenly from `first` to `last`, without the last. */
function spaced(first: Station, last: Station, step: number): Station[] {
  const length = last.along - first.along;
  const count = Math.round(length / step);
  return Array.from({ length: count }, (_, i) => ({
    along: first.along + (length * i) / count,
    u: first.u + i * step,
  }));
}

function join(stations: Station[], run: Station[], step: number): Station[] {
  const eased = Math.min(Math.floor(EASED / step), 4);
  const [first] = stations.splice(-eased - 1);
  const rest = run.slice(Math.min(eased, run.length - 1));
  return stations.concat(first ? [...spaced(first, rest[0], step), ...rest] : run);
}

/** There is at least one, so that a dab leaves a shape. */
export function stationsOf(touches: readonly Touch[], step: number, isLoop: boolean): Station[] {
  const { along: length } = touches.at(-1)!;
  const stations = runsOf(touches, step).reduce((joined, run) => join(joined, run, step), []);
  if (!stations.length) return [{ along: length / 2, u: touches[0].u }];
  if (!isLoop) return stations;
  const closed = join(stations, [{ ...stations[0], along: stations[0].along + length }], step);
  return closed
    .slice(0, Math.max(closed.length - 1, 1))
    .map(({ along, u }) => ({ along: along % length, u }));
}
