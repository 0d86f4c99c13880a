import { parentAbove } from './shape-reader.js';
import { BORDER_SHAPE } from '../syntax/declarations.js';
import { BORDER_MARK, borderShapeWinner, withInline } from '../syntax/marks.js';
import type { InlineStyles } from '../watch/inline-styles.js';

const MARK = new RegExp(`^\\d ${BORDER_SHAPE}\\s+([^]*\\S)`);

/** What `border-shape` would compute to, from an element's mark and its `style` attribute. It is `''` for none. */
export function borderShapeOf(element: Element, css: CSSStyleDeclaration, inline: InlineStyles): string {
  const read = (name: string): string => css.getPropertyValue(name).trim();
  const winner = borderShapeWinner(inline.declarationsOf(element as HTMLElement));
  const [, value = ''] = MARK.exec(withInline(BORDER_MARK, winner, read)) ?? [];
  const parent = /^inherit$/i.test(value) && parentAbove(element);
  if (parent) return borderShapeOf(parent, getComputedStyle(parent), inline);
  return /^(none|inherit|initial|unset|revert|)$/i.test(value) ? '' : value;
}
