import type { Shape } from '../geometry/shape.js';
import type { BoxValues, TierName } from '../options/box.js';
import type { Table, Values } from '../options/table.js';
import { isVertical, snap } from './css.js';
import { type BoxStyle, type BoxContext, type Styles, toBoxStyle } from './style.js';
import { remember } from '../page/cache.js';
import { type TierPaint, choose, type StylePaints, shapeOf, type Size } from './choose-tier.js';
import { readOptions, type Reading } from './read-options.js';
import { isAnimating, mayBeBare, readContext, readStyles, readTransition } from './read-styles.js';
import * as schedule from '../page/schedule.js';
import { watchSize } from '../page/sizes.js';
import type { Surface } from './surface.js';
import { ancestryOf, noteResize, watchPage } from '../page/style-changes.js';

/** Something drawn along the edge, in front of the content: a brush stroke. */
export interface Decoration<V> {
  /** The options as the element's own paint should take them. */
  adjust(values: V): V;
  /** Called while styles are read, so it must write nothing. Returns whether there is anything to draw. */
  read(values: V, style: CSSStyleDeclaration): boolean;
  /** Called after each read and each resize, often with nothing new. Returns the tier that drew. */
  draw(input: { values: V; boxStyle: BoxStyle; shape: Shape; holder: HTMLElement }): TierName;
  /** The element has left the page, or has nothing to draw. `draw` may follow again. */
  stop(): void;
}

export interface BoxSetup<T extends Table> {
  table: T;
  /** An option's value from a property, attribute or config. */
  given(name: string): unknown;
  surface: Surface;
  decoration?: Decoration<Values<T>>;
  /** Called before each draw. For a larger shape than it was given, it must make the layers as large. */
  reshape?(shape: Shape, values: Values<T>): Shape;
  /** Adds to the styles that were read, and gives what makes a box style of them in place of `toBoxStyle`. */
  adaptStyle?(styles: Styles, values: BoxValues, style: CSSStyleDeclaration): typeof toBoxStyle;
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
export class BoxController<T extends Table> implements schedule.Job {
  /** The border box in pixels, once known. */
  size?: Size;
  #tier: TierName = 'fallback';
  #style!: CSSStyleDeclaration;
  #ancestry: Node[] = [];
  #reading?: Reading<T>;
  #transition = '';
  #vertical = false;
  #stylePaints?: StylePaints;
  #tierPaint?: TierPaint;
  /** Whether a new size needs nothing drawn. */
  #suits?: (size: Size) => boolean;
  #hidden: string[] = [];
  #stopSize?: () => void;
  #stopPage?: () => void;

  constructor(
    readonly element: Element,
    readonly setup: BoxSetup<T>,
  ) {}

  /** The tier that draws, with all waiting work done. */
  get tier(): TierName {
    if (this.#stopSize && !this.size) schedule.draw(this);
    schedule.flush({ measure: true });
    return this.#tier;
  }

  connect(): void {
    const view = this.element.ownerDocument.defaultView;
    // A simulated DOM, or a document with no window, has no sizes and nothing to paint.
    if (this.#stopSize || !view?.ResizeObserver || !globalThis.CSS?.supports) return;
    schedule.start();
    this.#style = view.getComputedStyle(this.element);
    this.#ancestry = ancestryOf(this.element);
    // Removing an iframe disconnects nothing in it.
    if (view !== window) view.addEventListener('pagehide', this);
    this.#watchSize();
    connected.add(this as BoxController<Table>);
    this.invalidate();
  }

  disconnect(): void {
    this.#stopSize = void this.#stopSize?.();
    this.#stopPage = void this.#stopPage?.();
    (this.#ancestry.at(-1) as Document | undefined)?.defaultView?.removeEventListener('pagehide', this);
    this.#ancestry = [];
    this.size = undefined;
    connected.delete(this as BoxController<Table>);
    schedule.forget(this);
    this.setup.decoration?.stop();
  }

  handleEvent({ persisted }: PageTransitionEvent): void {
    if (!persisted) this.disconnect();
  }

  /** Reads and draws again before the next paint. */
  invalidate(): void {
    if (this.#stopSize) schedule.read(this);
  }

  /** Reads and draws again now. */
  refresh(): void {
    this.invalidate();
    schedule.flush({ measure: true });
  }

  measure(): void {
    const { offsetWidth: width, offsetHeight: height } = this.element as HTMLElement;
    if (width && height && !this.#stylePaints?.boxStyle.inline) this.size ??= { width, height };
  }

  readOptions(): void {
    const { table, given, surface } = this.setup;
    const before = this.#reading?.complaints;
    this.#reading = readOptions(table, given, this.element, this.#style, surface.isStyled(this.#style));
    this.#transition = readTransition(this.#style);
    for (const complaint of this.#reading.complaints) {
      if (!before?.includes(complaint))
        console.warn(`<${this.element.localName}>: ${complaint}`, this.element);
    }
  }

  lift(): void {
    this.setup.surface.lift(this.#transition);
  }

  readStyles(): void {
    const { surface, decoration, reshape, adaptStyle } = this.setup;
    const { values, key } = this.#reading!;
    const alone = !(decoration ?? reshape ?? adaptStyle);
    const styles = readStyles(this.#style, values as BoxValues, alone);
    const makeStyle = this.setup.adaptStyle?.(styles, values as BoxValues, this.#style) ?? toBoxStyle;
    const context: BoxContext = {
      ...readContext(this.element, this.#ancestry, mayBeBare(values as BoxValues, styles, alone)),
      easing: surface.ease(styles, this.#hidden),
      stroked: decoration?.read(values, this.#style) ?? false,
    };
    this.#vertical = isVertical(styles['writing-mode']);
    const identity = [
      key,
      devicePixelRatio,
      Object.values(styles),
      Object.values(context),
      surface.watches,
      makeStyle === toBoxStyle,
    ].join();
    this.#stylePaints = remember(
      paintsByStyle,
      identity,
      () => ({
        boxStyle: makeStyle((decoration?.adjust(values) ?? values) as BoxValues, styles, context),
        bySize: new Map(),
      }),
      100,
    );
    if (context.easing || isAnimating(this.element)) this.invalidate();
  }

  restore(): void {
    this.setup.surface.restore();
  }

  draw(late: boolean): void {
    if (!this.#stylePaints) return;
    const { surface, decoration, reshape } = this.setup;
    const { boxStyle } = this.#stylePaints;
    const { width, height } = this.size ?? { width: GUESS, height: GUESS };
    const own = shapeOf(boxStyle, width, height);
    const shape = reshape?.(own, this.#reading!.values) ?? own;
    const [tierPaint, suits] = choose(surface.tiers, this.#stylePaints, shape, retry);
    this.#suits = boxStyle.stroked || reshape ? undefined : suits;
    if (tierPaint !== this.#tierPaint) this.#show(tierPaint, boxStyle, late);
    this.#watchPage(
      this.#hidden.length > 0 || this.#reading!.relative || boxStyle.inline || !surface.watches,
    );
    this.#tier = tierPaint.tier;
    if (!boxStyle.stroked) decoration?.stop();
    else if (this.size || boxStyle.inline) {
      this.#tier = decoration!.draw({
        values: this.#reading!.values,
        boxStyle,
        shape,
        holder: surface.holder(boxStyle),
      });
    }
  }

  settle(): (() => void) | undefined {
    const release = this.setup.surface.settle();
    if (release) void this.#style.borderRadius; // Makes the browser work out styles.
    return release;
  }

  #show(tierPaint: TierPaint, boxStyle: BoxStyle, late: boolean): void {
    const layoutOf = (tierPaint?: TierPaint): string =>
      `${tierPaint?.force['border-width']}${!tierPaint?.content}`;
    // A new size now would be a ResizeObserver loop error, so it is taken in the next frame.
    if (late && layoutOf(tierPaint) !== layoutOf(this.#tierPaint)) {
      const stop = this.#stopSize;
      stop?.();
      requestAnimationFrame(() => this.#stopSize === stop && this.#watchSize());
    }
    this.setup.surface.show((this.#tierPaint = tierPaint));
    this.#hidden = Object.keys(tierPaint.force).filter((name) => boxStyle.styles[name]);
  }

  #watchSize(): void {
    this.#stopSize = watchSize(this.element, ({ inlineSize, blockSize }) => {
      const had = this.size;
      const [width, height] = this.#vertical ? [blockSize, inlineSize] : [inlineSize, blockSize];
      this.size = width || height ? { width: snap(width), height: snap(height) } : undefined;
      if (!this.size || !this.#suits?.(this.size)) schedule.draw(this);
      // With no size it may be inline or hidden, and nothing reports the styles of those.
      if (!this.size || (!had && /none|inline$/.test(this.#stylePaints?.boxStyle.styles.display ?? '')))
        this.invalidate();
      else if (had) noteResize();
    });
  }

  #watchPage(needed: boolean): void {
    if (!needed) this.#stopPage = void this.#stopPage?.();
    else this.#stopPage ??= watchPage({ ancestry: this.#ancestry, invalidate: () => this.invalidate() });
  }
}
