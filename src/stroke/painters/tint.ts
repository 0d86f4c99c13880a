import { can } from '../../page/capabilities.js';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Thousands of tiny shapes draw faster without the graphics card, and the same on every one. */
const SOFTWARE: CanvasRenderingContext2DSettings = { willReadFrequently: true };

export const offscreen = (): OffscreenCanvasRenderingContext2D =>
  new OffscreenCanvas(1, 1).getContext('2d', SOFTWARE)!;

let easel: OffscreenCanvasRenderingContext2D | undefined;

export function resize(canvas: Context['canvas'], width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/** An opaque colour leaves the marks' own alpha as it is, so they can be coloured any number of times. */
function tint(context: Context, color: string): void {
  context.fillStyle = color;
  context.globalCompositeOperation = 'source-atop';
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.globalCompositeOperation = 'source-over';
}

/** Gives `canvas` the size and marks that `draw` makes, or else keeps those that it has, and paints them an opaque colour. */
export function ink(canvas: HTMLCanvasElement, color: string, draw?: (context: Context) => void): void {
  const context = can().quickBitmaps ? (easel ??= offscreen()) : canvas.getContext('2d', SOFTWARE)!;
  if (draw) draw(context);
  else if (context === easel) {
    resize(easel.canvas, canvas.width, canvas.height);
    easel.drawImage(canvas, 0, 0);
  }
  tint(context, color);
  if (context !== easel) return;
  resize(canvas, easel.canvas.width, easel.canvas.height);
  canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(easel.canvas.transferToImageBitmap());
}
