// Where an annotation's nodes go. None may be a sibling of the element, or change its layout.
import { ancestryOf, isElement } from '../page/ancestry.js';
import { keepingAnimations } from '../page/keep-animations.js';
import { adopt } from '../page/sheets.js';
import { styleForcer } from '../stroke/force.js';
import { unseenNode } from '../stroke/holder.js';

/** Elements that show no child of ours, or for which one would be part of their value. */
const CHILDLESS =
  'img,input,textarea,select,option,video,audio,canvas,iframe,embed,object,progress,meter,hr,br,table,thead,tbody,tfoot,tr,' +
  '[contenteditable],[contenteditable] *,svg,svg *,math,math *';
/** The slot comes between the element and its children, so it hands on what they often `inherit`. */
const SLOT = 'slot{box-sizing:inherit;border-radius:inherit;background:inherit;text-decoration:inherit}';
const BOX =
  'position:absolute;width:0;height:0;overflow-anchor:none;pointer-events:none;contain:size layout;print-color-adjust:exact';

/** An element that holds more than this many is not searched. */
const MOST_SEARCHED = 200;

const roots = new WeakMap<Element, ShadowRoot>();
/** How many annotations each host has, and what they have made of it. */
const users = new WeakMap<
  Element,
  { count: number; forced: Record<string, string>; force: ReturnType<typeof styleForcer> }
>();

/** A shadow root, so that the element's children stay as the author left them. Not every element can take one. */
function rootOf(element: Element): ShadowRoot | undefined {
  // A custom element may attach its own later, and a shadow root would hide a child that names a slot.
  if (!roots.has(element) && !element.localName.includes('-') && !element.matches('[is],:has(>[slot])')) {
    try {
      keepingAnimations(element, () => {
        const root = element.attachShadow({ mode: 'open' });
        root.append(element.ownerDocument.createElement('slot'));
        adopt(root, [SLOT]);
        roots.set(element, root);
      });
    } catch {
      // It is of a kind that takes none, or has one already.
    }
  }
  return roots.get(element);
}

/** A child that has no box, and keeps `node` out of the page's selectors, markup and copied text. */
function wrapped(node: HTMLElement): HTMLElement {
  const wrapper = unseenNode(node);
  const root = wrapper.attachShadow({ mode: 'open' });
  root.append(node);
  adopt(root, [':host{all:unset!important;display:contents!important}']);
  return wrapper;
}

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** What `Holders` must know of the page's styles. */
export interface Place {
  host: Element;
  /** Something is to lie behind the content. */
  isBehindUsed: boolean;
  isStatic: boolean;
  /** It, or something in it, would move if it were positioned. */
  mustStayStatic: boolean;
  /** A node behind its content would be behind its background too. */
  isFlat: boolean;
}

/** A mark outside such an element could be covered by it, or be left behind as it moves or scrolls. */
function keepsMarksInside(element: Element): boolean {
  const { position, zIndex, overflowX, transform } = getComputedStyle(element);
  return /absolute|fixed|sticky/.test(position) || zIndex + overflowX + transform !== 'autovisiblenone';
}

/** Whether a static element may hold one that is placed against an ancestor. */
function holdsAbsolute(element: Element): boolean {
  const inside = [...element.querySelectorAll<HTMLElement>('*')];
  return (
    inside.length > MOST_SEARCHED ||
    inside.some(
      (node) =>
        getComputedStyle(node).position === 'absolute' && !element.contains(node.offsetParent ?? null),
    )
  );
}

/** The element itself, or if that would hide or clip a mark, the nearest ancestor that can hold one. */
export function placeFor(element: Element, isBehindUsed: boolean): Place {
  function canHold(host: Element): unknown {
    if (host.matches(CHILDLESS)) return false;
    if (host === element && getComputedStyle(host).overflowX !== 'visible') return false;
    if (rootOf(host) || keepsMarksInside(host)) return true;
    // A child of ours would upset `:last-child`. But further out, a highlight could go behind a background.
    if (host !== element) return isBehindUsed && host !== element.parentNode;
    return isBehindUsed || users.has(host) || !host.firstElementChild || !rootOf(parentOf(host)!);
  }
  let host = element;
  while (parentOf(host) && !canHold(host)) host = parentOf(host)!;
  const css = getComputedStyle(host);
  const isStatic = css.position === 'static';
  const mustStayStatic = isStatic && (css.inset !== 'auto' || holdsAbsolute(host));
  return { host, isBehindUsed, isStatic, mustStayStatic, isFlat: isStatic || css.zIndex === 'auto' };
}

/** The element and its ancestors, short of its host. */
export function belowHost(element: Element, host: Element): Element[] {
  const ancestry = ancestryOf(element);
  return ancestry.slice(0, ancestry.indexOf(host)).filter(isElement);
}

/** Declarations that make a mark as visible as its element, where it does not inherit that from the host. */
export function visibilityOf(element: Element, host: Element): string {
  // A closed `details` hides what it holds with no style to show for it.
  const isShut = host.checkVisibility?.() && !element.checkVisibility();
  const opacity = belowHost(element, host).reduce(
    (product, node) => product * +getComputedStyle(node).opacity,
    +!isShut,
  );
  return `opacity:${opacity};visibility:${getComputedStyle(element).visibility};`;
}

/** Two empty nodes at one point, in front of the content and behind it. */
export class Holders {
  readonly front: HTMLElement;
  readonly behind: HTMLElement;
  readonly #parent: ParentNode;
  /** What the parent is given for each that is used. */
  readonly #children: HTMLElement[];

  /** Only if something will lie behind the content does the host become a stacking context. */
  constructor(readonly place: Place) {
    const { host, isBehindUsed, mustStayStatic } = place;
    this.front = unseenNode(host);
    this.behind = unseenNode(host);
    const root = rootOf(host);
    this.#parent = root ?? host;
    this.#children = [this.front, ...(isBehindUsed ? [this.behind] : [])].map((node) =>
      root ? node : wrapped(node),
    );
    if (!users.has(host)) users.set(host, { count: 0, forced: {}, force: styleForcer(host) });
    users.get(host)!.count++;
    // Unlike an override, this rule gives way to any `position` that the page sets later.
    if (root && place.isStatic && !mustStayStatic) {
      adopt(root, [SLOT, ':host{position:relative}']);
      place.isStatic = false;
    }
  }

  /** Makes the host what the nodes need it to be, and puts them in it, or back if a script has replaced its children. */
  update(visibility: string, behindText = 'z-index:-1'): void {
    const { host, isBehindUsed, isFlat, isStatic, mustStayStatic } = this.place;
    // With no insets a node stays where it would be in the flow, and so moves with a host that is static.
    const css = `${BOX};${mustStayStatic ? '' : 'top:0;left:0;'}${visibility}`;
    this.front.style.cssText = css;
    this.behind.style.cssText = css + behindText;
    // Another annotation may be the reason that the host is no longer static, and may leave first.
    const { forced, force } = users.get(host)!;
    if (isStatic && !mustStayStatic) forced.position = 'relative';
    if (isBehindUsed && isFlat) forced.isolation = 'isolate';
    if (forced.position ?? forced.isolation) force(forced);
    const [front, behind] = this.#children;
    if (front.parentNode === this.#parent) return;
    // In the flow, the two are at one point only side by side.
    if (mustStayStatic) this.#parent.prepend(front);
    else this.#parent.append(front);
    // Firefox paints it with the line of a phrase that it falls on, so it must come before them all.
    if (behind) this.#parent.prepend(behind);
  }

  remove(): void {
    const { host } = this.place;
    const shared = users.get(host)!;
    for (const child of this.#children) child.remove();
    if (--shared.count) return;
    users.delete(host);
    shared.force();
    if (this.#parent !== host) adopt(this.#parent as ShadowRoot, [SLOT]);
  }
}
