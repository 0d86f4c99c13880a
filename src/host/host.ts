import type { Drawing } from '../brush/drawing.js';
import type { Shape } from '../geometry/shape.js';
import { inBrowser } from '../options/in-browser.js';
import { ancestryOf } from '../page/ancestry.js';
import { getOrMake } from '../page/cache.js';
import { callEach, type Stop } from '../page/each.js';
import { type Member, Page } from '../page/page.js';
import { type Follower, isInPage } from '../page/presence.js';
import { type Job, scheduler } from '../page/scheduler.js';
import { HostRoot, mayTakeRoot } from './host-root.js';
import { HostStyles } from './host-styles.js';
import { keepingAnimations } from './keep-animations.js';

/** One thing that is done to an element: its box, a stroke, or holding the ink of another. The steps are a `Job`'s. */
export interface Part {
  /** The element is in a page. */
  connect?(page: Page): void;
  /** The element has left its page, or the part has been removed. It must let go of all that it watches. */
  disconnect(): void;
  /** It has been removed, and must take off what it left on while disconnected. */
  clear?(): void;
  canWait?(): boolean;
  readOptions?(): void;
  /** Our overrides are lifted meanwhile. It must write nothing. */
  readStyles(): void;
  measure?(): void;
  draw(late: boolean): void;
  check?(): void;
  /** The shape that it gives the element, at this size. */
  shapeAt?(width: number, height: number): Shape | undefined;
  /** The frame or ring that it draws round the element. It may read the layout. */
  surround?(): Drawing | undefined;
}

const hosts = new WeakMap<Element, Host>();

/** The one owner of all that we do to an element: its shadow root, its overridden styles, and the clean-up. */
export class Host implements Job, Member, Follower {
  readonly styles: HostStyles;
  root?: HostRoot;
  /** Set while the element is in a page and has any part. */
  page?: Page;
  /** The element, then its ancestors, while it is in a page. */
  ancestry: readonly Node[] = [];
  /** The element's computed style, from its first connection. */
  css!: CSSStyleDeclaration;
  /** The node whose box says whether the ink is in sight, and how it is scaled. It is the element, but for an arrow. */
  extent: Element;
  readonly #parts = new Set<Part>();
  #outlineListeners?: Set<() => void>;
  #stops: Stop[] = [];
  #isTag = false;
  #isRootRefused = false;
  #hasBeenInPage = false;

  static of(element: Element): Host {
    return getOrMake(hosts, element, () => new Host(element));
  }

  /** One of our tags brings its own root, and calls `moved` itself. */
  static ofTag(element: Element): Host {
    const host = Host.of(element);
    host.#isTag = true;
    return host;
  }

  private constructor(readonly element: Element) {
    this.styles = new HostStyles(element);
    this.extent = element;
  }

  get parts(): Part[] {
    return [...this.#parts];
  }

  /** Whether it has a shadow root of ours, or could take one. */
  get takesRoot(): boolean {
    return this.root !== undefined || (!this.#isRootRefused && mayTakeRoot(this.element));
  }

  /** Parts take each step in the order that they were added. */
  add(part: Part): void {
    this.#parts.add(part);
    if (this.page) {
      part.connect?.(this.page);
      this.invalidate();
    } else if (!this.#isTag) this.moved();
  }

  /** With the last part, the element is left as it was, but for an empty shadow root. */
  remove(part: Part): void {
    if (!this.#parts.delete(part)) return;
    if (this.page) part.disconnect();
    part.clear?.();
    this.#showStyles();
    this.finish();
    callEach(this.#outlineListeners ?? []);
    if (this.#parts.size) this.invalidate();
    else this.disconnect();
  }

  /** Calls `listener` when a part's `shapeAt` or `surround` may have changed. */
  watchOutline(listener: () => void): Stop {
    this.#outlineListeners ??= new Set();
    this.#outlineListeners.add(listener);
    return () => void this.#outlineListeners!.delete(listener);
  }

  useRoot(node: ShadowRoot): void {
    if (!this.root) this.#setRoot(new HostRoot(node));
  }

  /** Gives the element a shadow root if it can take one. To keep the animations inside it in their places takes time. */
  takeRoot({ keepAnimations = false } = {}): HostRoot | undefined {
    if (this.root || !this.takesRoot) return this.root;
    const attach = (): void => this.#setRoot(HostRoot.attach(this.element));
    if (keepAnimations) keepingAnimations(this.element, attach);
    else attach();
    return this.root;
  }

  /** Reads and draws again before the next paint. */
  readonly invalidate = (): void => {
    if (!this.page || !scheduler.read(this)) return;
    // A box that inherits from another must be read with that one's overrides off, and again when that one changes.
    const { watchers } = this.page.styles;
    const parent = watchers.at(this.element.parentNode);
    if (parent?.hasHeirs) parent.invalidate();
    if (watchers.at(this.element)?.hasHeirs)
      for (const child of this.element.children) watchers.at(child)?.invalidate();
  };

  /** Draws again before the next paint, from the styles that were last read. */
  readonly redraw = (): void => {
    if (this.page) scheduler.draw(this);
  };

  /** Does now all that is waiting to be done. */
  flush(): void {
    if (!this.page) return;
    scheduler.hurry(this);
    scheduler.flush({ measure: true });
  }

  /** Reads and draws again now, after a change that nothing announces. */
  refresh(): void {
    this.page?.styles.recheck(this.element.getRootNode());
    this.invalidate();
    this.flush();
  }

  moved(): void {
    this.disconnect();
    // A simulated DOM has nothing to paint, and an observer would outlive it.
    if (!inBrowser || !this.#parts.size) return;
    if (isInPage(this.element)) this.#connect();
    else if (!this.#isTag) this.#awaitArrival();
  }

  disconnect(): void {
    callEach(this.#stops.splice(0));
    if (!this.page) return;
    for (const part of [...this.#parts]) part.disconnect();
    scheduler.forget(this);
    this.page = undefined;
    this.ancestry = [];
  }

  canWait(): boolean {
    return !this.page?.media.isPrinting && [...this.#parts].every((part) => part.canWait?.());
  }

  readOptions(): void {
    this.styles.transition = /[1-9]/.test(this.css.transitionDuration) ? this.css.transition : '';
    this.#eachPart((part) => part.readOptions?.());
  }

  lift(): void {
    this.root?.showNamedChildren();
    this.styles.setLifted(true);
  }

  readStyles(): void {
    this.#eachPart((part) => part.readStyles());
  }

  restore(): void {
    this.styles.setLifted(false);
  }

  measure(): void {
    this.#eachPart((part) => part.measure?.());
  }

  draw(late: boolean): void {
    this.#eachPart((part) => part.draw(late));
    if (this.#outlineListeners) callEach(this.#outlineListeners);
  }

  check(): void {
    this.#eachPart((part) => part.check?.());
    this.#showStyles();
  }

  finish(): void {
    this.styles.releaseTransitions();
  }

  /** Another job of the same batch may have disconnected it, or removed a part. */
  #eachPart(step: (part: Part) => void): void {
    for (const part of [...this.#parts]) if (this.page && this.#parts.has(part)) step(part);
  }

  /** Has the browser work out the element's styles while its transitions are held. */
  #showStyles(): void {
    if (this.styles.holdsTransitions) this.css.getPropertyValue('border-radius');
  }

  #setRoot(root?: HostRoot): void {
    this.root = root;
    this.#isRootRefused = !root;
    if (root) this.styles.useRoot(root.node);
    this.invalidate();
  }

  #connect(): void {
    const page = Page.of(this.element.ownerDocument);
    this.page = page;
    this.#hasBeenInPage = true;
    this.ancestry = ancestryOf(this.element);
    this.css = page.view.getComputedStyle(this.element);
    this.#stops.push(page.join(this));
    if (!this.#isTag) this.#stops.push(page.presence.awaitMove(this, this.ancestry));
    this.styles.adopt();
    for (const part of this.#parts) part.connect?.(page);
    this.invalidate();
  }

  #awaitArrival(): void {
    const { element } = this;
    const documents = [...new Set([element.ownerDocument, document])].filter(
      ({ defaultView }) => defaultView,
    );
    for (const one of documents) this.#stops.push(Page.of(one).presence.awaitArrival(this));
    // A new element may go into a shadow root that nobody observes.
    if (!this.#hasBeenInPage) this.#stops.push(Page.of(document).sight.whenSeen(element, () => this.moved()));
  }
}
