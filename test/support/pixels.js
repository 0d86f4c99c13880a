import { mkdirSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

export const decode = (buffer) => PNG.sync.read(buffer);

export function crop(image, x, y, width, height) {
  const part = new PNG({ width, height });
  PNG.bitblt(image, part, x, y, width, height, 0, 0);
  return part;
}

/** `[red, green, blue]` at a device pixel. */
export const colorAt = ({ data, width }, x, y) => [
  ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3),
];

/** Rounding in blurs and gradients differs this much between engines, of 255. */
const NOISE = 20;
/** Two anti-aliased edges that meet differ this much, but only in a line one pixel wide. */
const SEAM = 72;

/** How far a pixel of `a` is from every colour that `b` has within these offsets of it. */
function unmatched(a, b, at, offsets) {
  let worst = 0;
  for (let i = at * 4; i < at * 4 + 3; i++) {
    if (Math.abs(a.data[i] - b.data[i]) <= NOISE) continue;
    const near = offsets.flatMap((row) =>
      offsets.map((column) => b.data[i + 4 * (row * a.width + column)] ?? b.data[i]),
    );
    worst = Math.max(worst, Math.min(...near) - a.data[i], a.data[i] - Math.max(...near));
  }
  return worst;
}

/** The indices of the pixels at which two images of one size differ, letting an edge be `reach` pixels off. */
export function strays(a, b, reach = 1) {
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  const { width, height } = a;
  const gap = (at) => Math.max(unmatched(a, b, at, offsets), unmatched(b, a, at, offsets));
  const found = [];
  for (let at = width + 1; at < width * (height - 2) - 2; at++) {
    const here = gap(at);
    if (here > SEAM || (here > NOISE && [1, width, width + 1].every((step) => gap(at + step) > NOISE)))
      found.push(at);
  }
  return found;
}

/** Writes the two images side by side to `test-results/`, then the strays in red. Returns the path. */
export function saveDifference(name, a, b, found) {
  const sheet = new PNG({ width: 3 * a.width, height: a.height });
  sheet.data.fill(255);
  [a, b].forEach((image, i) => PNG.bitblt(image, sheet, 0, 0, a.width, a.height, i * a.width, 0));
  for (const at of found)
    sheet.data.set([255, 0, 0], 4 * (at + 2 * a.width * (Math.floor(at / a.width) + 1)));
  const path = `test-results/${name.replace(/\W+/g, '-')}.png`;
  mkdirSync('test-results', { recursive: true });
  writeFileSync(path, PNG.sync.write(sheet));
  return path;
}

/** How many pixels of an image are within `tolerance` of `[red, green, blue]` in each channel. */
export function countOf({ data }, color, tolerance = 60) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    if (color.every((value, i) => Math.abs(data[at + i] - value) <= tolerance)) count++;
  return count;
}
