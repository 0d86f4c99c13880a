// A stroke as properties to force on an element that can hold no layers.
import { passesOf } from '../../brush/drawing.js';
import { reachOf } from '../../brush/hand.js';
import { layersOf, toPathData } from '../../brush/marks.js';
import { px } from '../../box/css.js';
import type { BoxStyle, Declarations as Styles } from '../../box/style.js';
import { backdrop, type StrokePlan } from '../painters/painter.js';
import type { CanvasImage } from '../../page/canvas-image.js';
import { ink, type Inking } from './ink.js';
import { stretched } from '../../box/bitmap/bitmaps.js';
import { svgImage } from '../../box/layers/svg-image.js';

const shadowOver = ({ computed, optionRules }: BoxStyle, shadow: string): Styles => ({
  'box-shadow': `${shadow},${optionRules['box-shadow'] ?? computed['box-shadow']}`.replace(/,none$/, ''),
});

/** In device pixels. A square of this side is the largest canvas that every browser allows. */
const LARGEST = 4096;
/** In pixels. A solid line as wide as a spray of paint would bury the content. */
const THICKEST_RULE = 3;

/** The marks in one colour: on a canvas, or without one by the worklet. */
export function inked(
  { drawing, frames, resolution }: StrokePlan,
  boxStyle: BoxStyle,
  color: string,
  image?: CanvasImage,
): Styles {
  const margin = Math.ceil(reachOf(drawing.style));
  const size = [frames[0].width, frames[0].height].map((side) => side + 2 * margin);
  const [width, height] = size.map((side) => Math.min(Math.round(side * resolution), LARGEST));
  const inking: Inking = [drawing, color, margin, size];
  const source = image?.draw(width, height, (context) => ink(context, context.canvas, inking));
  // An image or a video would cover the inner half, so there the stroke moves out.
  const outset = margin + (boxStyle.kind !== 'replaced' ? 0 : drawing.style.thickness / 2);
  return {
    ...stretched(source ?? 'paint(brush-ink)', '0 fill/0', outset),
    ...(!source && { '--inking': JSON.stringify(inking) }),
    // Round a phrase, WebKit repaints only as far as a shadow reaches.
    ...(boxStyle.computed.display === 'inline' && shadowOver(boxStyle, `0 0 0 ${px(outset)} #0000`)),
  };
}

/** The marks in a gradient, which no canvas can read. */
export function tinted(stroke: StrokePlan, boxStyle: BoxStyle): Styles {
  const { drawing, frames } = stroke;
  const [x, y, css] = backdrop(stroke);
  const layers = layersOf(passesOf(drawing), drawing.style).map((layer) => ({
    css: `${css}opacity:${layer.opacity};clip-path:path("${toPathData(layer, x, y)}")`,
  }));
  const margin = Math.ceil(reachOf(drawing.style));
  return svgImage(
    { css: `inset:${px(margin)};color:${boxStyle.computed.color}`, children: layers },
    frames[0],
    margin,
  );
}

/** A plain line, centred on the edge as a stroke is. */
export function ruled({ drawing: { style, sides } }: StrokePlan, boxStyle: BoxStyle, color: string): Styles {
  const thickness = Math.min(style.thickness, THICKEST_RULE);
  const half = px(thickness / 2);
  const widths = px(...sides.map((drawn) => +drawn * thickness));
  if (sides.includes(false))
    return { 'border-image': `linear-gradient(${color},${color}) 1/${widths}/${half}` };
  // Only a shadow follows the corners and takes no room.
  const ring = `0 0 0 ${half} ${color}`;
  return shadowOver(boxStyle, `${ring},inset ${ring}`);
}
