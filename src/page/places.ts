// No event says that an element has moved. So whatever hints at it wakes the element: a change of size or of an attribute,
// or an animation, on it or above it; or its leaving its place. It is then measured in each frame, until it rests.
import { ancestryOf, isElement, ownRoots } from './ancestry.js';
import { getOrMake } from './cache.js';
import { abort, callEach, each, type Stop } from './each.js';
import { outstanding } from './outstanding.js';
import type { Page } from './page.js';
import { scheduler } from './scheduler.js';
import { isSameRect, watchShift } from './shift-watch.js';

export interface PlaceListener {
  /** An element's box in the viewport has changed. It is called before the paint if that can be, and may read the layout. */
  onMove(): void;
  /** Something that may have restyled the element has ended. */
  onRest(element: Element): void;
}

interface Place {
  readonly element: Element;
  /** One for each call of `watch`. */
  readonly listeners: PlaceListener[];
  ancestry: Node[];
  rect?: DOMRect;
  stopShift?: Stop;
}

/** A node that is watched, for its own sake or for those inside it. */
interface Holder {
  readonly places: Set<Place>;
  readonly stop: Stop;
}

/** An element rests after this many frames with no change. */
const STILL_FRAMES = 3;
/** Scrolling has ended after this many milliseconds with no event. */
const SCROLL_PAUSE = 120;
const ANIMATION_EVENTS = ['transitionstart', 'transitionend', 'animationstart', 'animationend'];

const placesByPage = new WeakMap<Page, Places>();

/** Where a document's elements are. It stands apart from `Page`, since only arrows need it. */
export class Places {
  readonly #places = new Map<Element, Place>();
  readonly #holders = new Map<Node, Holder>();
  /** Each with the frames that it has been still for. */
  readonly #awake = new Map<Place, number>();
  /** Scrolling moves them in the viewport, which is no news. They are looked at when it ends. */
  readonly #scrolled = new Set<Node>();
  #scrollTimer?: ReturnType<typeof setTimeout>;
  /** Those whose attributes have just changed, each with the frames that have passed since. */
  readonly #edited = new Map<Element, number>();
  #isFrameAsked = false;
  #stopSettling?: Stop;

  static of(page: Page): Places {
    return getOrMake(placesByPage, page, () => new Places(page));
  }

  private constructor(private readonly page: Page) {}

  /** A listener must follow scrolling itself, if that matters to it while it goes on. */
  watch(element: Element, listener: PlaceListener): Stop {
    this.#stopSettling ??= outstanding.add(({ animations }) => (animations ? this.#catchUp() : []));
    const place = getOrMake(this.#places, element, () => ({ element, listeners: [], ancestry: [] }));
    place.listeners.push(listener);
    this.#setAncestry(place, ancestryOf(element));
    this.#wake([place]);
    return () => {
      place.listeners.splice(place.listeners.indexOf(listener), 1);
      if (!place.listeners.length) this.#forget(place);
    };
  }

  #forget(place: Place): void {
    place.stopShift?.();
    this.#setAncestry(place, []);
    this.#awake.delete(place);
    this.#places.delete(place.element);
    if (this.#places.size) return;
    this.#stopSettling!();
    this.#stopSettling = undefined;
  }

  #setAncestry(place: Place, ancestry: Node[]): void {
    for (const node of ancestry) getOrMake(this.#holders, node, () => this.#hold(node)).places.add(place);
    for (const node of place.ancestry) {
      if (ancestry.includes(node)) continue;
      const { places, stop } = this.#holders.get(node)!;
      places.delete(place);
      if (places.size) continue;
      stop();
      this.#holders.delete(node);
    }
    place.ancestry = ancestry;
  }

  #hold(node: Node): Holder {
    const places = new Set<Place>();
    if (!isElement(node)) return { places, stop: this.#listenTo(node) };
    const onEdit = (): void => {
      this.#edited.set(node, 0);
      this.#wake(places);
    };
    const onResize = (): void => {
      this.#wake(places);
      this.#measure(places);
    };
    const stops = [this.page.attributes.watch(node, onEdit), this.page.sizes.watchSoon(node, onResize)];
    return { places, stop: () => callEach(stops) };
  }

  /** These events do not leave the shadow root that they start in. */
  #listenTo(root: Node): Stop {
    const controller = new AbortController();
    const options = { capture: true, passive: true, signal: controller.signal };
    const onAnimation = ({ target }: Event): void => this.#wake(this.#within(target as Node));
    if (!ownRoots.has(root))
      for (const type of ANIMATION_EVENTS) root.addEventListener(type, onAnimation, options);
    root.addEventListener('scroll', ({ target }) => this.#onScroll(target as Node), options);
    if (root === this.page.document)
      this.page.view.addEventListener('resize', () => this.#wake(this.#within(root)), options);
    return () => abort(controller);
  }

  #within(node: Node): Iterable<Place> {
    return this.#holders.get(node)?.places ?? [];
  }

  #wake(places: Iterable<Place>): void {
    for (const place of places) {
      place.stopShift?.();
      place.stopShift = undefined;
      this.#awake.set(place, 0);
    }
    if (!this.#awake.size || this.#isFrameAsked) return;
    this.#isFrameAsked = true;
    scheduler.nextFrame(() => this.#onFrame());
  }

  /** Tells of those that have moved, each listener once, and returns them. */
  #measure(places: Iterable<Place>): Place[] {
    const moved = [...places].filter((place) => {
      const before = place.rect;
      place.rect = place.element.getBoundingClientRect();
      return !before || !isSameRect(before, place.rect);
    });
    each(new Set(moved.flatMap(({ listeners }) => listeners)), (listener) => listener.onMove());
    return moved;
  }

  #onFrame(): void {
    this.#isFrameAsked = false;
    this.#measureEditedLater();
    const moved = this.#measure(this.#awake.keys());
    for (const [place, frames] of this.#awake) this.#awake.set(place, frames + 1);
    this.#wake(moved);
    for (const [place, frames] of this.#awake) if (frames >= STILL_FRAMES) this.#rest(place);
  }

  /**
   * A script that animates an element may take its step after ours in each frame. A new watch has the element's size
   * reported once all have taken theirs, and what it holds is then measured again.
   */
  #measureEditedLater(): void {
    for (const [element, frames] of this.#edited) {
      scheduler.nextFrame(this.page.sizes.watch(element, () => {}));
      // The script may skip a frame.
      if (frames + 1 < STILL_FRAMES) this.#edited.set(element, frames + 1);
      else this.#edited.delete(element);
    }
  }

  #rest(place: Place): void {
    this.#awake.delete(place);
    this.#setAncestry(place, ancestryOf(place.element));
    this.#awaitShift(place);
    each(place.listeners, (listener) => listener.onRest(place.element));
  }

  #awaitShift(place: Place): void {
    place.stopShift?.();
    place.stopShift = watchShift(this.page, place.element, place.rect!, () => {
      if (place.ancestry.some((node) => this.#scrolled.has(node))) place.stopShift!();
      else this.#wake([place]);
    });
  }

  #onScroll(scroller: Node): void {
    if (!this.#holders.has(scroller)) return;
    this.#scrolled.add(scroller);
    clearTimeout(this.#scrollTimer);
    this.#scrollTimer = setTimeout(() => this.#afterScroll(), SCROLL_PAUSE);
  }

  #afterScroll(): void {
    const places = new Set([...this.#scrolled].flatMap((scroller) => [...this.#within(scroller)]));
    this.#scrolled.clear();
    this.#measure(places);
    for (const place of places) if (!this.#awake.has(place)) this.#awaitShift(place);
  }

  /** For `settled()`, which must look again if there was any news. */
  #catchUp(): Promise<void>[] {
    this.#wake(this.#measure(this.#places.values()));
    for (const { element, listeners } of this.#awake.keys())
      each(listeners, (listener) => listener.onRest(element));
    return this.#awake.size ? [Promise.resolve()] : [];
  }
}
