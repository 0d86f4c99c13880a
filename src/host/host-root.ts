import { ownRoots } from '../page/ancestry.js';

/** A custom element may attach its own root later, and an editor needs its caret in its own tree. */
const CONTAINER =
  ':is(div,span,p,section,article,aside,blockquote,header,footer,main,nav,body,h1,h2,h3,h4,h5,h6):not([is],[contenteditable])';

const hasNamedChildren = (element: Element): boolean => element.querySelector(':scope>[slot]') !== null;

/** Whether the element could take a shadow root and come to no harm. One with a closed root shows only by trying. */
export const mayTakeRoot = (element: Element): boolean =>
  !element.shadowRoot && element.matches(CONTAINER) && !hasNamedChildren(element);

/** Chrome and Safari find no place for the caret in an empty editor whose shadow root draws anything. */
export const isEditor = (element: Element): boolean =>
  element.hasAttribute('contenteditable') && element.matches(':read-write:not(squircle-popover)');

/** A shadow root of ours. It holds our nodes, so that the element's children stay as the author left them. */
export class HostRoot {
  /** Shows the children. */
  readonly slot: HTMLSlotElement;
  #slots: HTMLSlotElement[];

  /** Gives an existing element a root, unless it has one. Tools that export a page as an image copy only an open one. */
  static attach(element: Element): HostRoot | undefined {
    let root: HostRoot;
    try {
      root = new HostRoot(element.attachShadow({ mode: 'open' }));
    } catch {
      return;
    }
    // A root cannot be taken off, so this outlasts whatever needed it.
    new MutationObserver(() => root.showNamedChildren()).observe(element, { childList: true });
    return root;
  }

  constructor(readonly node: ShadowRoot) {
    this.slot = node.appendChild(node.ownerDocument.createElement('slot'));
    this.#slots = [this.slot];
    ownRoots.add(node);
  }

  /**
   * Some libraries set `slot` on ordinary children, and a shadow root would hide those. This puts a slot for each name
   * beside the main one, where the first child of that name stands.
   */
  showNamedChildren(): void {
    const { host, ownerDocument } = this.node;
    if (!hasNamedChildren(host)) return;
    const shown = [...host.childNodes].filter(
      (node) => node.nodeType === 1 || (node.nodeType === 3 && node.nodeValue!.trim()),
    );
    const names = [...new Set([...shown.map((node) => (node as Element).slot ?? ''), ''])];
    if (names.join() === this.#slots.map(({ name }) => name).join()) return;
    for (const slot of this.#slots) if (slot !== this.slot) slot.remove();
    this.#slots = names.map((name) =>
      name ? Object.assign(ownerDocument.createElement('slot'), { name }) : this.slot,
    );
    this.slot.before(...this.#slots.slice(0, names.indexOf('')));
    this.slot.after(...this.#slots.slice(names.indexOf('') + 1));
  }
}
