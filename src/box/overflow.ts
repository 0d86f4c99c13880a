// What an element's `overflow` asks of its paint.
import type { Declarations } from '../host/declarations.js';
import { scrolls } from './css.js';

/** The styles of the element's `::before` and `::after`, where it has them. */
export const generatedBy = (element: Element): CSSStyleDeclaration[] =>
  ['::before', '::after']
    .map((pseudo) => getComputedStyle(element, pseudo))
    .filter(({ content }) => !/^(none|normal|)$/.test(content));

/**
 * Whether no inner box may take the element's `overflow` over. It would lose the grip that resizes it, or the keys
 * that scroll it while it has the focus. Nor is a stroke, which has no exact curve to keep, worth a scroller's, or
 * worth letting a `::before` out or cutting off a `fixed` descendant.
 */
export const needsOverflow = (
  element: Element,
  css: CSSStyleDeclaration,
  stroked: boolean,
  fixed?: boolean,
): boolean =>
  css.overflow !== 'visible' &&
  (css.resize !== 'none' ||
    ((scrolls(css) || (stroked && (fixed || generatedBy(element).length > 0))) &&
      element.matches(`${stroked ? '' : '[tabindex]'}:not(squircle-popover)`)));

/** Lets a border image show through the track of a scrollbar, unless the author has styled that. */
export function clearTrack(element: Element): Declarations | undefined {
  const [css, bar] = [undefined, '::-webkit-scrollbar'].map((pseudo) => getComputedStyle(element, pseudo));
  if (scrolls(css) && css.scrollbarColor === 'auto' && !/\d/.test(bar.width + bar.height))
    return { 'scrollbar-color': '#888a #0000' };
}
