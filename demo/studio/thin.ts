import type { Trace } from './smoothers.js';

/** In pixels. Along a plain stretch, nearer points record only the hand's tremor. */
const WIDEST_GAP = 14;
/** In pixels. A mouse reports whole ones, so a smaller swerve may not be the hand's. */
const LEAST_SWERVE = 0.9;

/** How far a point lies from the line between two others. */
function swerveOf([x, y]: number[], [fromX, fromY]: number[], [toX, toY]: number[]): number {
  const [across, down] = [toX - fromX, toY - fromY];
  const along = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2) || 0;
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(x - fromX - share * across, y - fromY - share * down);
}

/** The points that matter of a pointer's path, in pixels: few where it runs on, and more where it turns. */
export function thin(trace: Trace): Trace {
  let start = 0;
  return trace.filter((_, i) => {
    const [from, next] = [trace[start], trace[i + 1]];
    const isNeeded =
      !i ||
      !next ||
      Math.hypot(next[0] - from[0], next[1] - from[1]) > WIDEST_GAP ||
      trace.slice(start + 1, i + 1).some((point) => swerveOf(point, from, next) > LEAST_SWERVE);
    if (isNeeded) start = i;
    return isNeeded;
  });
}
