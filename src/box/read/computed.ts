import { type BoxValues, isBorderOption } from '../../options/box.js';
import type { Declarations } from '../../host/declarations.js';
import { hasCornerShape } from '../../page/capabilities.js';
import { px, sidesOf } from '../css.js';
import type { Depth } from '../style.js';

/** What is read of every element that the native tier may not draw, with the values of one that has no style. */
const UNSTYLED: Declarations = {
  'border-style': 'none',
  'box-shadow': 'none',
  overflow: 'visible',
  position: '',
  'outline-style': 'none',
  'background-color': '',
  'background-image': 'none',
  'background-clip': '',
  'backdrop-filter': '',
  'border-image-source': '',
  'mask-image': '',
  contain: '',
  'content-visibility': '',
};

export const hasBorderOption = (options: object): boolean => Object.keys(options).some(isBorderOption);

/** Reads what painting depends on, and no more: each read costs, and some force layout. Gives the depth that it took. */
export function readComputed(
  css: CSSStyleDeclaration,
  options: BoxValues,
  depth: Depth,
): [Declarations, Depth] {
  const computed: Declarations = { ...UNSTYLED, 'border-width': '0px', 'border-color': '' };
  const read = (...names: string[]): void =>
    names.forEach((name) => (computed[name] = css.getPropertyValue(name)));
  read('display', 'writing-mode', 'border-radius');
  // WebKit leaves the `calc()` off a pill's radius.
  computed['border-radius'] = computed['border-radius'].replaceAll('infinity * 1px', '1e7px');
  if (depth === 'least' && hasCornerShape && !hasBorderOption(options)) return [computed, depth];

  read(...Object.keys(UNSTYLED));
  for (const name of ['backdrop-filter', 'mask-image'])
    computed[name] ||= css.getPropertyValue(`-webkit-${name}`);
  const { borderColor } = options;
  if (computed['border-style'] !== 'none' || hasBorderOption(options)) read('border-width', 'border-color');
  // A canvas knows nothing of the element's colour.
  if (borderColor) computed['border-color'] = borderColor.join(' ').replaceAll('currentcolor', css.color);
  if (computed['outline-style'] !== 'none') read('outline-width', 'outline-color', 'outline-offset', 'color');
  return [computed, depth === 'least' ? 'usual' : depth];
}

/** Under CSS `zoom`, Firefox 129 gives a border's widths as they are on screen. `clientTop` shows whether it has. */
export function unzoomBorder(element: Element, computed: Declarations): void {
  const zoom = element.currentCSSZoom ?? 1;
  if (zoom === 1) return;
  const widths = sidesOf(computed['border-width']);
  const isTop = (width: number): boolean => Math.abs(element.clientTop - width) <= 0.5;
  if (!isTop(widths[0]) && isTop(widths[0] / zoom))
    computed['border-width'] = px(...widths.map((width) => width / zoom));
}
