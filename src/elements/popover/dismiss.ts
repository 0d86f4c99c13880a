// Escape and a press outside, for where the browser cannot be left to close a popover.

/** The popovers that hear Escape here, the newest last. */
const stack = new Set<Element>();

/** What else is open that the browser closes on Escape. */
const othersOpen = (popover: Element): HTMLElement[] =>
  [popover.ownerDocument, popover.getRootNode() as ShadowRoot]
    .flatMap((root) => [...root.querySelectorAll<HTMLElement>(':is(dialog:modal,:popover-open)')])
    .filter((other) => other !== popover && other.popover !== 'manual');

/** Without close watchers, WebKit closes a popover and a modal dialog with one Escape. */
export const ordersEscape = (): boolean => 'CloseWatcher' in window;

function requestClose(dialog: HTMLDialogElement): void {
  if (dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
}

export function closeOnEscape(popover: Element, close: () => void, signal: AbortSignal): void {
  const beneath = othersOpen(popover);
  let timer: ReturnType<typeof setTimeout>;
  stack.add(popover);
  signal.addEventListener('abort', () => {
    stack.delete(popover);
    clearTimeout(timer);
  });

  function onKey(event: KeyboardEvent): void {
    const isTaken = event.isComposing || event.defaultPrevented;
    if (event.key !== 'Escape' || isTaken || [...stack].pop() !== popover) return;
    const others = othersOpen(popover);
    const above = others.filter((other) => !beneath.includes(other));
    const dialog = above.at(-1);
    if (dialog && (ordersEscape() || !above.every((other) => other.matches(':modal')))) return;
    // The browser must not close a second thing.
    if (others.length) event.preventDefault();
    if (dialog) requestClose(dialog as HTMLDialogElement);
    // As with the browser's own, the page can cancel the key, but to stop its propagation changes nothing.
    else
      timer = setTimeout(() => {
        if (others.length || !event.defaultPrevented) close();
      });
  }
  popover.ownerDocument.defaultView!.addEventListener('keydown', onKey, { signal, capture: true });
}

export function closeOnPress(
  popover: Element,
  anchor: Element,
  close: () => void,
  signal: AbortSignal,
): void {
  const options = { signal, capture: true };
  let timer: ReturnType<typeof setTimeout>;
  signal.addEventListener('abort', () => clearTimeout(timer));
  // The document cannot see into a closed shadow root, so a press counts as outside until it is heard inside.
  for (const type of ['pointerdown', 'click']) {
    // A click with a count has had its pointerdown; one without is the keyboard's.
    const onPress = (event: Event): void => {
      if (type !== 'click' || !(event as UIEvent).detail) timer = setTimeout(close);
    };
    popover.ownerDocument.addEventListener(type, onPress, options);
    for (const inside of [anchor, popover]) inside.addEventListener(type, () => clearTimeout(timer), options);
  }
}
