import { autoUpdate } from '@floating-ui/dom';
import { type Arrow, withArrow } from '../geometry/arrow.js';
import type { Shape } from '../geometry/shape.js';
import { popoverOptions, type PopoverValues, SIDES } from '../options/popover.js';
import type { BoxController } from '../box/controller.js';
import type { ShadowSurface } from '../box/shadow-surface.js';
import { boxElement, controllers } from './box-element.js';
import { type Place, place } from './popover/place.js';
import { dismiss, triggers } from './popover/triggers.js';

type PopoverController = BoxController<typeof popoverOptions> & { setup: { surface: ShadowSurface } };

const styles =
  ':host{position:fixed;box-sizing:border-box;width:max-content;max-width:min(20rem,100% - 8px);overflow:visible;' +
  'padding:6px 12px;border:1px solid #8888;border-radius:8px;box-shadow:0 2px 8px #0003}';

/** It is important, so that an author's `display: flex` does not show a closed popover. */
const CLOSED = ':host{display:none!important}';

/** Makes the layers cover the arrow too. Their content boxes must stay empty: see `passBackground`. */
const stretchLayers = ({ side, size }: Arrow): string =>
  `:host>div{margin-${SIDES[side]}:-${size}px;padding-right:${(side % 2) * size}px}`;

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The brush engine is fetched by the first popover that asks for a brush. */
async function addStroke(controller: PopoverController): Promise<void> {
  if (controller.setup.decoration) return;
  const { strokeFor } = await import('./popover/stroke.js');
  controller.setup.decoration ??= strokeFor(controller);
  controller.invalidate();
}

/** One observer tells every popover that an id may have come or gone. */
const watchers = new Set<() => void>();
const checkAll = (): void => watchers.forEach((check) => check());
let observer: MutationObserver | undefined;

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
  #given?: Element | null;
  /** The anchor and the trigger that are wired up. */
  #anchor?: Element | null;
  #trigger?: string;
  #linked?: AbortController;
  #shown?: AbortController;
  /** The shape without its arrow, and the options, as last drawn. */
  #drawn?: [Shape, PopoverValues];
  #place?: Place;

  /** The element that it points at. Setting one overrides `for`, and `null` undoes that. */
  get anchor(): Element | null {
    const id = this.#controller?.setup.given('for') ?? this.for;
    return this.#given ?? ((id && (this.getRootNode() as Document).getElementById?.(`${id}`)) || null);
  }

  set anchor(anchor: Element | null | undefined) {
    if (anchor && anchor.nodeType !== 1)
      console.warn(`<${this.localName}>: anchor cannot be "${anchor}". Use an element.`, this);
    else this.#given = anchor;
    this.requestUpdate();
  }

  get #controller(): PopoverController {
    return controllers.get(this) as PopoverController;
  }

  constructor() {
    super();
    // The platform's own ways in, such as `popovertarget` and `hidePopover()`.
    this.addEventListener('toggle', () => {
      if (this.isConnected) this.open = this.matches(':popover-open');
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const early = Object.getOwnPropertyDescriptor(this, 'anchor');
    if (early && Reflect.deleteProperty(this, 'anchor')) this.anchor = early.value;
    this.#controller.setup.reshape = (shape, values) => {
      this.#drawn = [shape, values];
      void this.#position();
      if (values.brush) void addStroke(this.#controller);
      return this.#place?.arrow ? withArrow(shape, this.#place.arrow) : shape;
    };
    this.#restyle();
    observer ??= new MutationObserver(checkAll);
    observer.observe(this.getRootNode(), { subtree: true, childList: true, attributeFilter: ['id'] });
    watchers.add(this.#checkAnchor);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (watchers.delete(this.#checkAnchor) && !watchers.size) observer!.disconnect();
    this.#unlink();
    this.requestUpdate();
  }

  protected override updated(): void {
    const { trigger } = this;
    const anchor = this.#liveAnchor;
    if (anchor !== this.#anchor || trigger !== this.#trigger) {
      // What opened it has gone.
      if (this.#anchor && !anchor && triggers[trigger!]) this.open &&= false;
      this.#unlink();
      [this.#anchor, this.#trigger] = [anchor, trigger];
      this.popover = 'manual';
      if (anchor) triggers[trigger!]?.(this, anchor, (this.#linked = new AbortController()).signal);
    }
    if (trigger === 'click') anchor?.setAttribute('aria-expanded', `${this.open}`);
    if (!this.isConnected) return;
    if (!this.open) this.#hide();
    else if (!this.#shown) this.#show();
  }

  get #liveAnchor(): Element | null {
    const { anchor } = this;
    return this.isConnected && anchor?.isConnected ? anchor : null;
  }

  readonly #checkAnchor = (): void => {
    if (this.#liveAnchor !== this.#anchor) this.requestUpdate();
  };

  #unlink(): void {
    this.#linked?.abort();
    this.#shown?.abort();
    this.#shown = this.#trigger = undefined;
  }

  #show(): void {
    const anchor = this.#anchor;
    const { signal } = (this.#shown = new AbortController());
    this.#place = undefined;
    this.#restyle();
    // With a source, Tab goes from the anchor into the popover, wherever that stands in the page.
    const source = anchor instanceof HTMLElement ? anchor : undefined;
    // A `beforetoggle` listener may refuse.
    if (this.togglePopover?.({ force: true, source }) === false) this.open = false;
    // WebKit does not look for it in a popover that has a shadow root.
    if (!this.matches(':focus-within')) this.querySelector<HTMLElement>('[autofocus]')?.focus();
    this.#controller.connect();
    this.refresh();
    if (triggers[this.trigger!]) dismiss(this, anchor ?? this, signal);
    if (anchor)
      signal.addEventListener(
        'abort',
        autoUpdate(anchor, this, () => this.#position()),
      );
    else if (this.for && this.ownerDocument.readyState !== 'loading')
      console.warn(`<${this.localName}>: for cannot be "${this.for}". Use the id of an element.`, this);
  }

  #hide(): void {
    this.#shown = void this.#shown?.abort();
    if (this.matches(':focus-within')) (this.#anchor as HTMLElement | null)?.focus?.();
    this.open &&= false; // Focus on the anchor would open a tooltip again.
    this.togglePopover?.(false);
    this.#restyle();
  }

  async #position(): Promise<void> {
    const shown = this.#shown;
    const found = await (shown && this.#anchor && this.#drawn && place(this.#anchor, this, ...this.#drawn));
    const before = this.#place;
    // Once it has faded out, a closed popover costs nothing.
    if (!this.#shown && !this.#controller.size) this.#controller.disconnect();
    if (!found || shown !== this.#shown || same(found, before)) return;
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
    const { css = '', arrow } = this.#place ?? {};
    const layers = arrow ? stretchLayers(arrow) : '';
    this.#controller.setup.surface.restyle(`:host{${css}}${layers}${this.#shown ? '' : CLOSED}`);
  }
}
