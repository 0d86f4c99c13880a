import type { InkPlan, Patch } from '../../brush/ink/plan.js';
import { StrokeInk } from '../../brush/ink/stroke-ink.js';
import { finish } from '../../brush/steps.js';
import { definePaint } from '../../page/define-paint.js';
import { cssColor } from './painter.js';

/** A worklet's canvas takes no pixels, so each run of equal ones is filled as a rectangle. */
function fillRuns(
  context: CanvasRenderingContext2D,
  { area, bytes }: Patch,
  space?: PredefinedColorSpace,
): void {
  const width = area[2] - area[0];
  const pixels = new Uint32Array(bytes.buffer);
  for (let from = 0, to = 1; from < pixels.length; from = to++) {
    while (to % width && pixels[to] === pixels[from]) to++;
    if (!bytes[4 * from + 3]) continue;
    context.fillStyle = cssColor({ color: [...bytes.subarray(4 * from, 4 * from + 4)], space });
    context.fillRect(area[0] + (from % width), area[1] + Math.floor(from / width), to - from, 1);
  }
}

definePaint('brush-ink', '--inking', (context, size, text) => {
  const plan: InkPlan = JSON.parse(text);
  const { layers } = finish(new StrokeInk().update({ plan }));
  const [left, top, right, bottom] = layers[0].tiles[0].area;
  context.scale(size.width / (right - left), size.height / (bottom - top));
  context.translate(-left, -top);
  for (const { tiles, opacity, space } of layers) {
    context.globalAlpha = opacity;
    for (const patch of tiles[0].patches) fillRuns(context, patch, space);
  }
});
