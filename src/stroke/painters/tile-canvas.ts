import type { TileUpdate } from '../../brush/ink/plan.js';
import { softwareContext } from '../../page/canvas-image.js';

/** Otherwise its pixels are freed only when it is collected, which may be much later. */
export function emptyCanvas(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}

/** Brings a tile's canvas up to date. Returns `false` if it can have no pixels. */
export function updateCanvas(canvas: HTMLCanvasElement, { area, state, patches }: TileUpdate): boolean {
  const [left, top, right, bottom] = area;
  if (state === 'unmade') {
    if (canvas.width) emptyCanvas(canvas);
    return true;
  }
  if (state === 'new') Object.assign(canvas, { width: right - left, height: bottom - top });
  const context = softwareContext(canvas);
  for (const patch of patches) {
    const [x, y, end] = patch.area;
    context?.putImageData(new ImageData(patch.bytes, end - x), x - left, y - top);
  }
  return context !== null;
}
