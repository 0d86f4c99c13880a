// An element that can hold no layers can still show an SVG image of them. It is slow, so it serves only for what a
// canvas cannot paint: CSS gradients.
import type { Shape } from '../../geometry/shape.js';
import { stretched } from '../bitmap/stretched.js';
import { NO_COLOR, NO_RADIUS, NO_SHADOW } from '../blanks.js';
import { clipArea } from '../clip-path.js';
import { px } from '../css.js';
import { hideOutline } from '../parts/border.js';
import { marginOf } from '../parts/part.js';
import { partsFor } from '../parts/parts-for.js';
import { nearestRadius } from '../radius.js';
import type { Layer, Paint } from '../paint.js';
import type { BoxStyle } from '../style.js';
import { backgroundLayers } from './background.js';
import { partLayers } from './part-layers.js';

const SVG = 'data:image/svg+xml,';
const OPEN = '<svg xmlns="http://www.w3.org/2000/svg"';

const toMarkup = ({ css, children = [] }: Layer): string =>
  `<div xmlns="http://www.w3.org/1999/xhtml" style='position:absolute;inset:0;visibility:visible;` +
  `${css.replace(/['<&]/g, '')}'>${children.map(toMarkup).join('')}</div>`;

/** An image of layers over the element's border box, with whatever hangs up to `margin` pixels out of it. */
function svgImage(
  children: Layer[],
  { computed, optionRules }: BoxStyle,
  { width, height }: Shape,
  margin: number,
): string {
  // It stands in for the element, for the layers to inherit from.
  const css = `inset:${px(margin)};visibility:hidden;color:${computed.color};background:${optionRules['background-color'] ?? computed.background}`;
  const size = `width="${width + 2 * margin}" height="${height + 2 * margin}"`;
  const svg = `${OPEN} ${size}><foreignObject ${size}>${toMarkup({ css, children })}</foreignObject></svg>`;
  return `url("${SVG}${encodeURIComponent(svg)}")`;
}

/** The element's background as an image of itself, in its shape. Its shadows would be a box's, and are hidden. */
export const asSvgBackground = (style: BoxStyle, shape: Shape): Paint => ({
  forced: {
    'background-image': svgImage(backgroundLayers(style, shape, clipArea), style, shape, 0),
    'background-size': '100% 100%',
    'background-position': '0 0',
    'background-origin': 'border-box',
    'background-clip': 'border-box',
    'background-color': NO_COLOR,
    'border-radius': NO_RADIUS,
    'box-shadow': NO_SHADOW,
  },
  oneSize: true,
});

/** With `whole`, the element paints none of its box. Otherwise the image is only its border. */
export function asSvg(style: BoxStyle, shape: Shape, whole: boolean): Paint {
  const along = partsFor(style);
  const behind = whole ? along.shadows(style, shape, false) : [];
  const border = along.border(style, shape);
  const before = whole
    ? [...along.shadows(style, shape, true), ...border, ...along.outline(style, shape)]
    : border;
  const children = [
    ...partLayers(behind, shape, style, clipArea),
    ...(whole ? backgroundLayers(style, shape, clipArea) : []),
    ...partLayers(before, shape, style, clipArea),
  ];
  const margin = Math.ceil(marginOf([...behind, ...before]));
  const image = stretched(svgImage(children, style, shape, margin), '0 fill/0', margin);
  const hidden = {
    ...nearestRadius(style, shape),
    ...hideOutline(style),
    'background-image': 'none',
    'background-color': NO_COLOR,
    'box-shadow': NO_SHADOW,
  };
  return { forced: { ...(whole && hidden), ...image }, oneSize: true };
}
