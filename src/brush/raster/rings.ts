// Fills polygons. Each edge adds to the pixels that it crosses the change of cover there, and a row's running sum is the cover.

/** The changes of any shape that is small enough, since most are and a new list for each is slow. It is clear between shapes. */
const shared = /* @__PURE__ */ new Float32Array(32_768);

/** Adds the part of an edge that lies in one row, where it falls by `fall`. The row's `width` pixels start at `start`. */
function addInRow(
  changes: Float32Array,
  start: number,
  width: number,
  fromX: number,
  toX: number,
  fall: number,
): void {
  const left = Math.min(fromX, toX);
  const right = Math.max(fromX, toX, left + 1e-4);
  const slope = fall / (right - left);
  if (left < 0) changes[start] += (Math.min(right, 0) - left) * slope;
  for (let x = Math.max(Math.floor(left), 0); x < right && x < width; x++) {
    const from = Math.max(left, x);
    const to = Math.min(right, x + 1);
    const change = (to - from) * slope;
    const past = change * ((from + to) / 2 - x);
    changes[start + x] += change - past;
    changes[start + x + 1] += past;
  }
}

/** Visits the pixels of an area that the rings cover, by the nonzero rule. Each ring is a flat list of x and y. */
export function coverRings(
  rings: number[][],
  [left, top, right, bottom]: readonly number[],
  visit: (x: number, y: number, cover: number) => void,
): void {
  const [width, height] = [right - left, bottom - top];
  if (width <= 0 || height <= 0) return;
  const size = (width + 1) * height;
  const changes = size > shared.length ? new Float32Array(size) : shared;
  for (const ring of rings) {
    for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
      const x = ring[from] - left;
      const y = ring[from + 1] - top;
      const fall = ring[to + 1] - ring[from + 1];
      const run = (ring[to] - ring[from]) / fall;
      const upper = Math.max(Math.min(y, y + fall), 0);
      const lower = Math.min(Math.max(y, y + fall), height);
      for (let row = Math.floor(upper); fall && row < lower; row++) {
        const enters = Math.max(upper, row) - y;
        const leaves = Math.min(lower, row + 1) - y;
        const part = (leaves - enters) * Math.sign(fall);
        addInRow(changes, row * (width + 1), width, x + enters * run, x + leaves * run, part);
      }
    }
  }
  for (let y = 0; y < height; y++) {
    for (let x = 0, sum = 0; x < width; x++) {
      const cover = Math.abs((sum += changes[y * (width + 1) + x]));
      if (cover > 0.002) visit(left + x, top + y, Math.min(cover, 1));
    }
  }
  changes.fill(0, 0, size);
}
