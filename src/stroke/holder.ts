import { negate, px } from '../box/css.js';
import type { Insets } from '../geometry/box.js';

/** An element over the border box and in front of the content, for a stroke to draw in. `holder` is the one that it had. */
export function placeHolder(slot: HTMLSlotElement, borders: Insets, holder?: HTMLElement): HTMLElement {
  if (!holder) {
    holder = Object.assign(slot.ownerDocument.createElement('div'), { ariaHidden: 'true' });
    slot.after(holder);
  }
  const css = `position:absolute;inset:${px(...negate(borders))};contain:layout;pointer-events:none;forced-color-adjust:none;print-color-adjust:exact`;
  if (holder.dataset.css !== css) holder.style.cssText = holder.dataset.css = css;
  return holder;
}
