import { type Bitmaps, bitmaps } from '../box/bitmap/everyday.js';
import type { TierPaint } from '../box/choose-tier.js';
import { type Adapter, BoxController, type BoxSetup } from '../box/controller.js';
import { InPlaceSurface } from '../box/in-place-surface.js';
import type { BoxContext, BoxStyle, Declarations, toBoxStyle } from '../box/style.js';
import { needsRoot } from '../box/tier.js';
import { boxOptions, type BoxValues } from '../options/box.js';
import { inBrowser } from '../options/in-browser.js';
import { customProperties, type Table } from '../options/table.js';
import { drawSoon } from '../page/schedule.js';
import { kindOf, readOwnFacts, toOwnStyle } from './adapt-style.js';
import type { Given } from './config.js';
import { awaitDefinition } from './definitions.js';
import { follow, type Follower, unfollow } from './follow.js';
import { AttachedShadowSurface, mayTakeRoot, shadowSurfaceOf } from './shadow.js';
import { stopInheritance } from './stop-inheritance.js';

/** The owner of the options that come from attributes. Any other owner's beat them. */
export const ATTRIBUTES = {};

/** The owner of the options that come from style rules. */
export const RULES = {};

/** The overrides that a paint cannot do without. */
const ESSENTIAL = /^(border-radius|border-width|box-shadow|background-(color|image)|outline-color)$/;

const NO_BITMAPS: Bitmaps = { ...bitmaps, take: () => undefined };

/** Loaded when first asked for, so that a page with no stroke downloads no brush. */
let brushes: typeof import('./brushes.js') | undefined;

/** An existing element. It has one controller, however many owners have given it options. */
export class AttachedElement implements Follower, BoxSetup<Table>, Adapter {
  readonly owners = new Map<object, Given>();
  readonly adapter = this;
  surface: InPlaceSurface | AttachedShadowSurface;
  table: Table = boxOptions;
  decoration?: BoxSetup<Table>['decoration'];
  controller?: BoxController<Table>;
  pinned: string[] = [];
  #unchecked = false;
  #hadRadius = false;
  #refusedRoot = false;
  #paint?: TierPaint;
  readonly #invalidate = (): void => this.controller?.invalidate();

  constructor(readonly element: Element) {
    this.surface = new InPlaceSurface(
      element,
      () => stopInheritance(element.ownerDocument, customProperties(this.table)),
      () => this.#unchecked && this.controller && drawSoon(this.controller),
    );
  }

  get bitmaps(): Bitmaps {
    return this.pinned.includes('border-image') ? NO_BITMAPS : bitmaps;
  }

  readonly given = (name: string): unknown => {
    let value;
    for (const [owner, given] of this.owners)
      value = owner === ATTRIBUTES ? (value ?? given[name]) : (given[name] ?? value);
    return value;
  };

  read(
    computed: Declarations,
    context: BoxContext,
    values: BoxValues,
    css: CSSStyleDeclaration,
  ): [string, typeof toBoxStyle] {
    this.pinned = [];
    this.#unchecked = true;
    context.kind = kindOf(this.element);
    // A stroke that is painted in place stays so.
    context.takesLayers &&=
      this.surface instanceof AttachedShadowSurface ||
      (context.complete && !this.decoration && this.#mayTakeRoot);
    this.#hadRadius ||= computed['border-radius'] !== '0px';
    const facts = readOwnFacts(
      this.element,
      css,
      computed,
      context,
      values,
      this.#isOnlyShapedByRule ? 'as styled' : this.#hadRadius ? 'rounded' : 'square',
    );
    return [`${Object.values(facts)}`, toOwnStyle(facts)];
  }

  prepare(paint: TierPaint): boolean {
    this.#unchecked ||= paint !== this.#paint;
    this.#paint = paint;
    // Even the nearest radius is pinned, and only a shadow root's rules beat that.
    const stuck =
      paint.tier === 'fallback' && 'border-radius' in paint.force && this.pinned.includes('border-radius');
    if (stuck && !this.decoration && this.#takeRoot()) return false;
    return !needsRoot(paint) || this.#takeRoot();
  }

  check({ computed, options, roundish }: BoxStyle, css: CSSStyleDeclaration): boolean {
    const { surface } = this;
    if (surface instanceof AttachedShadowSurface) {
      if (surface.checkInsets(css)) this.#invalidate();
      return false;
    }
    if (!this.#unchecked || surface.isLoading) return false;
    this.#unchecked = false;
    const isPinned = ([name, value]: [string, string]): boolean =>
      ESSENTIAL.test(name) &&
      !this.pinned.includes(name) &&
      // A value that is the author's own shows nothing.
      value !== computed[name] &&
      new Set(`${value} ${computed[name]}`.split(' ')).size > 1 &&
      css.getPropertyValue(name) === computed[name];
    const { force } = this.#paint!;
    const pinned = Object.entries(force)
      .filter(isPinned)
      .map(([name]) => name);
    // An important `border` resets the image too.
    if (force['border-image']?.includes('(') && css.borderImageSource === 'none') pinned.push('border-image');
    // An option, or a shape that no radius resembles, beats any CSS where a shadow root can make it.
    const overruled =
      pinned.includes('border-width') ||
      (pinned.includes('border-image') && !roundish) ||
      (pinned.includes('border-radius') && options.radius && this.#hadRadius);
    if (overruled && !this.decoration && this.#takeRoot()) this.#invalidate();
    else this.pinned = [...this.pinned, ...pinned];
    return pinned.length > 0;
  }

  /** Call after a change to `owners`. */
  update(): void {
    const stroked = inBrowser && (this.given('brush') ?? false) !== false;
    if (stroked && !brushes)
      void import('./brushes.js').then((module) => ((brushes = module), this.update()));
    const table = stroked && brushes ? brushes.table : boxOptions;
    if (this.controller && this.owners.size && table === this.table) return this.controller.invalidate();

    this.controller = void this.controller?.disconnect();
    this.#hadRadius = false;
    if (!this.owners.size) {
      this.surface.clear();
      return unfollow(this);
    }
    this.table = table;
    if (table !== boxOptions) brushes!.keepingAnimations(this.element, () => this.#takeRoot());
    this.decoration = stroked ? brushes?.strokeFor(this.element, this.surface, this.#invalidate) : undefined;
    this.controller = new BoxController(this.element, this);
    follow(this);
  }

  moved(): void {
    const { element, surface, table } = this;
    this.controller!.disconnect();
    if (surface instanceof AttachedShadowSurface) surface.enter(table);
    else surface.clear();
    if (!element.isConnected) return;
    this.controller!.connect();
    awaitDefinition(element);
  }

  get #isOnlyShapedByRule(): boolean {
    return this.owners.size === 1 && this.owners.has(RULES) && !this.decoration;
  }

  get #mayTakeRoot(): boolean {
    return !this.#refusedRoot && mayTakeRoot(this.element);
  }

  #takeRoot(): boolean {
    if (this.surface instanceof AttachedShadowSurface) return true;
    const surface =
      this.#mayTakeRoot &&
      shadowSurfaceOf(this.element, this.#invalidate, this.table === boxOptions ? 'closed' : 'open');
    this.#refusedRoot = surface === undefined;
    if (!surface) return false;
    this.surface.clear();
    (this.surface = surface).enter(this.table);
    return true;
  }
}

export const attachedElements = new WeakMap<Element, AttachedElement>();

/** Sets the options that `owner` gives an element, or takes them back. With the last owner goes all paint. */
export function setOptions(element: Element, owner: object, given?: Given): void {
  if (given && !attachedElements.has(element)) attachedElements.set(element, new AttachedElement(element));
  const attached = attachedElements.get(element);
  if (given ? attached!.owners.set(owner, given) : attached?.owners.delete(owner)) attached!.update();
}
