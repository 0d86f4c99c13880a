import type { Path, Position } from './position.js';

/*
 * A cubic spline against vertex index is fixed by its points y and its bends b, a sixth of the second
 * derivative at each point. It is smooth where b[i-1] + 4b[i] + b[i+1] = y[i-1] - 2y[i] + y[i+1].
 */

/** `count` places on the spline, `step` vertices apart. Indices wrap. */
const sample = (points: Path, bends: Path, count: number, step: number): Position[] =>
  Array.from({ length: count }, (_, index) => {
    const t = (index * step) % 1;
    const s = 1 - t;
    const from = Math.floor(index * step) % points.length;
    const to = (from + 1) % points.length;
    return points[from].map(
      (value, column) =>
        s * value +
        t * points[to][column] +
        (s * s * s - s) * bends[from][column] +
        (t * t * t - t) * bends[to][column],
    );
  });

/** The periodic spline through a ring, as `count` points. */
export function splineRing(ring: Path, count = 5 * ring.length + 4): Path {
  const size = ring.length;
  // Round a ring the system has a closed form: the pull of a point k away falls as (√3 - 2)^k,
  // which is below rounding error by k = 30.
  const bends = ring.map((point, i) =>
    point.map((value, column) => {
      let pull = 0;
      for (let k = 30; k; k--) {
        pull += ring[(i + k) % size][column] + ring.at((i - k) % size)![column] - 2 * value;
        pull *= Math.sqrt(3) - 2;
      }
      return -Math.sqrt(3) * pull;
    }),
  );
  return sample(ring, bends, count, size / count);
}

/** Forsythe, Malcolm and Moler's ends: each has the third derivative of the cubic through its last four points. */
function lineBends(values: number[]): Float64Array {
  const last = values.length - 1;
  const second = (i: number): number => values[i - 1] - 2 * values[i] + values[i + 1];
  const third = (i: number): number => (last < 3 ? 0 : second(i + 1) - second(i));
  const bends = new Float64Array(values.length);
  if (last < 2) return bends;

  // Tridiagonal elimination, which leaves each row as b[i] + carried[i]·b[i+1] = bends[i].
  const carried = new Float64Array(last);
  carried[0] = -1;
  bends[0] = -third(1) / 6;
  for (let i = 1; i < last; i++) {
    carried[i] = 1 / (4 - carried[i - 1]);
    bends[i] = (second(i) - bends[i - 1]) * carried[i];
  }
  bends[last] = (third(last - 2) / 6 + bends[last - 1]) / (1 + carried[last - 1]);
  for (let i = last - 1; i >= 0; i--) bends[i] -= carried[i] * bends[i + 1];
  return bends;
}

/** The spline through a line, as `count` points from end to end. */
export function splineLine(line: Path, count: number): Path {
  const columns = line[0].map((_, column) => lineBends(line.map((point) => point[column])));
  const bends = line.map((_, i) => columns.map((column) => column[i]));
  return sample(line, bends, count - 1, (line.length - 1) / (count - 1)).concat(line.slice(-1));
}
