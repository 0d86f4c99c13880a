import { autoUpdate } from '@floating-ui/dom';
import { lazyCostlyPainting } from '../box/strategies/load-costly.js';
import { costlyPainting } from '../box/strategies/costly/index.js';
import { withArrow } from '../geometry/arrow.js';
import type { Shape } from '../geometry/shape.js';
import { popoverOptions, type PopoverValues } from '../options/popover.js';
import { lazy } from '../page/lazy.js';
import type { Stroke } from '../stroke/stroke.js';
import { boxElement, boxOf } from './box-element.js';
import { Behaviour, hasPopovers } from './popover/behaviour.js';
import { type Place, place } from './popover/place.js';
import { ANCHOR_UNSEEN, bodyType, onPaper, stretchLayers, styles } from './popover/styles.js';
import { svgOfTag } from './tag-svg.js';

// An arrow makes the box a polygon, which needs layers.
lazyCostlyPainting.provide(costlyPainting);

/** The brush engine is fetched by the first popover that asks for a brush. */
const lazyStroke = lazy('addFrameStroke', () => import('../stroke/frame-stroke.js'));
/** For a popover that has a `border-shape`. */
const lazyPathWithArrow = lazy('pathWithArrow', () => import('../geometry/paths/with-arrow.js'));

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/**
 * A tooltip or popover in the top layer. Its arrow is part of its outline, so background, border, shadow and
 * brush run unbroken round both.
 *
 * @tag squircle-popover
 * @slot - The content.
 * @fires {ToggleEvent} toggle - It has opened or closed.
 * @fires {Event} drawn - The stroke has finished drawing itself on. See `draw`.
 */
export class SquirclePopover extends boxElement({ table: popoverOptions, styles }) {
  readonly #box = boxOf<typeof popoverOptions>(this);
  #given?: Element | null;
  readonly #behaviour = new Behaviour(this, {
    anchorId: () => this.#anchorId,
    opening: () => this.#prepare(),
    opened: (anchor, signal) => this.#follow(anchor, signal),
  });
  /** The anchor, while it is followed. */
  #followed?: Element | null;
  #showing = false;
  readonly #onLoad = (): void => this.refresh();
  /** The shape without its arrow, and the options, as last drawn. */
  #drawn?: [Shape, PopoverValues];
  #place?: Place;
  #stroke?: Stroke;
  #type = '';

  /** The element that it points at. Setting one overrides `for`, and `null` undoes that. */
  get anchor(): Element | null {
    const id = this.#anchorId;
    return this.#given ?? ((id && (this.getRootNode() as Document).getElementById?.(id)) || null);
  }

  set anchor(anchor: Element | null | undefined) {
    const before = this.anchor;
    if (anchor && anchor.nodeType !== 1)
      console.warn(`<${this.localName}>: anchor cannot be "${anchor}". Use an element.`, this);
    else this.#given = anchor;
    this.requestUpdate('anchor', before);
  }

  /** As it was given: the `for` property would read `007` as 7. */
  get #anchorId(): string {
    return `${this.#box.setup.given('for') ?? this.for ?? ''}`.trim();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const early = Object.getOwnPropertyDescriptor(this, 'anchor');
    if (early && Reflect.deleteProperty(this, 'anchor')) this.anchor = early.value;
    this.#box.setup.reshape = (shape, values) => {
      this.#drawn = [shape, values];
      void this.#position();
      if (values.brush) this.#addStroke();
      const arrow = this.#place?.arrow;
      const addArrow = shape.path ? lazyPathWithArrow.request(this.#onLoad) : withArrow;
      return arrow && addArrow ? addArrow(shape, arrow) : shape;
    };
    this.#restyle();
  }

  // A morph to the server's HTML would take `popover` away, which closes an open one.
  override removeAttribute(name: string): void {
    if (name !== 'popover' || !this.isConnected) super.removeAttribute(name);
  }

  override showPopover(...options: Parameters<HTMLElement['showPopover']>): void {
    this.#behaviour.wake();
    if (hasPopovers) super.showPopover(...options);
    else this.open = true;
  }

  override hidePopover(): void {
    if (hasPopovers) super.hidePopover();
    else this.open = false;
  }

  override togglePopover(...options: Parameters<HTMLElement['togglePopover']>): boolean {
    this.#behaviour.wake();
    if (hasPopovers) return super.togglePopover(...options);
    const [given] = options;
    return (this.open = (typeof given === 'object' ? given.force : given) ?? !this.open);
  }

  /** The finished stroke as the text of an SVG file, without the content. It is empty unless the popover is open and has a `brush`. */
  toSvg(): Promise<string> {
    return svgOfTag(this, () => this.#stroke);
  }

  readonly #addStroke = (): void => {
    const add = this.#box.setup.stroke ? undefined : lazyStroke.request(this.#addStroke);
    this.#stroke ??= add?.(this.#box, { hasRoot: true, isWanted: ({ brush }) => Boolean(brush) });
  };

  #prepare(): void {
    this.#place = undefined;
    this.#type = bodyType(this.ownerDocument);
    this.#restyle();
  }

  #follow(anchor: Element | null, signal: AbortSignal): void {
    [this.#followed, this.#showing] = [anchor, true];
    if (!this.#box.host.page) this.#box.host.moved();
    this.refresh();
    const stop = anchor && autoUpdate(anchor, this, () => this.#position());
    signal.addEventListener('abort', () => {
      stop?.();
      [this.#followed, this.#showing] = [null, false];
    });
  }

  async #position(): Promise<void> {
    const anchor = this.#followed;
    const last = anchor?.getClientRects().length === 0 && this.#place;
    // A menu's button may show only while its row is hovered, and so hide as the pointer goes to the menu.
    const found = await (last
      ? { ...last, unseen: last.unseen || this.trigger !== 'click' }
      : anchor && this.#drawn && place(anchor, this.#behaviour.piece, this, ...this.#drawn));
    const before = this.#place;
    // Once it has faded out, a closed popover costs nothing.
    if (!this.#showing && !this.#box.size) this.#box.host.disconnect();
    if (!found || anchor !== this.#followed || same(found, before)) return;
    this.#place = found;
    this.#restyle();
    // Under `transition: all` it would trail its anchor.
    for (const animation of this.getAnimations() as CSSTransition[]) {
      if (/^(top|right|bottom|left|margin)/.test(animation.transitionProperty)) animation.finish();
    }
    if (!same(found.arrow, before?.arrow)) this.refresh();
  }

  /** A closed popover keeps its place, so that it can fade out there. */
  #restyle(): void {
    const { css = '', paperCss = '', arrow, unseen } = this.#place ?? {};
    const layers = arrow
      ? stretchLayers(arrow, !getComputedStyle(this).writingMode.startsWith('horizontal'))
      : '';
    const rules = `:host{${this.#type}${css}}${onPaper(paperCss)}${layers}${unseen ? ANCHOR_UNSEEN : ''}`;
    this.#box.host.styles.set(this, { rules });
  }
}
