import { isElement, ownRoots } from '../../../page/ancestry.js';
import { importsOf } from '../../../page/styles/sheet-parts.js';
import { WeakList } from '../../../page/weak-list.js';
import type { InlineStyles } from './inline-styles.js';
import type { CurrentListener, Root } from './listener.js';
import { after } from './wrap.js';
import { OWN_TAGS } from '../../own-tags.js';

/** These change what an element inherits, or which trees' rules reach it, with no selector that names them. */
const TREE_ATTRIBUTES = ['slot', 'name', 'part', 'exportparts', 'dir'];
const SHEET_ATTRIBUTES = ['media', 'disabled', 'rel', 'href', 'type', 'title'];

const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeOldValue: true,
  attributeFilter: ['style', 'data-corner-shape', ...TREE_ATTRIBUTES, ...SHEET_ATTRIBUTES],
};

const ownsSheet = (node: Node | null): boolean => node !== null && 'sheet' in node;

const holdsSheet = (node: Node): boolean =>
  ownsSheet(node) || (isElement(node) && node.querySelector('style,link') !== null);

/** Finds the document's open shadow roots, and reports the changes to the DOM of each. */
export class RootWatcher {
  readonly #listener: CurrentListener;
  readonly #inline?: InlineStyles;
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #roots = new WeakList<Root>();
  readonly #known = new WeakSet<Root>();

  /** `inline` is for a browser that lacks `corner-shape`. */
  constructor(listener: CurrentListener, inline?: InlineStyles) {
    this.#listener = listener;
    this.#inline = inline;
  }

  start(document: Document): void {
    // By the next microtask, a root of ours is known as such.
    after(Element, 'attachShadow', 'value', (host) => queueMicrotask(() => this.#enterRootOf(host)));
    this.#enter(document);
    // The parser may have paused between a host and the template that declares its root.
    document.addEventListener('DOMContentLoaded', () => this.#meetAllIn(document));
  }

  has(root: Root): boolean {
    return this.#known.has(root);
  }

  /** The roots that have been seen and are still alive. */
  all(): Root[] {
    return this.#roots.list();
  }

  get hasShadowRoots(): boolean {
    return this.#roots.size > 1;
  }

  #enterRootOf(host: Element): void {
    const root = host.shadowRoot;
    if (root && !ownRoots.has(root) && !host.matches(OWN_TAGS)) this.#enter(root);
  }

  #enter(root: Root): void {
    if (!this.#known.has(root)) {
      this.#known.add(root);
      this.#roots.add(root);
      this.#observer.observe(root, OBSERVED);
      for (const type of ['load', 'error', 'transitionstart', 'transitionend', 'animationend'])
        root.addEventListener(type, (event) => this.#onEvent(event, root), true);
    }
    this.#listener()?.sheetsChanged(root);
    this.#search(root);
  }

  #search(node: Element | Root): void {
    this.#listener()?.treeAdded(node);
    this.#meetAllIn(node);
  }

  #meetAllIn(node: Element | Root): void {
    if (isElement(node)) this.#meet(node);
    for (const element of node.querySelectorAll('*')) this.#meet(element);
  }

  #meet(element: Element): void {
    this.#inline?.noteElement(element);
    this.#enterRootOf(element);
  }

  #onEvent({ type, target, propertyName }: Event & Partial<TransitionEvent>, root: Root): void {
    if (!isElement(target)) return;
    if (ownsSheet(target)) this.#listener()?.sheetsChanged(root);
    // WebKit lists a sheet whose imports are still loading, and applies none of it until they have.
    const { sheet } = target as Partial<HTMLStyleElement>;
    if (sheet && importsOf(sheet).length) this.#listener()?.treeAdded(root);
    // A radius that grows from 0 is not there yet when its rule first matches.
    if (type === 'animationend' || propertyName?.endsWith('radius')) this.#listener()?.elementChanged(target);
  }

  #onMutations(records: MutationRecord[]): void {
    const listener = this.#listener();
    /** Each `style` attribute that has changed, as it was before. */
    const styles = new Map<HTMLElement, string>();
    for (const { target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      const element = target as HTMLElement;
      if (
        ownsSheet(target) ||
        ownsSheet(target.parentNode) ||
        [...addedNodes, ...removedNodes].some(holdsSheet)
      )
        listener?.sheetsChanged(target.isConnected ? (target.getRootNode() as Root) : undefined);
      if (attributeName === 'style' && !styles.has(element)) styles.set(element, oldValue ?? '');
      if (attributeName === 'data-corner-shape') listener?.elementChanged(element);
      if (TREE_ATTRIBUTES.includes(attributeName!)) listener?.treeAdded(element);
      for (const node of addedNodes) if (isElement(node)) this.#search(node);
    }
    for (const [element, before] of styles) {
      if ('style' in element) this.#inline?.restore(element, before);
      this.#inline?.noteElement(element);
      listener?.styleChanged(element, before);
    }
  }
}
