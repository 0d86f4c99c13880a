// What an element's `overflow` asks of its paint.
import { scrolls } from './css.js';
import type { Declarations } from './style.js';

/**
 * Whether no inner box may take the element's `overflow` over. It would lose the grip that resizes it, or the keys
 * that scroll it while it has the focus. Nor is a stroke, which has no exact curve to keep, worth a scroller's.
 */
export const needsOverflow = (element: Element, css: CSSStyleDeclaration, stroked: boolean): boolean =>
  (css.resize !== 'none' && css.overflow !== 'visible') ||
  (scrolls(css) && element.matches(`${stroked ? '' : '[tabindex]'}:not(squircle-popover)`));

/** Lets a border image show through the track of a scrollbar, unless the author has styled that. */
export function clearTrack(element: Element): Declarations | undefined {
  const [css, bar] = [undefined, '::-webkit-scrollbar'].map((pseudo) => getComputedStyle(element, pseudo));
  if (scrolls(css) && css.scrollbarColor === 'auto' && !/\d/.test(bar.width + bar.height))
    return { 'scrollbar-color': '#888a #0000' };
}
