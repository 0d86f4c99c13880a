// Follows the anchor that `for` names.
import { Page } from '../../page/page.js';

/** Calls `check` when an id may have come or gone in the popover's root, until `signal` aborts. */
export function watchIds(popover: Element, check: () => void, signal: AbortSignal): void {
  const { ownerDocument } = popover;
  if (ownerDocument.defaultView)
    signal.addEventListener('abort', Page.of(ownerDocument).ids.watch(popover.getRootNode(), check));
}
