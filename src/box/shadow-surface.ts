import { customProperties, type Table } from '../options/table.js';
import { declare } from './css.js';
import { borderBoxLayer } from './layers/region.js';
import type { BoxStyle, Styles } from './style.js';
import { can } from '../page/capabilities.js';
import type { Layer } from './tier.js';
import { layeredTiers } from './tiers.js';
import type { TierPaint } from './choose-tier.js';
import { Easing } from './easing.js';
import { WATCHED } from './read-styles.js';
import { hoist, render, type Rendered } from './layers/render.js';
import { forwardScrolling } from './layers/scrolling.js';
import { adopt } from '../page/sheets.js';
import type { Surface } from './surface.js';
import { ownRoots } from '../page/style-changes.js';

/** Holds every option's custom property, so that one read or one transition covers them all. */
const ALL_OPTIONS = '--squircle-brush-options';
const STILL = ':host{transition-duration:0s!important;transition-delay:0s!important}';

const watchRule = (names: string[]): string =>
  `slot,i{transition-property:${names}}i{transition-property:${names},color}`;

/** A slot that inherits is restyled whenever the element is, which adds half to the cost of a resize. */
const DETACHED = `slot{box-sizing:initial;${WATCHED.map((name) => `${name}:initial;`).join('')}transition-property:${ALL_OPTIONS}}`;

/**
 * The styles that every element with options from `table` starts with; `defaults` are declarations for the element.
 * The slot inherits each watched property and has a transition on it, so it fires `transitionrun` when one
 * changes. An `<i>` takes this over beside layers, which also need `color`: on the slot that would reach the content.
 */
export function baseSheet(table: Table, defaults: string): string {
  const names = customProperties(table);
  return (
    `:host{${defaults};${names.map((name) => `${name}:initial;`).join('')}` +
    `${ALL_OPTIONS}:0${names.map((name) => ` var(${name},/)`).join('')}}` +
    `slot,i{display:contents;box-sizing:inherit;${WATCHED.map((name) => `${name}:inherit;`).join('')}` +
    'transition:none 1ms step-start;transition-behavior:allow-discrete}i~slot{transition:none}' +
    `div{position:absolute;inset:0;pointer-events:none;forced-color-adjust:none}div>*{print-color-adjust:exact}:host>[id^=under]{z-index:-1}`
  );
}

/** A tier's paint as a shadow root takes it. */
interface ShadowPlan {
  /** The sheet that stays while styles are read, and the one that is lifted. */
  sheets: string[];
  under?: Layer[];
  over?: Layer[];
}

const NO_PAINT: TierPaint = { tier: 'fallback', force: {} };

const plans = new WeakMap<TierPaint, ShadowPlan>();

function planOf({ force, suggest = '', detached, shared, under, over }: TierPaint): ShadowPlan {
  // What is forced changes each time that it is lifted, so it cannot be watched.
  const watched = [...WATCHED.filter((name) => !(name in force)), ALL_OPTIONS];
  const rules = [`:host{${suggest}}`, detached ? DETACHED : watchRule(watched)];
  if (shared) [under, over] = [hoist(under, 'under', rules), hoist(over, 'over', rules)];
  const forced = `:host{${declare(force, '!important')}}${force['pointer-events'] ? 'slot{pointer-events:auto}' : ''}`;
  return { sheets: [rules.join(''), forced], under, over };
}

/** A box that is as good as round keeps these, so to start with them spares it a second pass over its styles. */
const UNPAINTED = planOf(NO_PAINT).sheets;

/** Paints through a shadow root, so that the element's attributes and children stay as the author left them. */
export class ShadowSurface implements Surface {
  readonly tiers = layeredTiers;
  readonly watches = true;
  readonly #slot: HTMLSlotElement;
  readonly #under: Rendered[] = [];
  readonly #over: Rendered[] = [];
  #sentinel?: HTMLElement;
  #holder?: HTMLElement;
  #easing?: Easing;
  #endScrolling?: () => void;
  #tierPaint?: TierPaint;
  #sheets = can().cornerShape ? [] : UNPAINTED;
  #extra: string[] = [];
  #transition = '';
  #still = false;
  #lifted = false;

  /** `base` comes from `baseSheet`. `onChange` is called when a watched style or the children change. */
  constructor(
    private readonly root: ShadowRoot,
    private base: string,
    private readonly onChange: () => void,
  ) {
    this.#slot = root.appendChild(root.ownerDocument.createElement('slot'));
    ownRoots.add(root);
    root.addEventListener('transitionrun', this);
    root.addEventListener('slotchange', this);
  }

  handleEvent({ target }: Event): void {
    if (target === this.#slot || target === this.#sentinel) this.onChange();
  }

  /** Call on each connection: sheets do not follow an element into another document. */
  attach(base = this.base): void {
    this.base = base;
    this.#adopt();
  }

  /** Sets rules for this element alone, which stay while styles are read. */
  restyle(...texts: string[]): void {
    this.#extra = texts;
    this.#adopt();
  }

  isStyled(style: CSSStyleDeclaration): boolean {
    return !/^\s*0[\s/*]*$/.test(style.getPropertyValue(ALL_OPTIONS));
  }

  lift(transition: string): void {
    this.#transition = transition;
    if (!this.#tierPaint || !Object.keys(this.#tierPaint.force).length) return;
    this.#lifted = true;
    this.#change();
  }

  restore(): void {
    if (!this.#lifted) return;
    this.#lifted = false;
    this.#change();
  }

  ease(styles: Styles, hidden: readonly string[]): boolean {
    return (this.#easing ??= new Easing(this.root)).step(styles, hidden, this.#transition);
  }

  show(tierPaint: TierPaint): void {
    if (tierPaint === this.#tierPaint) return;
    const { sheets, under, over } =
      plans.get(tierPaint) ?? plans.set(tierPaint, planOf(tierPaint)).get(tierPaint)!;
    const { content } = tierPaint;
    // The scroller is about to be another element.
    const { host } = this.root;
    const scrolled = this.#tierPaint &&
      !content !== !this.#tierPaint.content && [host.scrollLeft, host.scrollTop];
    if (content !== this.#tierPaint?.content) this.#wrap(content);
    this.#tierPaint = tierPaint;
    if (under?.length && !this.#sentinel)
      this.root.prepend((this.#sentinel = host.ownerDocument.createElement('i')));
    render(this.root, this.#under, under, 'under', this.#slot);
    render(this.root, this.#over, over, 'over');
    // After the nodes: WebKit works through new sheets as soon as a node is added.
    if (sheets.some((text, i) => text !== this.#sheets[i])) {
      this.#sheets = sheets;
      this.#change();
    }
    if (scrolled && scrolled.some(Boolean))
      host.scrollTo({ left: scrolled[0], top: scrolled[1], behavior: 'instant' });
  }

  settle(): (() => void) | undefined {
    if (!this.#still) return;
    return () => {
      this.#still = false;
      this.#adopt();
    };
  }

  holder(boxStyle: BoxStyle): HTMLElement {
    if (!this.#holder) {
      this.#slot.after((this.#holder = this.root.ownerDocument.createElement('div')));
      this.#holder.ariaHidden = 'true';
    }
    const { css } = borderBoxLayer(boxStyle, []);
    if (this.#holder.dataset.css !== css) this.#holder.style.cssText = this.#holder.dataset.css = css;
    return this.#holder;
  }

  clear(): void {
    this.show(NO_PAINT);
    this.#holder?.remove();
    this.#sentinel?.remove();
    this.#holder = this.#sentinel = this.#tierPaint = undefined;
    this.#sheets = [];
    this.#still = false;
    adopt(this.root, []);
  }

  #wrap(content: string | undefined): void {
    this.#slot.style.cssText = content ?? '';
    if (content) this.#endScrolling ??= forwardScrolling(this.root.host, this.#slot);
    else this.#endScrolling = void this.#endScrolling?.();
  }

  /** Our overrides must not set off the author's transitions, so those are held until the batch ends. */
  #change(): void {
    this.#still ||= Boolean(this.#transition);
    this.#adopt();
  }

  #adopt(): void {
    const own = this.#sheets.slice(0, this.#lifted ? 1 : 2);
    adopt(this.root, [this.base, ...this.#extra, ...own, ...(this.#still ? [STILL] : [])]);
  }
}
