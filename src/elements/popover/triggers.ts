// What opens and closes a popover, and what assistive technology is told. All of it ends with a signal.

interface Popover extends HTMLElement {
  open?: boolean;
}

/** Joins a popover to its anchor until `signal` aborts. */
type Link = (popover: Popover, anchor: Element, signal: AbortSignal) => void;

/** Milliseconds that the pointer has for cutting a corner on its way to the popover. */
const GRACE = 120;

let lastId = 0;

const write = (element: Element, name: string, value: string | null): void =>
  value ? element.setAttribute(name, value) : element.removeAttribute(name);

/** Gives an element an attribute for a while, unless its author has. */
function lend(element: Element, name: string, value: string, signal: AbortSignal): void {
  const own = element.getAttribute(name);
  write(element, name, own ?? value);
  signal.addEventListener('abort', () => write(element, name, own));
}

/** Adds the popover's id to a list of ids on the anchor, which others may edit meanwhile. */
function refer(popover: Popover, anchor: Element, name: string, signal: AbortSignal): void {
  const id = (popover.id ||= `squircle-popover-${++lastId}`);
  const ids = (): string[] => anchor.getAttribute(name)?.match(/\S+/g) ?? [];
  const others = (): string[] => ids().filter((other) => other !== id);
  if (ids().includes(id)) return;
  write(anchor, name, [...ids(), id].join(' '));
  signal.addEventListener('abort', () => write(anchor, name, others().join(' ')));
}

/** Whether a point lies in the gap between two elements: no further from either than they are apart. */
function isBetween({ x, y }: PointerEvent, pair: Element[]): boolean {
  const [a, b] = pair.map((element) => element.getBoundingClientRect());
  const gap = Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) + 1;
  return [a, b].every((box) => Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom) <= gap);
}

const hover: Link = (popover, anchor, signal) => {
  const pair = [anchor, popover];
  // Focus that a click left behind does not hold it open.
  let byKeyboard = false;
  let timer: ReturnType<typeof setTimeout>;

  function enter(event: Event): void {
    clearTimeout(timer);
    if (event.type === 'focusin') byKeyboard = (event.composedPath()[0] as Element).matches(':focus-visible');
    if (event.currentTarget === anchor) popover.open = true;
  }
  function leave(event: Event): void {
    clearTimeout(timer);
    if (event.type === 'focusout') byKeyboard = false;
    if (isBetween(event as PointerEvent, pair))
      anchor.ownerDocument.addEventListener('pointermove', leave, { signal, once: true });
    else
      timer = setTimeout(() => {
        popover.open &&= signal.aborted || byKeyboard || pair.some((element) => element.matches(':hover'));
      }, GRACE);
  }
  for (const element of pair) {
    for (const type of ['pointerenter', 'focusin']) element.addEventListener(type, enter, { signal });
    for (const type of ['pointerleave', 'focusout']) element.addEventListener(type, leave, { signal });
  }
  lend(popover, 'role', 'tooltip', signal);
  refer(popover, anchor, 'aria-describedby', signal);
};

const click: Link = (popover, anchor, signal) => {
  anchor.addEventListener(
    'click',
    (event) => event.composedPath().includes(popover) || (popover.open = !popover.open),
    { signal },
  );
  lend(popover, 'role', 'dialog', signal);
  if (!popover.hasAttribute('aria-label')) lend(popover, 'aria-labelledby', anchor.id, signal);
  lend(anchor, 'aria-haspopup', 'dialog', signal);
  lend(anchor, 'aria-expanded', 'false', signal);
  refer(popover, anchor, 'aria-controls', signal);
};

export const triggers: Record<string, Link | undefined> = { hover, click };

/** The open popovers that Escape can close, the newest last. */
const stack = new Set<Popover>();

/** Closes an open popover on Escape, or on a press outside it and its anchor. */
export const dismiss: Link = (popover, anchor, signal) => {
  const { ownerDocument } = popover;
  const close = (): boolean => (popover.open = false);
  stack.add(popover);
  signal.addEventListener('abort', () => stack.delete(popover));
  ownerDocument.addEventListener(
    'keydown',
    (event) => {
      const taken = event.defaultPrevented || event.isComposing;
      if (event.key !== 'Escape' || taken || [...stack].pop() !== popover) return;
      event.preventDefault(); // A modal dialog beneath stays open.
      close();
    },
    { signal },
  );

  // The document cannot see into a closed shadow root, so a press counts as outside until it is heard inside.
  let timer: ReturnType<typeof setTimeout>;
  const options = { signal, capture: true };
  for (const type of ['pointerdown', 'click']) {
    // A click with a count has had its pointerdown; one without is the keyboard's.
    const onPress = (event: Event): unknown =>
      (type === 'click' && (event as UIEvent).detail) || (timer = setTimeout(close));
    ownerDocument.addEventListener(type, onPress, options);
    for (const inside of [anchor, popover]) inside.addEventListener(type, () => clearTimeout(timer), options);
  }
};
