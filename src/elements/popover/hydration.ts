// React warns of any attribute that its server did not render, so a popover writes none until React has looked.

const POLL = 50;
/** Milliseconds after which markup is taken to be none of React's, as that of `dangerouslySetInnerHTML` is. */
const PATIENCE = 3000;

/** React 17 and later mark their root, and each node that they have made or hydrated, with such a key. */
const hasKey = (node: Node, start: string): boolean => Object.keys(node).some((key) => key.startsWith(start));

function awaitsReact(element: Element): boolean {
  if (hasKey(element, '__reactFiber$')) return false;
  for (let node = element.parentNode; node; node = node.parentNode)
    if (hasKey(node, '__reactContainer$')) return true;
  return element.closest('astro-island[ssr]') !== null;
}

/** Module scripts run between the end of parsing and `DOMContentLoaded`, and one of them may hydrate the page. */
function isStarting(page: Document): boolean {
  const [timing] = (page.defaultView?.performance.getEntriesByType?.('navigation') ??
    []) as PerformanceNavigationTiming[];
  return page.readyState !== 'complete' && timing?.domContentLoadedEventStart === 0;
}

/**
 * Whether `elements` may yet be hydrated. If so, `done` is called once they have been, or the user acts.
 * Aborting `signal` ends the wait.
 */
export function waitForHydration(
  page: Document,
  elements: () => Element[],
  done: () => void,
  signal: AbortSignal,
): boolean {
  const isPending = (): boolean => isStarting(page) || elements().some(awaitsReact);
  if (!isPending()) return false;
  let left = PATIENCE;
  const check = (): void => {
    if (!isPending() || left <= 0) done();
  };
  const timer = setInterval(() => {
    left -= POLL;
    check();
  }, POLL);
  signal.addEventListener('abort', () => clearInterval(timer));
  page.addEventListener('DOMContentLoaded', check, { signal });
  // A `popovertarget` button is about to need the attribute.
  page.addEventListener('click', done, { signal, capture: true });
  return true;
}
