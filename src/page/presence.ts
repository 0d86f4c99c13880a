// An existing element has no `connectedCallback`, so this tells of its comings and goings.
import { isElement } from './ancestry.js';
import { each, type Stop } from './each.js';
import { scheduler } from './scheduler.js';
import { TreeIndex } from './tree-index.js';
import { WeakList } from './weak-list.js';

export interface Follower {
  readonly element: Element;
  /** The element has entered a page, left it, or moved in it. */
  moved(): void;
}

/** A template's content and a document with no window show nothing. */
export const isInPage = ({ isConnected, ownerDocument }: Element): boolean =>
  isConnected && ownerDocument.defaultView !== null;

/** It keeps no element alive that is out of the page. */
export class Presence {
  readonly #present = new TreeIndex<Follower>();
  readonly #absent = new WeakList<Follower>();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  #observed = new WeakSet<Node>();
  #isCheckAsked = false;

  constructor(private readonly document: Document) {}

  /** Calls `moved` when the element leaves the place that `ancestry` gives. */
  awaitMove(follower: Follower, ancestry: readonly Node[]): Stop {
    for (const node of ancestry) if (!node.parentNode) this.#observe(node);
    const remove = this.#present.add(follower, ancestry);
    return () => {
      remove();
      this.#askCheck();
    };
  }

  /** Calls `moved` when the element comes into a page. */
  awaitArrival(follower: Follower): Stop {
    this.#observe(this.document);
    this.#absent.add(follower);
    // It may be on its way into a shadow root or a frame that nobody observes yet.
    this.#askCheck();
    return () => {
      this.#absent.delete(follower);
      this.#askCheck();
    };
  }

  #observe(root: Node): void {
    if (this.#observed.has(root)) return;
    this.#observed.add(root);
    this.#observer.observe(root, { childList: true, subtree: true });
  }

  /** Tells of the moves that the observer has yet to report. */
  catchUp(): void {
    this.#onMutations(this.#observer.takeRecords());
  }

  #onMutations(records: MutationRecord[]): void {
    const moved = new Set<Follower>();
    for (const { removedNodes } of records)
      for (const node of removedNodes) for (const one of this.#present.within(node) ?? []) moved.add(one);
    each(moved, (follower) => follower.moved());
    if (this.#absent.size && records.some(({ addedNodes }) => [...addedNodes].some(isElement)))
      this.#reportArrivals();
  }

  #reportArrivals(): void {
    const arrived = this.#absent.list().filter(({ element }) => isInPage(element));
    each(arrived, (follower) => follower.moved());
  }

  #askCheck(): void {
    if (this.#isCheckAsked) return;
    this.#isCheckAsked = true;
    scheduler.nextFrame(() => {
      this.#reportArrivals();
      this.#isCheckAsked = false;
      if (this.#absent.size || this.#present.within(this.document)) return;
      this.#observer.disconnect();
      this.#observed = new WeakSet();
    });
  }
}
