import { ancestryOf, isElement } from '../../../page/ancestry.js';
import { ANCESTORS, loosen, mayMatch, SELF } from '../../../page/selectors.js';
import type { SheetReader } from '../../../page/styles/sheet-reader.js';
import { type Change, scopeOf } from '../../../page/styles/watchers.js';
import { CROSSES_TREES } from '../syntax/subjects.js';
import type { Root } from '../watch/listener.js';
import type { RootWatcher } from '../watch/root-watcher.js';
import type { Depth } from './deciding-rules.js';

type Tree = Element | Root;

/** Declarations that ask for an element to be painted. */
export const ASKS =
  /--(squircle-(smoothing|shape|radius|border-shape)|brush|corner-shape(-\d+)?|border-shape-mark):/;
/** Rules from another tree can reach a part. */
const ASKED_BY_MARKUP =
  '[style*=corner- i],[style*=border-shape i],[style*="--squircle"],[style*="--brush"],[style*=inherit],[data-corner-shape],[part]';

const select = (tree: Tree, selector: string): Element[] => [
  ...(isElement(tree) && tree.matches(`:is(${selector})`) ? [tree] : []),
  ...tree.querySelectorAll(`:is(${selector})`),
];

/** Gathers the elements whose paint a change may have decided, from selectors alone: it reads no style. */
export class Candidates {
  /** A selector list for more elements to look at, with a comma before it. */
  extra = '';
  readonly #trees = new Set<Tree>();
  readonly #elements = new Set<Element>();

  constructor(
    private readonly roots: RootWatcher,
    private readonly sheets: SheetReader,
    private readonly isPainted: (element: Element) => boolean,
  ) {}

  add(node: Tree, depth: Depth): void {
    if (depth === 'descendants') this.#trees.add(node);
    if (isElement(node) && (depth === 'elements' || this.isPainted(node))) this.#elements.add(node);
  }

  /** Adds what a deciding rule may have begun or ceased to match. */
  follow(change: Change, depth: Depth): void {
    const selector = loosen(change.dependency, change.features);
    for (const subject of this.#subjectsOf(change, selector)) {
      if (!isElement(subject) || !mayMatch(subject, selector)) continue;
      // A rule that sets only a radius reaches many elements that nothing asks for.
      if (depth === 'descendants' || this.isPainted(subject) || this.#isAsked(subject))
        this.add(subject, depth);
    }
  }

  take(): Element[] {
    for (const tree of this.#withRenderedContent([...this.#trees].filter(({ isConnected }) => isConnected))) {
      for (const element of select(tree, this.#selectorFor(tree))) this.#elements.add(element);
      const edge = 'host' in tree && !isElement(tree) ? tree.host : tree;
      if (isElement(edge) && this.#isAskedFromInside(edge)) this.#elements.add(edge);
    }
    const elements = [...this.#elements];
    this.#trees.clear();
    this.#elements.clear();
    return elements;
  }

  #subjectsOf({ dependency, node, reach }: Change, selector: string): Node[] {
    if (reach === SELF) return [node];
    if (reach === ANCESTORS) return ancestryOf(node);
    const scope = scopeOf(node, reach) as Tree | null;
    if (!scope) return [];
    // A condition holds in every tree, and nothing says which of them the rule is from.
    const { conditions, text } = dependency.list;
    const trees =
      conditions.length || CROSSES_TREES.test(text) ? this.#withRenderedContent([scope]) : [scope];
    const safe = CSS.supports(`selector(${selector})`) ? selector : '*';
    const hosts = scope instanceof ShadowRoot && text.includes(':host') ? [scope.host] : [];
    return [...hosts, ...[...trees].flatMap((tree) => select(tree, safe))];
  }

  /** The trees, and those that are rendered inside them: shadow roots, and what is assigned to slots. */
  #withRenderedContent(trees: Tree[]): Set<Tree> {
    const all = new Set(trees);
    if (!this.roots.hasShadowRoots) return all;
    for (const tree of all) {
      for (const element of select(tree, '*')) {
        if (element.shadowRoot && this.roots.has(element.shadowRoot)) all.add(element.shadowRoot);
        if (element instanceof HTMLSlotElement)
          for (const assigned of element.assignedElements()) all.add(assigned);
      }
    }
    return all;
  }

  #askedIn(root: Node | null | undefined): string {
    return (root && this.sheets.of(root)?.selectorFor(ASKS)) ?? '';
  }

  #selectorFor(node: Node): string {
    return `${this.#askedIn(node.getRootNode())},${ASKED_BY_MARKUP}${this.extra}`;
  }

  #isAsked(element: Element): boolean {
    return element.matches(`:is(${this.#selectorFor(element)})`) || this.#isAskedFromInside(element);
  }

  /** By `:host` in its own shadow root, or by `::slotted()` in one that shows it. */
  #isAskedFromInside(element: Element): boolean {
    if (this.#askedIn(element.shadowRoot).includes(':host')) return true;
    for (let slot = element.assignedSlot; slot; slot = slot.assignedSlot)
      if (this.#askedIn(slot.getRootNode()).includes('::slotted')) return true;
    return false;
  }
}
