import type { Path, Position } from './core/position.js';

export interface PointIndex {
  /** The points' indices with near ones together. Searching in this order keeps the tree in the CPU's cache. */
  order: Uint32Array;
  /** The `count` points nearest a target, in no particular order. */
  nearest(target: Position, count: number): Path;
  /** How far the farthest of those is. */
  radius(target: Position, count: number): number;
  /** Visits every point that is at most `radius` from a target. */
  within(target: Position, radius: number, visit: (index: number, distance: number) => void): void;
}

/**
 * A k-d tree, with distances in the p-norm for p = `norm`.
 * A node is a range of `order`; its middle point splits the rest on that node's axis.
 */
export function indexPoints(points: Path, norm = 2): PointIndex {
  const width = points[0].length;
  const order = new Uint32Array(points.length).map((_, i) => i);
  const axes = new Uint32Array(points.length);
  const columns = points[0].map((_, axis) => new Float64Array(points.map((point) => point[axis])));

  const split = (from: number, to: number): void => {
    if (to - from < 2) return;
    const middle = (from + to) >> 1;
    const spreads = columns.map((column) => spread(column, order, from, to));
    axes[middle] = spreads.indexOf(spreads.reduce((a, b) => Math.max(a, b)));
    partition(columns[axes[middle]], order, from, to - 1, middle);
    split(from, middle);
    split(middle + 1, to);
  };
  split(0, points.length);
  const coordinates = new Float64Array(points.length * width).map(
    (_, i) => columns[i % width][order[Math.floor(i / width)]],
  );

  const squareTo = (target: Position, node: number): number => {
    if (norm !== 2) return distanceInNorm(target, points[order[node]], norm) ** 2;
    let square = 0;
    for (let axis = 0; axis < width; axis++) square += (target[axis] - coordinates[node * width + axis]) ** 2;
    return square;
  };

  // The best so far, as a heap with the farthest on top.
  let found: number[] = [];
  let squares = new Float64Array();
  const replaceFarthest = (node: number, square: number): void => {
    const count = found.length;
    let slot = 0;
    for (let child = 1; child < count; child = 2 * slot + 1) {
      if (child + 1 < count && squares[child + 1] > squares[child]) child++;
      if (squares[child] <= square) break;
      found[slot] = found[child];
      squares[slot] = squares[child];
      slot = child;
    }
    found[slot] = node;
    squares[slot] = square;
  };

  const search = (target: Position, from: number, to: number): void => {
    if (from >= to) return;
    const middle = (from + to) >> 1;
    const past = target[axes[middle]] - coordinates[middle * width + axes[middle]];
    if (past < 0) search(target, from, middle);
    else search(target, middle + 1, to);
    if (past * past >= squares[0]) return;

    const square = squareTo(target, middle);
    if (square < squares[0]) replaceFarthest(middle, square);
    if (past < 0) search(target, middle + 1, to);
    else search(target, from, middle);
  };

  const radius = (target: Position, count: number): number => {
    if (count !== found.length) [found, squares] = [Array(count).fill(0), new Float64Array(count)];
    squares.fill(Infinity);
    search(target, 0, points.length);
    return Math.sqrt(squares[0]);
  };

  return {
    order,
    radius,
    nearest(target, count) {
      radius(target, count);
      return found.map((node) => points[order[node]]);
    },
    within(target, most, visit) {
      const gather = (from: number, to: number): void => {
        if (from >= to) return;
        const middle = (from + to) >> 1;
        const past = target[axes[middle]] - coordinates[middle * width + axes[middle]];
        const distance = Math.sqrt(squareTo(target, middle));
        if (distance <= most) visit(order[middle], distance);
        if (past <= most) gather(from, middle);
        if (-past <= most) gather(middle + 1, to);
      };
      gather(0, points.length);
    },
  };
}

function distanceInNorm(from: Position, to: Position, norm: number): number {
  const largest = from.reduce((most, value, axis) => Math.max(most, Math.abs(to[axis] - value)), 0);
  if (!largest || norm === Infinity) return largest;
  // Shares of the largest offset cannot overflow at a high power. A plain sum keeps whole numbers whole.
  const unit = norm === 1 ? 1 : largest;
  return (
    unit *
    from.reduce((sum, value, axis) => sum + (Math.abs(to[axis] - value) / unit) ** norm, 0) ** (1 / norm)
  );
}

function spread(values: Float64Array, order: Uint32Array, from: number, to: number): number {
  let [least, most] = [Infinity, -Infinity];
  for (let i = from; i < to; i++) {
    least = Math.min(least, values[order[i]]);
    most = Math.max(most, values[order[i]]);
  }
  return most - least;
}

/** Hoare's selection: reorders `low` to `high` so that no greater value comes before `rank`, and no lesser after. */
function partition(values: Float64Array, order: Uint32Array, low: number, high: number, rank: number): void {
  for (let turn = 1; low < high; turn++) {
    // Golden-ratio pivots: a ring's coordinates rise then fall, which is the worst case for the middle one.
    const pivot = values[order[low + Math.floor(((turn * 0.618034) % 1) * (high - low + 1))]];
    let [left, right] = [low, high];
    while (left <= right) {
      while (values[order[left]] < pivot) left++;
      while (values[order[right]] > pivot) right--;
      if (left > right) break;
      const swapped = order[left];
      order[left++] = order[right];
      order[right--] = swapped;
    }
    if (right < rank) low = left;
    if (left > rank) high = right;
  }
}
