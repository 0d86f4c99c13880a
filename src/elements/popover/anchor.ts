// Follows the anchor that `for` names, and says when there is none.
import { quote } from '../../options/text.js';

/** One observer tells every popover that an id may have come or gone. */
const watchers = new Set<() => void>();
/** It is made out here, since a closure made in `watchIds` would keep the first popover alive. */
const checkAll = (): void => watchers.forEach((check) => check());
let observer: MutationObserver | undefined;

/** Calls `check` when an id may have come or gone in `root`, until `signal` aborts. */
export function watchIds(root: Node, check: () => void, signal: AbortSignal): void {
  observer ??= new MutationObserver(checkAll);
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['id'] });
  watchers.add(check);
  signal.addEventListener('abort', () => watchers.delete(check) && !watchers.size && observer!.disconnect());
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
