// Follows the anchor that `for` names, and says when there is none.
import { quote } from '../../options/text.js';
import { Page } from '../../page/page.js';

/** Calls `check` when an id may have come or gone in the popover's root, until `signal` aborts. */
export function watchIds(popover: Element, check: () => void, signal: AbortSignal): void {
  const { ownerDocument } = popover;
  if (ownerDocument.defaultView)
    signal.addEventListener('abort', Page.of(ownerDocument).ids.watch(popover.getRootNode(), check));
}

export const isSelector = (id: string): boolean => /^[#.[]/.test(id);

export function warnOfMissing(popover: Element, id: string): void {
  const isOutside = popover.ownerDocument.getElementById(id) !== null;
  const hint = isSelector(id)
    ? ', not a selector'
    : isOutside
      ? ' in the same shadow root, or set anchor'
      : '';
  console.warn(
    `<${popover.localName}>: for cannot be ${quote(id)}. Use the id of an element${hint}.`,
    popover,
  );
}
