import type { TileUpdate } from '../../brush/ink/plan.js';
import { softwareContext } from '../../page/canvas-image.js';

/** Otherwise its pixels are freed only when it is collected, which may be much later. */
export function emptyCanvas(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}

/** Puts a tile's patches on its canvas. Returns `false` if it can have no pixels. */
export function updateCanvas(
  canvas: HTMLCanvasElement,
  { area, state, patches }: TileUpdate,
  colorSpace?: PredefinedColorSpace,
): boolean {
  const [left, top, right, bottom] = area;
  const size = { width: right - left, height: bottom - top };
  if (state === 'new' || !canvas.width) Object.assign(canvas, size);
  const context = softwareContext(canvas, colorSpace);
  for (const patch of patches) {
    const [x, y, end, foot] = patch.area;
    context?.putImageData(new ImageData(patch.bytes, end - x, foot - y, { colorSpace }), x - left, y - top);
  }
  return context !== null;
}

/** Gives a canvas all of its pixels at once. Returns `false` if it cannot. */
export function showBitmap(canvas: HTMLCanvasElement, bitmap: ImageBitmap): boolean {
  const { width, height } = bitmap;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('bitmaprenderer');
  context?.transferFromImageBitmap(bitmap);
  return context !== null;
}
