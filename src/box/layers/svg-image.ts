// An element that can hold no layers can still show an SVG image of them. It is slow, so it serves only for what a
// canvas cannot paint: CSS gradients.
import type { Shape } from '../../geometry/shape.js';
import { stretched } from '../bitmap/stretched.js';
import { clipArea } from '../clip/clip.js';
import { px } from '../css.js';
import { borderParts, hideOutline, outlineParts } from '../parts/border.js';
import { marginOf } from '../parts/part.js';
import { shadowParts } from '../parts/shadow.js';
import { nearestRadius } from '../radius/radius.js';
import type { BoxStyle, Declarations } from '../style.js';
import type { Layer, Means, Paint } from '../tier.js';
import { backgroundLayers } from './background.js';
import { partLayers } from './layered.js';

const SVG = 'data:image/svg+xml,';
const OPEN = '<svg xmlns="http://www.w3.org/2000/svg"';

let allowed: boolean | undefined;
let waiting: Set<() => void> | undefined;

/** Whether the page's content security policy lets `data:` images show, if that is known. `retry` is called once it is. */
export function canShowDataImages(retry: () => void): boolean | undefined {
  if (!waiting) {
    const probe = new Image();
    const answer = (answer: boolean) => () => ((allowed = answer), waiting!.forEach((retry) => retry()));
    probe.onload = answer(true);
    probe.onerror = answer(false);
    probe.src = `${SVG}${OPEN}/>`;
  }
  (waiting ??= new Set()).add(retry);
  return allowed;
}

const toMarkup = ({ css, children = [] }: Layer): string =>
  `<div xmlns="http://www.w3.org/1999/xhtml" style='position:absolute;inset:0;visibility:visible;` +
  `${css.replace(/['<&]/g, '')}'>${children.map(toMarkup).join('')}</div>`;

/** Shows `layer` over the element's border box, with whatever hangs up to `margin` pixels out of it. */
export function svgImage(layer: Layer, { width, height }: Shape, margin: number): Declarations {
  const size = `width="${width + 2 * margin}" height="${height + 2 * margin}"`;
  const svg = `${OPEN} ${size}><foreignObject ${size}>${toMarkup(layer)}</foreignObject></svg>`;
  return stretched(`url("${SVG}${encodeURIComponent(svg)}")`, '0 fill/0', margin);
}

/** With `whole`, the element paints none of its box. Otherwise the image is only its border. */
export function asImage(style: BoxStyle, shape: Shape, { retry }: Means, whole: boolean): Paint | undefined {
  const { background, computed, details, optionRules } = style;
  if (details!.imageServes === 'nothing' || (whole && details!.imageServes === 'border')) return;
  // An image can load no file, and cannot see what lies behind it or cut what lies in front.
  const foreign =
    /url|element|paint/.test(computed['background-image']) || background.backdrop || style.borderImage;
  if ((whole && (foreign || style.kind === 'replaced')) || style.stroked || !canShowDataImages(retry)) return;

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
    // As it is computed, or on a box that has no colour it would seem not to have taken effect.
    'background-color': 'rgba(0, 0, 0, 0)',
    'box-shadow': 'none',
  };
  return { force: { ...(whole && hidden), ...svgImage({ css, children }, shape, margin) }, oneSize: true };
}
