// What opens and closes a popover from its anchor. All of it ends with a signal.
import { inBrowser } from '../../options/in-browser.js';

/** A popover, as a trigger sees it. */
export interface Target {
  element: HTMLElement;
  /** A trigger opened it, on the anchor that this one replaces. */
  byUser: boolean;
  isOpen(): boolean;
  /** `piece` is the line of a wrapped anchor that the pointer is on. */
  toggle(open: boolean, piece?: number): void;
}

/** Joins a popover to its anchor until `signal` aborts. */
type Trigger = (popover: Target, anchor: Element, signal: AbortSignal) => void;

/** Milliseconds that the pointer has for cutting a corner on its way to the popover. */
const GRACE = 120;

const OVERLAY = 'dialog,[popover],[role$=dialog],[role=menu]';

const distanceTo = ({ x, y }: MouseEvent, box: DOMRect): number =>
  Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom);

const pieceAt = (event: Event, anchor: Element): number =>
  [...anchor.getClientRects()].findIndex((box) => distanceTo(event as MouseEvent, box) <= 1);

/** Whether a point lies in the gap between two elements: no further from either than they are apart. */
function isBetween(event: MouseEvent, anchor: Element, popover: Element): boolean {
  const b = popover.getBoundingClientRect();
  return [...anchor.getClientRects()].some((a) => {
    const gap = Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) + 1;
    return [a, b].every((box) => distanceTo(event, box) <= gap);
  });
}

const hover: Trigger = (popover, anchor, signal) => {
  const pair = [anchor, popover.element];
  // Focus that a click left behind does not hold it open.
  let byKeyboard =
    popover.byUser && anchor.contains((anchor.getRootNode() as Document).querySelector(':focus-visible'));
  let openAtPress = false;
  let timer: ReturnType<typeof setTimeout>;

  // A modal dialog inside would go unseen, and keep the page inert.
  const isHeld = (): boolean =>
    byKeyboard ||
    pair.some((element) => element.matches(':hover')) ||
    !!popover.element.querySelector('dialog[open]');

  function closeSoon(): void {
    timer = setTimeout(() => {
      if (!isHeld()) popover.toggle(false);
    }, GRACE);
  }

  function enter(event: Event): void {
    if (event.type === 'focusin') {
      byKeyboard = (event.composedPath()[0] as Element).matches(':focus-visible');
      const from = (event as FocusEvent).relatedTarget as Element | null;
      // A dialog or a menu that is worked with the pointer moves focus unasked, and nothing would close it again.
      const isMeant = byKeyboard || !inBrowser || from?.closest(OVERLAY) === anchor.closest(OVERLAY);
      // Escape from inside hands focus back.
      if (!isMeant || popover.element.contains(from)) return;
    }
    clearTimeout(timer);
    if (event.currentTarget === anchor && !popover.isOpen()) popover.toggle(true, pieceAt(event, anchor));
  }
  function leave(event: Event): void {
    clearTimeout(timer);
    if (event.type === 'focusout') byKeyboard = false;
    if (isBetween(event as MouseEvent, anchor, popover.element))
      anchor.ownerDocument.addEventListener('pointermove', leave, { signal, once: true });
    else closeSoon();
  }
  // To the browser a press on the anchor is one outside, so a tap would close what it had just opened.
  function press(event: Event): void {
    if (event.type === 'pointerdown') openAtPress = popover.isOpen();
    else if (openAtPress && !popover.isOpen()) popover.toggle(true, pieceAt(event, anchor));
    if (event.type === 'click') openAtPress = false;
  }
  for (const element of pair) {
    for (const type of ['pointerenter', 'focusin']) element.addEventListener(type, enter, { signal });
    for (const type of ['pointerleave', 'focusout']) element.addEventListener(type, leave, { signal });
  }
  for (const type of ['pointerdown', 'pointerup', 'click'])
    anchor.addEventListener(type, press, { signal, capture: true });
  signal.addEventListener('abort', () => clearTimeout(timer));
  if (popover.byUser) closeSoon();
};

const click: Trigger = (popover, anchor, signal) => {
  // By the time of the click, the browser has closed it for a press outside.
  let openAtPress: boolean | undefined;
  const isHandled = (node: Partial<HTMLButtonElement>): boolean =>
    [node, node.popoverTargetElement, node.commandForElement].includes(popover.element);

  function toggle(event: Event): void {
    const wasOpen = ((event as UIEvent).detail ? openAtPress : undefined) ?? popover.isOpen();
    openAtPress = undefined;
    if (!event.composedPath().some(isHandled)) popover.toggle(!wasOpen, pieceAt(event, anchor));
  }
  anchor.addEventListener('pointerdown', () => (openAtPress = popover.isOpen()), { signal, capture: true });
  anchor.addEventListener('click', toggle, { signal });
};

export const triggers: Record<string, Trigger | undefined> = { hover, click };
