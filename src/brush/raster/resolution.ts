import { spreadOf } from '../discs.js';
import type { Picture } from '../drawing.js';
import { halfOf } from '../style.js';
import { BLOCK_WORK } from './blocks.js';
import { ribbonExtent } from './pieces.js';

/** About half a second's work, in pixels shaded. */
const MOST_PIXELS = 2e7;

/** The resolution wanted, halved until the picture is no more work than a page can bear. */
export function affordable({ passes, style, wash, blocks }: Picture, wanted: number): number {
  const reach = Math.max(
    halfOf(style) * ribbonExtent(style),
    ...style.brush.stamps.map((stamp) => spreadOf(stamp, style)),
  );
  const [left, top, right, bottom] = wash?.bounds ?? [0, 0, 0, 0];
  const area = passes.reduce(
    // Each end of a pass costs about as much as a length of twice its width.
    (sum, { touches }) => sum + (touches.at(-1)!.along + 8 * reach) * 2 * (reach + 1),
    (right - left) * (bottom - top) + BLOCK_WORK * (blocks?.area ?? 0),
  );
  let resolution = wanted;
  while (area * resolution ** 2 > MOST_PIXELS && resolution > 0.01) resolution /= 2;
  return resolution;
}
