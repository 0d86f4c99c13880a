// An element with no layers of its own can still show a picture of them: `border-image` lies over its
// background and under its content, and may reach outside its box.
import type { Shape } from '../../geometry/shape.js';
import { fixedClip } from '../clip/clip.js';
import { px } from '../css.js';
import { type Confine, regionOutlines } from '../layers/region.js';
import type { BoxStyle, Styles } from '../style.js';
import type { Layer } from '../tier.js';

const SVG = 'data:image/svg+xml,';
const OPEN = '<svg xmlns="http://www.w3.org/2000/svg"';

let allowed: boolean | undefined;
let waiting: Set<() => void> | undefined;

/** Whether the page's content security policy lets pictures show, if that is known. `retry` is called once it is. */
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

/** Stretches a CSS image over the border box and `margin` pixels round it. */
export const stretch = (image: string, margin: number): Styles => ({
  'border-image': `${image} 0 fill/0/${px(margin)}`,
  // WebKit makes room for the image only in a layout. This brings one on, and affects nothing but `shape-outside`.
  'shape-margin': px(margin),
});

/** Puts `shadow` in front of the element's own. */
export const shadowOver = ({ styles, borderRules }: BoxStyle, shadow: string): Styles => ({
  'box-shadow': `${shadow},${borderRules['box-shadow'] ?? styles['box-shadow']}`.replace(/,none$/, ''),
});

/** A picture has one size, so its clips need not stretch. */
export const confineTo =
  (shape: Shape): Confine =>
  (region) =>
    fixedClip(regionOutlines(shape, region));

const toMarkup = ({ css, children = [] }: Layer): string =>
  `<div xmlns="http://www.w3.org/1999/xhtml" style='position:absolute;inset:0;visibility:visible;` +
  `${css.replace(/['<&]/g, '')}'>${children.map(toMarkup).join('')}</div>`;

/** Shows layers over the element's border box, with whatever hangs up to `margin` pixels out of it. */
export function svgImage(
  { styles, borderRules }: BoxStyle,
  { width, height }: Shape,
  children: Layer[],
  margin: number,
): Styles {
  // It stands in for the element, for the layers to inherit from.
  const css = `inset:${px(margin)};visibility:hidden;color:${styles.color};background:${borderRules['background-color'] ?? styles.background}`;
  const size = `width="${width + 2 * margin}" height="${height + 2 * margin}"`;
  const svg = `${OPEN} ${size}><foreignObject ${size}>${toMarkup({ css, children })}</foreignObject></svg>`;
  return stretch(`url("${SVG}${encodeURIComponent(svg)}")`, margin);
}
