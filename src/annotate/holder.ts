// Where an annotation's nodes go. None may be a sibling of the element, or change its layout.
import { adopt } from '../page/sheets.js';
import { styleForcer } from '../stroke/force.js';

/** Elements that show no child of ours, or for which one would be part of their value. */
const CHILDLESS =
  'img,input,textarea,select,option,video,audio,canvas,iframe,embed,object,progress,meter,hr,br,table,thead,tbody,tfoot,tr,' +
  '[contenteditable],[contenteditable] *,svg,svg *,math,math *';
/** The slot comes between the element and its children, so it hands on what they often `inherit`. */
const SLOT = 'slot{box-sizing:inherit;border-radius:inherit;background:inherit;text-decoration:inherit}';
const BOX =
  'all:initial;position:absolute;top:0;left:0;width:0;height:0;pointer-events:none;color:inherit;color-scheme:inherit;visibility:inherit;direction:inherit;contain:size layout;print-color-adjust:exact';

const roots = new WeakMap<Element, ShadowRoot>();
/** How many annotations each host has, and what they have made of it. */
const users = new WeakMap<
  Element,
  { count: number; position: boolean; stacking: boolean; force: ReturnType<typeof styleForcer> }
>();

/** A shadow root, so that the element's children stay as the author left them. Not every element can take one. */
function rootOf(element: Element): ShadowRoot | undefined {
  // A custom element may attach its own later, and a shadow root would hide a child that names a slot.
  if (!roots.has(element) && !element.localName.includes('-') && !element.matches('[is],:has(>[slot])')) {
    try {
      const root = element.attachShadow({ mode: 'open' });
      root.append(element.ownerDocument.createElement('slot'));
      adopt(root, [SLOT]);
      roots.set(element, root);
    } catch {
      // It is of a kind that takes none, or has one already.
    }
  }
  return roots.get(element);
}

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** What `Holders` must know of the page's styles. */
export interface Place {
  host: Element;
  isStatic: boolean;
  /** A node behind its content would be behind its background too. */
  isFlat: boolean;
}

/** The element itself, or if that would hide or clip a mark, the nearest ancestor that can hold one. */
export function placeFor(element: Element): Place {
  let host = element;
  const clips = (): boolean => host === element && getComputedStyle(host).overflowX !== 'visible';
  const wouldBeSibling = (): boolean => host === element.parentNode && !rootOf(host);
  while (parentOf(host) && (host.matches(CHILDLESS) || clips() || wouldBeSibling())) host = parentOf(host)!;
  const { position, zIndex } = getComputedStyle(host);
  return { host, isStatic: position === 'static', isFlat: zIndex === 'auto' };
}

/** Two empty nodes at one point, in front of the content and behind it. */
export class Holders {
  readonly front: HTMLElement;
  readonly behind: HTMLElement;
  readonly #parent: ParentNode;

  /** Only if something will lie behind the content does the host become a stacking context. */
  constructor(
    readonly place: Place,
    private readonly isBehindUsed: boolean,
  ) {
    const { host } = place;
    [this.front, this.behind] = ['', ';z-index:-1'].map((css) => {
      const node = host.ownerDocument.createElement('span');
      node.style.cssText = BOX + css;
      node.ariaHidden = 'true';
      return node;
    });
    this.#parent = rootOf(host) ?? host;

    // Another annotation may be the reason that the host is no longer static, and may leave first.
    const shared = users.get(host) ?? {
      count: 0,
      position: false,
      stacking: false,
      force: styleForcer(host),
    };
    users.set(host, shared);
    shared.count++;
    const position = shared.position || place.isStatic;
    const stacking = shared.stacking || (isBehindUsed && place.isFlat);
    if (position !== shared.position || stacking !== shared.stacking)
      shared.force({ ...(position && { position: 'relative' }), ...(stacking && { 'z-index': '0' }) });
    Object.assign(shared, { position, stacking });
    this.restore();
  }

  /** Puts the nodes back if a script has replaced the host's children. */
  restore(): void {
    if (this.front.parentNode === this.#parent) return;
    this.#parent.append(this.front);
    // Firefox paints it with the line of a phrase that it falls on, so it must come before them all.
    if (this.isBehindUsed) this.#parent.prepend(this.behind);
  }

  remove(): void {
    const { host } = this.place;
    const shared = users.get(host)!;
    this.front.remove();
    this.behind.remove();
    if (!--shared.count && users.delete(host)) shared.force();
  }
}
