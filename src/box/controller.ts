import type { Shape } from '../geometry/shape.js';
import type { BoxValues, TierName } from '../options/box.js';
import { inBrowser } from '../options/in-browser.js';
import type { Table, Values } from '../options/table.js';
import { ancestryOf } from '../page/ancestry.js';
import { isAnimating } from '../page/animations.js';
import { can } from '../page/capabilities.js';
import { remember } from '../page/cache.js';
import { sharpness } from '../page/sharpness.js';
import * as schedule from '../page/schedule.js';
import { watchSight } from '../page/sight.js';
import { watchSize } from '../page/sizes.js';
import { doubtSheets, fading, pinchScale, watchContainers, watchPage } from '../page/style-changes.js';
import { noteVariables } from '../page/style-rules.js';
import { type Watcher, watcherOf } from '../page/watchers.js';
import type { Bitmap } from './bitmap/bitmaps.js';
import type { Bitmaps } from './bitmap/everyday.js';
import { choose, shapeOf, type Size, type StylePaints, type TierPaint } from './choose-tier.js';
import { snap } from './css.js';
import { readContext } from './read-context.js';
import { readOptions, type Reading } from './read-options.js';
import { type Depth, readStyles, readTransition } from './read-styles.js';
import { type BoxContext, type BoxStyle, type Declarations, toBoxStyle } from './style.js';
import type { Surface } from './surface.js';
import type { Means } from './tier.js';

/** Something drawn along the edge, in front of the content: a brush stroke. */
export interface Decoration<V> {
  /** The options as the element's own paint should take them. Missing while its code is on the way. */
  adjust?(values: V): V;
  /** Called while styles are read, so it must write nothing. Returns whether there is anything to draw. */
  read(values: V, css: CSSStyleDeclaration): boolean;
  /** Called after each read and each resize, often with nothing new. Returns the tier that drew. */
  draw(input: { values: V; boxStyle: BoxStyle; shape: Shape; slot?: HTMLSlotElement }): TierName;
  /** The element has left the page, or has nothing to draw. `draw` may follow again. */
  stop(): void;
}

/** How an element that is not one of our tags differs from one. */
export interface Adapter {
  /** Adds to what was read. Returns what else its style rests on, and what makes that style in place of `toBoxStyle`. */
  read(
    computed: Declarations,
    context: BoxContext,
    values: BoxValues,
    css: CSSStyleDeclaration,
  ): [key: string, typeof toBoxStyle];
  /** Gets a surface that can show `paint`. Returns `false` if the element must be read again first. */
  prepare(paint: TierPaint): boolean;
  /** The properties that the author's `!important` keeps from being forced. */
  pinned: string[];
  /** Reads whether the paint has taken effect. Returns whether more has turned out to be pinned. */
  check(style: BoxStyle, css: CSSStyleDeclaration): boolean;
}

export interface BoxSetup<T extends Table> {
  table: T;
  /** An option's value from a property, attribute or config. */
  given(name: string): unknown;
  surface: Surface;
  /** Left out for an element that always has a stroke. */
  bitmaps?: Bitmaps;
  decoration?: Decoration<Values<T>>;
  /** Called before each draw. For a larger shape than it was given, it must make the layers as large. */
  reshape?(shape: Shape, values: Values<T>): Shape;
  adapter?: Adapter;
}

/** Paint for this size suits most boxes, so a first guess made before layout is seldom painted again. */
const GUESS = 256;

const paintsByStyle = new Map<string, StylePaints>();
const connected = new Set<BoxController<Table>>();

/** A tier that handed down can now serve. */
function retry(): void {
  paintsByStyle.clear();
  connected.forEach((controller) => controller.invalidate());
}

/** Keeps one element painted: reads its options and styles, follows its size, and hands a tier's paint to its surface. */
export class BoxController<T extends Table> implements schedule.Job, Watcher {
  /** The border box in pixels, once known. */
  size?: Size;
  ancestry: Node[] = [];
  relative = false;
  #tier: TierName = 'fallback';
  #css!: CSSStyleDeclaration;
  #depth: Depth = 'least';
  #reading?: Reading<T>;
  #transition = '';
  #paints?: StylePaints;
  #paint?: TierPaint;
  #bitmap?: Bitmap;
  /** How much transforms and CSS zoom enlarge it, in whole steps. */
  #zoom = 1;
  /** Set if it was read while hidden, when not every browser works out an option's colour or length. */
  #stopSight?: () => void;
  /** Whether a new size needs nothing drawn. */
  #suits?: (size: Size) => boolean;
  /** The properties that were read, and that the paint overrides. */
  #hidden: string[] = [];
  #stopSize?: () => void;
  #stopPage?: () => void;

  constructor(
    readonly element: Element,
    readonly setup: BoxSetup<T>,
  ) {}

  /** The tier that draws, with all waiting work done. */
  get tier(): TierName {
    schedule.hurry(this);
    if (this.#stopSize && !this.size) schedule.draw(this);
    schedule.flush({ measure: true });
    return this.#tier;
  }

  get inspects(): boolean {
    return this.#depth === 'detailed';
  }

  connect(): void {
    const view = this.element.ownerDocument.defaultView;
    // A simulated DOM, or a document with no window, has no sizes and nothing to paint.
    if (this.#stopSize || !view || !inBrowser) return;
    schedule.start();
    this.ancestry = ancestryOf(this.element);
    // Removing an iframe disconnects nothing in it.
    if (view !== window) view.addEventListener('pagehide', this);
    this.#watchSize();
    this.#stopPage = watchPage(this);
    connected.add(this as BoxController<Table>);
    this.invalidate();
  }

  disconnect(): void {
    this.#stopSize = void this.#stopSize?.();
    this.#stopPage = void this.#stopPage?.();
    this.#stopSight = void this.#stopSight?.();
    (this.ancestry.at(-1) as Document | undefined)?.defaultView?.removeEventListener('pagehide', this);
    this.ancestry = [];
    this.size = this.#paint = undefined;
    this.#bitmap = void this.#bitmap?.release(this.#redraw);
    connected.delete(this as BoxController<Table>);
    schedule.forget(this);
    this.setup.decoration?.stop();
  }

  handleEvent({ persisted }: PageTransitionEvent): void {
    if (!persisted) this.disconnect();
  }

  /** Reads and draws again before the next paint. */
  invalidate(): void {
    if (!this.#stopSize || !schedule.read(this)) return;
    // A box that inherits from another must be read with that one's overrides off, and again when that one changes.
    const parent = watcherOf(this.element.parentNode) as BoxController<Table> | undefined;
    if (parent && parent.#paints?.style.inherited) parent.invalidate();
    if (this.#paints?.style.inherited)
      for (const child of this.element.children) watcherOf(child)?.invalidate();
  }

  /** Reads and draws again now. */
  refresh(): void {
    if (!inBrowser) return;
    doubtSheets(this.element.getRootNode());
    this.invalidate();
    schedule.flush({ measure: true });
  }

  measure(): void {
    const { offsetWidth: width, offsetHeight: height } = this.element as HTMLElement;
    if (width && height && !this.#paints?.style.inline) this.size ??= { width, height };
  }

  readOptions(): void {
    const { table, given, surface } = this.setup;
    const before = this.#reading?.complaints;
    this.#css = this.element.ownerDocument.defaultView!.getComputedStyle(this.element);
    const inline = this.element.getAttribute('style') ?? '';
    noteVariables(inline);
    this.#reading = readOptions(table, given, this.element, this.#css, surface.isStyled(this.#css));
    this.relative = this.#reading.relative || /\d(cq|[sdl]?v[whibm])/.test(inline);
    this.#transition = readTransition(this.#css);
    watchContainers(this);
    for (const complaint of this.#reading.complaints) {
      if (!before?.includes(complaint))
        console.warn(`<${this.element.localName}>: ${complaint}`, this.element);
    }
  }

  canWait(): boolean {
    const { top, bottom } = this.element.getBoundingClientRect();
    const { decoration, table, given } = this.setup;
    // A border that options ask for takes room.
    const urgent = decoration ?? Object.keys(table).some((name) => name.startsWith('border') && given(name));
    return !urgent && Math.max(-bottom, top - innerHeight) > innerHeight / 16;
  }

  lift(): void {
    this.setup.surface.lift(this.#transition);
  }

  readStyles(): void {
    const { element, ancestry } = this;
    const { surface, decoration, reshape, adapter } = this.setup;
    const { values, key } = this.#reading!;
    const stroked = decoration?.read(values, this.#css) ?? false;
    this.#stopSight = void this.#stopSight?.();
    // A block is read again sooner, as it gets a size. A phrase never does.
    if ((stroked || this.relative) && element.checkVisibility?.() === false)
      this.#stopSight = watchSight(element, () => this.invalidate());
    if (this.#depth === 'least' && (stroked || reshape)) this.#depth = 'usual';
    const [computed, depth] = readStyles(this.#css, values as BoxValues, this.#depth);
    const eased = surface.ease(computed, this.#hidden);
    // Listing animations is slow, so a first read does so only if the style may have started one.
    const animating = Boolean(
      eased ||
      ((this.#paints || this.#transition || this.#css.animationName !== 'none') && isAnimating(element)) ||
      (fading.size && ancestry.some((node) => fading.has(node))),
    );
    const context = {
      ...readContext(ancestry, this.#css, computed, (this.#depth = depth), stroked),
      eased,
      animating,
    };
    const [own, toStyle = toBoxStyle] =
      adapter?.read(computed, context, values as BoxValues, this.#css) ?? [];
    this.#paints = remember(
      paintsByStyle,
      [
        key,
        own,
        !decoration?.adjust,
        devicePixelRatio,
        Object.values(computed),
        JSON.stringify(Object.values(context)),
      ].join(),
      () => ({
        style: toStyle((decoration?.adjust?.(values) ?? values) as BoxValues, computed, context),
        bySize: new Map(),
      }),
      100,
    );
    if (animating) schedule.readNext(this);
  }

  restore(): void {
    this.setup.surface.restore();
  }

  draw(late: boolean): void {
    if (!this.#paints) return;
    const { surface, decoration, reshape, adapter } = this.setup;
    const { style } = this.#paints;
    // If a hidden box gained or lost an inner box, it would lose its scroll position.
    if (!this.size && this.#paint && style.clips && !style.inline) return (this.#suits = undefined);
    const { width, height } = this.size ?? { width: GUESS, height: GUESS };
    const own = shapeOf(style, width, height);
    const shape = reshape?.(own, this.#reading!.values) ?? own;
    const paint = this.#choose(shape);
    if (paint.undecided) this.#depth = style.complete ? 'detailed' : 'usual';
    if (paint.undecided || adapter?.prepare(paint) === false) return this.invalidate();

    if (paint !== this.#paint || surface !== this.setup.surface) this.#show(paint, style, late);
    this.#tier = paint.tier;
    if (!style.stroked) decoration?.stop();
    else if (this.size || style.inline) {
      const { slot } = this.setup.surface;
      this.#tier = decoration!.draw({ values: this.#reading!.values, boxStyle: style, shape, slot });
    }
  }

  check(): void {
    if (this.#paint && this.setup.adapter?.check(this.#paints!.style, this.#css)) schedule.draw(this);
  }

  settle(): (() => void) | undefined {
    const release = this.setup.surface.settle();
    if (release) void this.#css.borderRadius; // Makes the browser work out styles.
    return release;
  }

  readonly #redraw = (): void => schedule.drawSoon(this);

  #choose(shape: Shape): TierPaint {
    const paints = this.#paints!;
    const { bitmaps, adapter, reshape } = this.setup;
    const means: Means = { bitmaps, pinned: adapter?.pinned ?? [], retry };
    let [paint, suits] = choose(paints, shape, means);
    const { image } = paint;
    const scale = devicePixelRatio * sharpness(this.#zoom * pinchScale());
    // A radius stands in only while many boxes first show. Between one image and the next it would flicker.
    const urgent = Boolean(!paint.meanwhile || !schedule.isCrowded() || this.#paint?.force['border-image']);
    const take = (scale: number): Bitmap | undefined =>
      bitmaps!.take(image!, scale, this.element, this.#redraw, urgent);
    const bitmap = image && (this.size || suits) ? (take(scale) ?? take(devicePixelRatio)) : undefined;
    if (bitmap !== this.#bitmap) this.#bitmap?.release(this.#redraw);
    this.#bitmap = bitmap;
    if (image && !bitmap)
      [paint, suits] = this.size
        ? choose(paints, shape, { ...means, noBitmap: true })
        : [{ tier: paint.tier, force: paints.style.optionRules }];
    this.#suits = paints.style.stroked || reshape ? undefined : suits;
    return bitmap?.shownBy(paint) ?? paint;
  }

  #show(paint: TierPaint, { computed }: BoxStyle, late: boolean): void {
    const layoutOf = (paint?: TierPaint): string => `${paint?.force['border-width']}${!paint?.content}`;
    // A new size now would be a ResizeObserver loop error, so it is taken in the next frame.
    if (late && layoutOf(paint) !== layoutOf(this.#paint)) {
      const stop = this.#stopSize;
      stop?.();
      requestAnimationFrame(() => this.#stopSize === stop && this.#watchSize());
    }
    this.setup.surface.show((this.#paint = paint));
    this.#hidden = Object.keys(paint.force).filter((name) => computed[name]);
  }

  #watchSize(): void {
    this.#stopSize = watchSize(this.element, ({ inlineSize, blockSize }) => {
      const had = this.size;
      const style = this.#paints?.style;
      const [width, height] = style?.vertical ? [blockSize, inlineSize] : [inlineSize, blockSize];
      this.size = width || height ? { width: snap(width), height: snap(height) } : undefined;
      const zoom = this.#zoom;
      if (!had && width && (this.#bitmap || !(this.#suits || can().cornerShape)))
        this.#zoom = sharpness(this.element.getBoundingClientRect().width / width);
      if (!this.size || zoom !== this.#zoom || !this.#suits?.(this.size)) schedule.draw(this);
      // With no size it may have become inline, and once it has one, it is no longer that, hidden or boxless.
      if (
        had
          ? !this.size
          : this.size && (this.#stopSight || /none|contents|inline$/.test(style?.computed.display ?? ''))
      )
        this.invalidate();
    });
  }
}
