import type { Shape } from '../geometry/shape.js';
import type { BoxValues, TierName } from '../options/box.js';
import type { Table, Values } from '../options/table.js';
import { isVertical, snap } from '../tiers/css.js';
import { type Look, type Setting, type Styles, toLook } from '../tiers/look.js';
import { remember } from './cache.js';
import { type Choice, choose, type Outfit, shapeOf, type Size } from './choose.js';
import { readOptions, type Reading } from './read-options.js';
import { isAnimating, mayBeBare, readSetting, readStyles, readTransition } from './read-styles.js';
import * as schedule from './schedule.js';
import { watchSize } from './sizes.js';
import type { Surface } from './surface.js';
import { ancestryOf, noteResize, watchPage } from './triggers.js';

/** Something drawn along the edge, in front of the content: a brush stroke. */
export interface Decoration<V> {
  /** The options as the element's own paint should take them. */
  adjust(values: V): V;
  /** Called while styles are read, so it must write nothing. Returns whether there is anything to draw. */
  read(values: V, style: CSSStyleDeclaration): boolean;
  /** Called after each read and each resize, often with nothing new. Returns the tier that drew. */
  draw(scene: { values: V; look: Look; shape: Shape; holder: HTMLElement }): TierName;
  /** The element has left the page, or has nothing to draw. `draw` may follow again. */
  stop(): void;
}

export interface Wardrobe<T extends Table> {
  table: T;
  /** An option's value from a property, attribute or config. */
  given(name: string): unknown;
  surface: Surface;
  decoration?: Decoration<Values<T>>;
  /** Called before each draw. For a larger shape than it was given, it must make the layers as large. */
  reshape?(shape: Shape, values: Values<T>): Shape;
  /** Adds to the styles that were read, and gives what makes a look of them in place of `toLook`. */
  tailor?(styles: Styles, values: BoxValues, style: CSSStyleDeclaration): typeof toLook;
}

/** Paint for this size suits most boxes, so a first guess made before layout is seldom painted again. */
const GUESS = 256;

const outfits = new Map<string, Outfit>();
const dressed = new Set<Dressing<Table>>();

/** A tier that handed down can now serve. */
function retry(): void {
  outfits.clear();
  dressed.forEach((dressing) => dressing.invalidate());
}

/** Keeps one element painted: reads its options and styles, follows its size, and hands a tier's paint to its surface. */
export class Dressing<T extends Table> implements schedule.Job {
  /** The border box in pixels, once known. */
  size?: Size;
  #tier: TierName = 'fallback';
  #style!: CSSStyleDeclaration;
  #ancestry: Node[] = [];
  #reading?: Reading<T>;
  #transition = '';
  #vertical = false;
  #outfit?: Outfit;
  #choice?: Choice;
  /** Whether a new size needs nothing drawn. */
  #suits?: (size: Size) => boolean;
  #hidden: string[] = [];
  #stopSize?: () => void;
  #stopPage?: () => void;

  constructor(
    readonly element: Element,
    readonly wardrobe: Wardrobe<T>,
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
    dressed.add(this as Dressing<Table>);
    this.invalidate();
  }

  disconnect(): void {
    this.#stopSize = void this.#stopSize?.();
    this.#stopPage = void this.#stopPage?.();
    (this.#ancestry.at(-1) as Document | undefined)?.defaultView?.removeEventListener('pagehide', this);
    this.#ancestry = [];
    this.size = undefined;
    dressed.delete(this as Dressing<Table>);
    schedule.forget(this);
    this.wardrobe.decoration?.stop();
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
    if (width && height && !this.#outfit?.look.inline) this.size ??= { width, height };
  }

  readOptions(): void {
    const { table, given, surface } = this.wardrobe;
    const before = this.#reading?.complaints;
    this.#reading = readOptions(table, given, this.element, this.#style, surface.isStyled(this.#style));
    this.#transition = readTransition(this.#style);
    for (const complaint of this.#reading.complaints) {
      if (!before?.includes(complaint))
        console.warn(`<${this.element.localName}>: ${complaint}`, this.element);
    }
  }

  lift(): void {
    this.wardrobe.surface.lift(this.#transition);
  }

  readStyles(): void {
    const { surface, decoration, reshape, tailor } = this.wardrobe;
    const { values, key } = this.#reading!;
    const alone = !(decoration ?? reshape ?? tailor);
    const styles = readStyles(this.#style, values as BoxValues, alone);
    const makeLook = this.wardrobe.tailor?.(styles, values as BoxValues, this.#style) ?? toLook;
    const setting: Setting = {
      ...readSetting(this.element, this.#ancestry, mayBeBare(values as BoxValues, styles, alone)),
      easing: surface.ease(styles, this.#hidden),
      stroked: decoration?.read(values, this.#style) ?? false,
    };
    this.#vertical = isVertical(styles['writing-mode']);
    const identity = [
      key,
      devicePixelRatio,
      Object.values(styles),
      Object.values(setting),
      surface.watches,
      makeLook === toLook,
    ].join();
    this.#outfit = remember(
      outfits,
      identity,
      () => ({
        look: makeLook((decoration?.adjust(values) ?? values) as BoxValues, styles, setting),
        choices: new Map(),
      }),
      100,
    );
    if (setting.easing || isAnimating(this.element)) this.invalidate();
  }

  restore(): void {
    this.wardrobe.surface.restore();
  }

  draw(late: boolean): void {
    if (!this.#outfit) return;
    const { surface, decoration, reshape } = this.wardrobe;
    const { look } = this.#outfit;
    const { width, height } = this.size ?? { width: GUESS, height: GUESS };
    const own = shapeOf(look, width, height);
    const shape = reshape?.(own, this.#reading!.values) ?? own;
    const [choice, suits] = choose(surface.tiers, this.#outfit, shape, retry);
    this.#suits = look.stroked || reshape ? undefined : suits;
    if (choice !== this.#choice) this.#show(choice, look, late);
    this.#watchPage(this.#hidden.length > 0 || this.#reading!.relative || look.inline || !surface.watches);
    this.#tier = choice.tier;
    if (!look.stroked) decoration?.stop();
    else if (this.size || look.inline) {
      this.#tier = decoration!.draw({
        values: this.#reading!.values,
        look,
        shape,
        holder: surface.holder(look),
      });
    }
  }

  settle(): (() => void) | undefined {
    const release = this.wardrobe.surface.settle();
    if (release) void this.#style.borderRadius; // Makes the browser work out styles.
    return release;
  }

  #show(choice: Choice, look: Look, late: boolean): void {
    const layoutOf = (choice?: Choice): string => `${choice?.force['border-width']}${!choice?.content}`;
    // A new size now would be a ResizeObserver loop error, so it is taken in the next frame.
    if (late && layoutOf(choice) !== layoutOf(this.#choice)) {
      const stop = this.#stopSize;
      stop?.();
      requestAnimationFrame(() => this.#stopSize === stop && this.#watchSize());
    }
    this.wardrobe.surface.show((this.#choice = choice));
    this.#hidden = Object.keys(choice.force).filter((name) => look.styles[name]);
  }

  #watchSize(): void {
    this.#stopSize = watchSize(this.element, ({ inlineSize, blockSize }) => {
      const had = this.size;
      const [width, height] = this.#vertical ? [blockSize, inlineSize] : [inlineSize, blockSize];
      this.size = width || height ? { width: snap(width), height: snap(height) } : undefined;
      if (!this.size || !this.#suits?.(this.size)) schedule.draw(this);
      // With no size it may be inline or hidden, and nothing reports the styles of those.
      if (!this.size || (!had && /none|inline$/.test(this.#outfit?.look.styles.display ?? '')))
        this.invalidate();
      else if (had) noteResize();
    });
  }

  #watchPage(needed: boolean): void {
    if (!needed) this.#stopPage = void this.#stopPage?.();
    else this.#stopPage ??= watchPage({ ancestry: this.#ancestry, invalidate: () => this.invalidate() });
  }
}
