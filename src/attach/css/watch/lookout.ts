import { isElement } from '../../../page/ancestry.js';
import { importsOf, rulesOf } from '../../../page/styles/sheet-parts.js';
import type { ChangeListener, Root } from './listener.js';
import type { RootWatcher } from './root-watcher.js';

const OURS = /--(squircle-(smoothing|shape|radius)|brush|corner-shape)\s*:/;

/** Looks out for the first of our custom properties. Until there is one, a browser with `corner-shape` needs no more code. */
export class Lookout implements ChangeListener {
  readonly #roots: RootWatcher;
  readonly #onFound: () => void;
  readonly #searched = new WeakSet<CSSStyleSheet>();
  readonly #due = new Set<Root | CSSStyleSheet | CSSRule>();

  constructor(roots: RootWatcher, onFound: () => void) {
    this.#roots = roots;
    this.#onFound = onFound;
  }

  sheetsChanged(root?: Root): void {
    for (const one of root ? [root] : this.#roots.all()) if (this.#roots.has(one)) this.#searchSoon(one);
  }

  sheetReplaced(sheet: CSSStyleSheet): void {
    this.#searched.delete(sheet);
    this.#searchSoon(sheet);
  }

  ruleChanged(rule: CSSRule): void {
    this.#searchSoon(rule);
  }

  ruleExposed(rule: CSSRule): void {
    this.#searchSoon(rule);
  }

  /** Rules are searched whether or not they apply. */
  mediaChanged(): void {}

  treeAdded(node: Element | Root): void {
    if (isElement(node)) this.styleChanged(node);
    for (const element of node.querySelectorAll('[style*="--"],[data-corner-shape]'))
      this.styleChanged(element);
  }

  styleChanged(element: Element): void {
    if (OURS.test(element.getAttribute('style') ?? '') || element.hasAttribute('data-corner-shape'))
      this.#onFound();
  }

  elementChanged(element: Element): void {
    this.styleChanged(element);
  }

  #searchSoon(place: Root | CSSStyleSheet | CSSRule): void {
    if (!this.#due.size) queueMicrotask(() => this.#searchDue());
    this.#due.add(place);
  }

  #searchDue(): void {
    const places = [...this.#due];
    this.#due.clear();
    if (places.some((place) => this.#holdsOurs(place))) this.#onFound();
  }

  #holdsOurs(place: Root | CSSStyleSheet | CSSRule | null): boolean {
    if (!place) return false;
    if ('styleSheets' in place)
      return [...place.styleSheets, ...place.adoptedStyleSheets].some((sheet) => this.#holdsOurs(sheet));
    if (place instanceof CSSImportRule) return this.#holdsOurs(place.styleSheet);
    if (place instanceof CSSRule) return OURS.test(place.cssText);
    const rules = this.#searched.has(place) ? importsOf(place) : rulesOf(place);
    if (rules.length) this.#searched.add(place);
    return [...rules].some((rule) => this.#holdsOurs(rule));
  }
}
