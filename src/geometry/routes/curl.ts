// The flourish of the `loop` route.
import type { Point } from '../outline.js';
import { measure } from '../sample.js';
import { between, clamp, move, unit } from '../vector.js';
import { leftOf } from './plane.js';
import { slice } from './slice.js';
import type { Line } from './types.js';

const STEPS = 72;
/** How long the pen takes over a curl, in radii of its tightest part. */
const CURL_LENGTH = 13;

/** One full turn whose curvature swells and fades, as `[ahead, aside]` in radii. It ends level with its start. */
function unitCurl(): Point[] {
  const points: Point[] = [[0, 0]];
  for (let step = 0; step < STEPS; step++) {
    const phase = (2 * Math.PI * (step + 0.5)) / STEPS;
    const heading = phase - Math.sin(phase);
    points.push(move(points[step], [Math.cos(heading), Math.sin(heading)], CURL_LENGTH / STEPS));
  }
  return points;
}

/**
 * The line with a curl at `share` of its length, to its left if `side` is 1 and to its right if it is -1.
 * There is none on a line that is too short.
 */
export function curled(line: Line, share: number, side: number, headSize: number): Line | undefined {
  const { length, at } = measure(line);
  const curl = unitCurl();
  const [span] = curl[STEPS];
  const room = 2 * (length * Math.min(share, 1 - share) - headSize / 2);
  const radius = Math.min(clamp(length / 14, 0.75 * headSize, Math.max(20, headSize)), room / span);
  if (radius < 0.4 * headSize || radius < 4) return;
  const start = length * share - (span * radius) / 2;
  const points = curl.map(([ahead, aside]) => {
    const along = start + ahead * radius;
    // A polyline's own normal turns in steps, which the curl would magnify.
    const normal = leftOf(unit(between(at(along - 2 * radius).point, at(along + 2 * radius).point)));
    return move(at(along).point, normal, side * aside * radius);
  });
  return [...slice(line, 0, start), ...points.slice(1, -1), ...slice(line, start + span * radius, length)];
}
