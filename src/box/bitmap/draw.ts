import { trace } from '../../geometry/outline.js';
import type { Shape } from '../../geometry/shape.js';
import { areaOf, type Part } from '../parts/part.js';

/** All that decides a box's image. It is plain JSON. */
export interface BoxImage {
  shape: Shape;
  parts: Part[];
  /** How far the image reaches beyond the box on every side, in whole device pixels. */
  margin: number;
  /** It paints the middle of the box too. */
  paintsMiddle: boolean;
  /** Along the straight sides it adds nothing to the element's own background. */
  cornersOnly?: boolean;
}

/** Draws on a blank canvas. Shadows ignore the transform, so they need its `scale`. */
export function drawImage(
  context: CanvasRenderingContext2D,
  { shape, parts, margin }: BoxImage,
  scale: number,
): void {
  function draw(part: Part, reach: number): void {
    const { region, fill, blur, shift, children } = part;
    const area = areaOf(part, shape, reach);
    const rule = region && (area.length > 1 || shape.evenOdd) ? 'evenodd' : 'nonzero';
    context.save();
    if (shift) context.translate(...shift);
    if (blur) {
      // Not every canvas has a blur filter. So the area is drawn off the canvas, and casts its shadow on.
      const away = shape.width + 4 * (reach + margin);
      context.translate(-away, 0);
      Object.assign(context, { shadowColor: fill, shadowBlur: blur * scale, shadowOffsetX: away * scale });
    }
    context.beginPath();
    for (const outline of area) trace(outline, context);
    context.fillStyle = blur ? '#000' : fill!;
    if (children) context.clip(rule);
    else context.fill(rule);
    children?.forEach((child) => draw(child, reach));
    context.restore();
  }

  context.scale(scale, scale);
  for (const part of parts) {
    const reach = part.margin ?? 0;
    context.translate(margin - reach, margin - reach);
    draw(part, reach);
    context.translate(reach - margin, reach - margin);
  }
}
