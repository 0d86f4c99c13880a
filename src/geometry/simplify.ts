type Position = readonly number[];

/** A longer stretch is halved, wherever its furthest point is, so that no line takes quadratic time. */
const LONGEST_SEARCH = 256;

function distanceToSegment([x, y]: Position, from: Position, to: Position): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = Math.min(
    Math.max(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0, 0),
    1,
  );
  return Math.sqrt((x - from[0] - share * dx) ** 2 + (y - from[1] - share * dy) ** 2);
}

/** The points that keep a line within `tolerance` of itself, by Douglas and Peucker's method. */
export function simplify<P extends Position>(points: readonly P[], tolerance: number): P[] {
  const kept = points.slice(0, 1);
  const keepUpTo = (first: number, last: number): void => {
    let [furthest, most] = [0, tolerance];
    for (let i = first + 1; i < last; i++) {
      const distance = distanceToSegment(points[i], points[first], points[last]);
      if (distance > most) [furthest, most] = [i, distance];
    }
    if (!furthest) return void kept.push(points[last]);
    const middle = last - first > LONGEST_SEARCH ? (first + last) >> 1 : furthest;
    keepUpTo(first, middle);
    keepUpTo(middle, last);
  };
  if (points.length > 1) keepUpTo(0, points.length - 1);
  return kept;
}
