import { negate, px } from '../box/css.js';
import type { BoxStyle } from '../box/style.js';

/** Searching, copying and assistive technology pass over it. */
export const unseenNode = ({ ownerDocument }: Element, tag = 'span'): HTMLElement =>
  Object.assign(ownerDocument.createElement(tag), { inert: true });

/** An element over the border box and in front of the content, for a stroke to draw in. In a `contained` box it stays inside the border, or it would make scrollbars. `holder` is the one that it had. */
export function placeHolder(
  slot: HTMLSlotElement,
  { widths, inline, clips }: BoxStyle,
  contained: boolean,
  holder?: HTMLElement,
): HTMLElement {
  holder ??= unseenNode(slot, 'div');
  // A badge or a menu lies over a stroke, as it does over a border. Content that is clipped lies under it.
  const [put, order] =
    clips || inline
      ? (['after', Node.DOCUMENT_POSITION_FOLLOWING] as const)
      : (['before', Node.DOCUMENT_POSITION_PRECEDING] as const);
  if (slot.compareDocumentPosition(holder) !== order) slot[put](holder);
  // On a phrase it is a point. With any height, it would change how columns are balanced.
  const css = `position:absolute;inset:${contained ? 0 : px(...negate(widths))};${inline ? 'width:0;height:0;' : ''}contain:layout;overflow-anchor:none;pointer-events:none;forced-color-adjust:none;print-color-adjust:exact`;
  if (holder.dataset.css !== css) holder.style.cssText = holder.dataset.css = css;
  return holder;
}
