// A stroke on the caller's own canvas context. It uses a page's means where there are any, and needs none.
import { isColor } from '../brush/color-text.js';
import { FILL_TINT } from '../brush/kinds.js';
import { boxRound, type Layer } from '../brush/polygons.js';
import { marksOf, type StrokeOptions, type StrokePath } from '../brush/stroke.js';
import { clamp } from '../geometry/vector.js';
import { needsElement, surroundingsOf } from '../options/surroundings.js';

/** The part of a canvas context that a stroke needs. A worklet's and a Node canvas's have it too. */
type PathContext = Pick<
  CanvasRenderingContext2D,
  'globalAlpha' | 'fillStyle' | 'beginPath' | 'moveTo' | 'lineTo' | 'fill'
>;

/** Leaves the context's styles as they were. `share` multiplies each layer's opacity. */
function fillLayers(context: PathContext, layers: Layer[], color?: string, share = 1): void {
  const { fillStyle, globalAlpha } = context;
  for (const { opacity, polygons, color: own, rule } of layers) {
    // A canvas ignores a colour that it cannot read, and would keep the last layer's.
    context.fillStyle = fillStyle;
    context.fillStyle = own ?? color ?? fillStyle;
    context.globalAlpha = globalAlpha * opacity * share;
    context.beginPath();
    for (const polygon of polygons) {
      context.moveTo(polygon[0], polygon[1]);
      for (let i = 2; i < polygon.length; i += 2) context.lineTo(polygon[i], polygon[i + 1]);
    }
    context.fill(rule ?? 'nonzero');
  }
  Object.assign(context, { fillStyle, globalAlpha });
}

/** Fills the layers as one picture of `opacity`. That takes a second canvas: where there is none, each is faded by itself. */
function fillFaded(given: PathContext, layers: Layer[], color: string | undefined, opacity: number): void {
  const context = given as CanvasRenderingContext2D;
  // A library's context, as for PDF or SVG, only looks like the browser's.
  if (!/Context2D]/.test(`${context}`) || !context.canvas || !globalThis.OffscreenCanvas)
    return fillLayers(context, layers, color, opacity);
  const { canvas, shadowBlur, shadowOffsetX, shadowOffsetY } = context;
  // What lies off the canvas is left out, unless its shadow may fall on it.
  const past = 2 * shadowBlur + Math.hypot(shadowOffsetX, shadowOffsetY);
  const matrix = context.getTransform();
  const [x, y, width, height] = boxRound(layers.flatMap(({ polygons }) => polygons));
  const corners = [x, x + width].flatMap((x) => [y, y + height].map((y) => matrix.transformPoint({ x, y })));
  const [left, top, across, down] = boxRound(
    corners.map(({ x, y }) => [clamp(x, -past, canvas.width + past), clamp(y, -past, canvas.height + past)]),
  );
  if (!(across && down)) return;
  const own = new OffscreenCanvas(across, down).getContext('2d', {
    colorSpace: context.getContextAttributes?.().colorSpace,
  })!;
  matrix.e -= left;
  matrix.f -= top;
  own.setTransform(matrix);
  context.save();
  // Only this context knows what `currentColor` is.
  if (color) context.fillStyle = color;
  own.fillStyle = context.fillStyle;
  fillLayers(own, layers);
  context.resetTransform();
  context.globalAlpha *= opacity;
  context.drawImage(own.canvas, left, top);
  context.restore();
}

/**
 * Draws a brush stroke along `path` on a canvas context, and leaves the context's styles as they were.
 * @throws A `TypeError` that names a bad option or point.
 */
export function drawStroke(context: PathContext, path: StrokePath, options: StrokeOptions = {}): void {
  const { canvas } = context as CanvasRenderingContext2D;
  // A canvas cannot read a custom property.
  const [color, fillColor] = [options.color, options.fillColor].map((text) =>
    canvas?.isConnected && isColor(text) && needsElement(text!)
      ? surroundingsOf(new WeakRef(canvas), []).substitute(text!)
      : text,
  );
  const [tinted, rest] = marksOf(path, options, fillColor);
  if (tinted.length) fillFaded(context, tinted, color, FILL_TINT);
  fillLayers(context, rest, color);
}
