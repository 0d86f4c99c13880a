// What an element's `overflow` asks of its paint.
import { hasSquareTrack } from '../page/traits.js';
import { scrolls } from './css.js';
import type { Declarations } from './style.js';

/** Whether the element has a grip to resize it by, or takes focus and scrolls by keyboard. Either needs its own `overflow`. */
export const needsOverflow = (element: Element, css: CSSStyleDeclaration): boolean =>
  (css.resize !== 'none' && css.overflow !== 'visible') ||
  (scrolls(css) && element.matches('[tabindex]:not(squircle-popover)'));

/** Lets a border image show through the track of a scrollbar that the author has not coloured. */
export const clearTrack = (css: CSSStyleDeclaration): Declarations | undefined =>
  hasSquareTrack() && scrolls(css) && css.scrollbarColor === 'auto'
    ? { 'scrollbar-color': '#888a #0000' }
    : undefined;
