import type { Arrow } from '../../geometry/arrow.js';
import { SIDES } from '../../options/popover.js';

/** It is important, so that an author's `display: flex` does not show a closed popover. */
const HIDDEN = '{display:none!important}';

export const styles =
  ':host{position:fixed;box-sizing:border-box;width:max-content;max-width:min(20rem,100% - 8px);overflow:visible;' +
  'padding:6px 12px;border:1px solid #8888;border-radius:8px;box-shadow:0 2px 8px #0003;' +
  // It takes none of these from the heading, button or table cell that it is declared in.
  'text-align:start;text-indent:0;text-shadow:none;white-space:normal;word-break:normal;overflow-wrap:break-word;cursor:auto;' +
  `pointer-events:auto;-webkit-user-select:text;user-select:text}:host(:not(:popover-open))${HIDDEN}:host(:where([hidden]):not([hidden=until-found i]))${HIDDEN}`;

/** Hiding it would drop the focus that is inside. */
export const ANCHOR_UNSEEN = ':host(:not(:focus-within)){visibility:hidden!important}';

/** What is fixed would print on every page. */
export const onPaper = (css: string): string => `@media print{:host{position:absolute!important;${css}}}`;

const TYPE =
  'font-size font-weight font-style font-stretch font-variant-caps letter-spacing word-spacing text-transform';

/** Declarations that give a popover the type of the page's body, wherever it is declared. */
export function bodyType({ body, defaultView }: Document): string {
  if (!body || !defaultView) return '';
  const style = defaultView.getComputedStyle(body);
  const { fontFamily, fontSize, lineHeight } = style;
  // A body with the browser's own font leaves the choice to the element that holds the app.
  const family = /^("?Times( New Roman")?|serif|-webkit-standard)$/.test(fontFamily) ? 'inherit' : fontFamily;
  const declarations = TYPE.split(' ').map((name) => `${name}:${style.getPropertyValue(name)};`);
  return `${declarations.join('')}font-family:${family};line-height:${parseFloat(lineHeight) / parseFloat(fontSize) || 'normal'};`;
}

/** Makes the layers cover the arrow too. Their content boxes must stay empty: see `passBackground`. */
export const stretchLayers = ({ side, size }: Arrow, vertical: boolean): string =>
  `:host>:where(.sb-layer,.sb-holder){margin-${SIDES[side]}:-${size}px;padding-inline-end:${side % 2 === +vertical ? 0 : size}px}`;
