import { passesOf, type Drawing } from '../../brush/drawing.js';
import { fillLayers, layersOf } from '../../brush/marks.js';

/** A stroke in one colour, on a sheet of `size` pixels that reaches `margin` past the box on each side. */
export type Inking = [drawing: Drawing, color: string, margin: number, size: number[]];

/** Stretches the sheet over a blank canvas or a worklet's image. */
export function ink(
  context: CanvasRenderingContext2D,
  { width, height }: { width: number; height: number },
  [drawing, color, margin, size]: Inking,
): void {
  context.scale(width / size[0], height / size[1]);
  context.translate(margin, margin);
  fillLayers(context, layersOf(passesOf(drawing), drawing.style));
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = color;
  context.fillRect(-margin, -margin, size[0], size[1]);
}
