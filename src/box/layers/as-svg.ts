// An element that can hold no layers can still show an SVG image of them. It is slow, so it serves only for what a
// canvas cannot paint: CSS gradients.
import type { Shape } from '../../geometry/shape.js';
import { stretched } from '../bitmap/stretched.js';
import { NO_COLOR, NO_SHADOW } from '../blanks.js';
import { clipArea } from '../clip-path.js';
import { px } from '../css.js';
import { borderParts, hideOutline, outlineParts } from '../parts/border.js';
import { marginOf } from '../parts/part.js';
import { shadowParts } from '../parts/shadow.js';
import { nearestRadius } from '../radius.js';
import type { Declarations } from '../../host/declarations.js';
import type { Layer, Paint } from '../paint.js';
import type { BoxStyle } from '../style.js';
import { backgroundLayers } from './background.js';
import { partLayers } from './part-layers.js';

const SVG = 'data:image/svg+xml,';
const OPEN = '<svg xmlns="http://www.w3.org/2000/svg"';

const toMarkup = ({ css, children = [] }: Layer): string =>
  `<div xmlns="http://www.w3.org/1999/xhtml" style='position:absolute;inset:0;visibility:visible;` +
  `${css.replace(/['<&]/g, '')}'>${children.map(toMarkup).join('')}</div>`;

/** Shows `layer` over the element's border box, with whatever hangs up to `margin` pixels out of it. */
function svgImage(layer: Layer, { width, height }: Shape, margin: number): Declarations {
  const size = `width="${width + 2 * margin}" height="${height + 2 * margin}"`;
  const svg = `${OPEN} ${size}><foreignObject ${size}>${toMarkup(layer)}</foreignObject></svg>`;
  return stretched(`url("${SVG}${encodeURIComponent(svg)}")`, '0 fill/0', margin);
}

/** With `whole`, the element paints none of its box. Otherwise the image is only its border. */
export function asSvg(style: BoxStyle, shape: Shape, whole: boolean): Paint {
  const { computed, optionRules } = style;
  const behind = whole ? shadowParts(style, shape, false) : [];
  const border = borderParts(style, shape);
  const before = whole
    ? [...shadowParts(style, shape, true), ...border, ...outlineParts(style, shape)]
    : border;
  const children = [
    ...partLayers(behind, shape, style, clipArea),
    ...(whole ? backgroundLayers(style, shape, clipArea) : []),
    ...partLayers(before, shape, style, clipArea),
  ];
  const margin = Math.ceil(marginOf([...behind, ...before]));
  // It stands in for the element, for the layers to inherit from.
  const css = `inset:${px(margin)};visibility:hidden;color:${computed.color};background:${optionRules['background-color'] ?? computed.background}`;
  const hidden = {
    ...nearestRadius(style, shape),
    ...hideOutline(style),
    'background-image': 'none',
    'background-color': NO_COLOR,
    'box-shadow': NO_SHADOW,
  };
  return { forced: { ...(whole && hidden), ...svgImage({ css, children }, shape, margin) }, oneSize: true };
}
