import { isElement } from '../../../page/ancestry.js';
import { outstanding } from '../../../page/outstanding.js';
import { importsOf, rulesOf } from '../../../page/styles/sheet-parts.js';
import { mayDropBorderShape } from '../syntax/declarations.js';
import { fetchText } from './fetch-text.js';
import type { ChangeListener, Root } from './listener.js';
import type { RootWatcher } from './root-watcher.js';
import type { Sources } from './sources.js';

const OURS = /--(squircle-(smoothing|shape|radius|(brush-)?border-shape)|brush|corner-shape)\s*:/;

/**
 * Looks out for the first of our custom properties, or the first `border-shape` that the browser has dropped. Until there is
 * one, a browser with `corner-shape` needs no more code.
 */
export class Lookout implements ChangeListener {
  readonly #roots: RootWatcher;
  readonly #onFound: () => void;
  readonly #sources?: Sources;
  readonly #searched = new WeakSet<CSSStyleSheet>();
  readonly #due = new Set<Root | CSSStyleSheet | CSSRule>();

  /** `sources` is for a browser that lacks `border-shape`. */
  constructor(roots: RootWatcher, onFound: () => void, sources?: Sources) {
    this.#sources = sources;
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
    for (const element of node.querySelectorAll('[style*="--"],[style*=border-shape i],[data-corner-shape]'))
      this.styleChanged(element);
  }

  styleChanged(element: Element): void {
    const text = element.getAttribute('style') ?? '';
    if (OURS.test(text) || mayDropBorderShape(text) || element.hasAttribute('data-corner-shape'))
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
    if (this.#sources?.hasBorderShape || places.some((place) => this.#holdsOurs(place))) this.#onFound();
  }

  #holdsOurs(place: Root | CSSStyleSheet | CSSRule | null): boolean {
    if (!place) return false;
    if ('styleSheets' in place)
      return [...place.styleSheets, ...place.adoptedStyleSheets].some((sheet) => this.#holdsOurs(sheet));
    if (place instanceof CSSImportRule) return this.#holdsOurs(place.styleSheet);
    if (place instanceof CSSRule) return OURS.test(place.cssText);
    const rules = this.#searched.has(place) ? importsOf(place) : rulesOf(place);
    if (this.#sources && rules.length && !this.#searched.has(place))
      outstanding.track(this.#searchText(place));
    if (rules.length) this.#searched.add(place);
    return [...rules].some((rule) => this.#holdsOurs(rule));
  }

  async #searchText({ href, ownerNode }: CSSStyleSheet): Promise<void> {
    const text = href ? await fetchText(href, ownerNode).catch(() => '') : ownerNode?.textContent;
    if (mayDropBorderShape(text ?? '')) this.#onFound();
  }
}
