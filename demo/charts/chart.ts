import { LightElement } from '../controls/light-element.js';

/** The drawing's own units. CSS scales it to fit. */
export const [WIDTH, HEIGHT] = [560, 360];

/** Each stands out from the light theme and the dark one. */
export const DATA_COLOR = '#8a8274';
export const ACCENT_COLOR = '#e2451c';

/** Where an event is, in the drawing's units. */
export function placeOf({ offsetX, offsetY, target }: MouseEvent): number[] {
  const scale = WIDTH / (target as Element).clientWidth;
  return [offsetX * scale, offsetY * scale];
}

/** An element that renders one canvas, and paints it after each change. */
export abstract class Chart extends LightElement {
  protected abstract paint(context: CanvasRenderingContext2D): void;

  protected override updated(): void {
    const canvas = this.querySelector('canvas')!;
    // Twice as fine as at its usual size, since one column shows it larger.
    const scale = Math.max(devicePixelRatio, 2);
    [canvas.width, canvas.height] = [WIDTH * scale, HEIGHT * scale];
    const context = canvas.getContext('2d')!;
    context.scale(scale, scale);
    this.paint(context);
  }
}
