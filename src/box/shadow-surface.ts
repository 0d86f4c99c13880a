import { customProperties, type Table } from '../options/table.js';
import { ownRoots } from '../page/ancestry.js';
import { adopt } from '../page/sheets.js';
import type { TierPaint } from './choose-tier.js';
import { declare, inherit } from './css.js';
import { Easing } from './easing.js';
import type { LayerHost } from './layers/layer-host.js';
import { hasLastResort, lastResort } from './load-last-resort.js';
import type { Declarations } from './style.js';
import type { Surface } from './surface.js';
import { needsRoot } from './tier.js';

/** Holds every option's custom property, so that one read or one transition covers them all. */
const ALL_OPTIONS = '--squircle-brush-options';
const STILL = ':host{transition-duration:0s!important;transition-delay:0s!important}';

/** The slot fires `transitionrun` when one of these changes, even if nothing else announces that. */
const WATCHED =
  'border-radius border-width border-style border-color box-shadow overflow outline-style background-color background-image'.split(
    ' ',
  );

/** The slot comes between the element and its children, so it hands on what children often `inherit`. */
export const HAND_ON = `:where(slot:not([style*=":"])){${inherit(
  'box-sizing border border-radius corner-shape box-shadow outline background padding gap place-items place-content ' +
    'flex-flow width height min-height max-height max-width text-decoration text-overflow overflow',
)}border-image:none}`;

/** The styles that every element with options from `table` starts with; `defaults` are declarations for the element. */
export function baseSheet(table: Table, defaults: string): string {
  const names = customProperties(table);
  return (
    `${HAND_ON}:host{${defaults};${names.map((name) => `${name}:initial;`).join('')}` +
    `${ALL_OPTIONS}:0${names.map((name) => ` var(${name},/)`).join('')}}` +
    'slot{transition:none 1ms step-start;transition-behavior:allow-discrete}'
  );
}

/** For each paint, the sheet that stays while styles are read, and the one that is lifted. */
const sheetsOf = new WeakMap<TierPaint, string[]>();

const toSheets = ({ force }: TierPaint): string[] => [
  // What is forced changes each time that it is lifted, so it cannot be watched.
  `slot{transition-property:${[...WATCHED.filter((name) => !(name in force)), ALL_OPTIONS]}}`,
  `:host{${declare(force, '!important')}}`,
];

/** Paints through a shadow root, so that the element's attributes and children stay as the author left them. */
export class ShadowSurface implements Surface {
  readonly slot: HTMLSlotElement;
  readonly #root: ShadowRoot;
  readonly #onChange: () => void;
  #base: string;
  #layers?: LayerHost;
  #easing?: Easing;
  #paint?: TierPaint;
  #sheets: string[] = [];
  #extra: string[] = [];
  #transition = '';
  #still = false;
  #lifted = false;

  /** `base` comes from `baseSheet`. `onChange` is called when a watched style changes. */
  constructor(root: ShadowRoot, base: string, onChange: () => void) {
    this.#root = root;
    this.#base = base;
    this.#onChange = onChange;
    this.slot = root.appendChild(root.ownerDocument.createElement('slot'));
    ownRoots.add(root);
    root.addEventListener('transitionrun', this);
  }

  handleEvent({ target }: Event): void {
    if (target === this.slot) this.#onChange();
  }

  /** Call on each connection: sheets do not follow an element into another document. */
  attach(base = this.#base): void {
    this.#base = base;
    this.#adopt();
  }

  /** Sets rules for this element alone, which stay while styles are read. */
  restyle(...texts: string[]): void {
    this.#extra = texts;
    this.#adopt();
  }

  isStyled(css: CSSStyleDeclaration): boolean {
    return !/^\s*0([\s/*]|not-set)*$/.test(css.getPropertyValue(ALL_OPTIONS));
  }

  lift(transition: string): void {
    if (this.#root.host.querySelector(':scope>[slot]') && hasLastResort(this.#onChange))
      lastResort.showNamedChildren(this.slot);
    this.#transition = transition;
    if (!this.#paint || !Object.keys(this.#paint.force).length) return;
    this.#lifted = true;
    this.#change();
  }

  restore(): void {
    if (!this.#lifted) return;
    this.#lifted = false;
    this.#change();
  }

  ease(computed: Declarations, hidden: readonly string[]): Declarations | undefined {
    return (this.#easing ??= new Easing(this.#root)).step(computed, hidden, this.#transition);
  }

  show(paint: TierPaint): void {
    if (paint === this.#paint) return;
    this.#paint = paint;
    const [watch, forced] = sheetsOf.get(paint) ?? sheetsOf.set(paint, toSheets(paint)).get(paint)!;
    const adopt = (rules: string): void => {
      const sheets = [watch + rules, forced];
      if (sheets.every((text, i) => text === this.#sheets[i])) return;
      this.#sheets = sheets;
      this.#change();
    };
    if (needsRoot(paint)) this.#layers ??= new lastResort.LayerHost(this.#root, this.slot);
    if (this.#layers) this.#layers.show(paint, adopt);
    else adopt('');
  }

  settle(): (() => void) | undefined {
    if (!this.#still) return;
    return () => {
      this.#still = false;
      this.#adopt();
    };
  }

  /** Our overrides must not set off the author's transitions, so those are held until the batch ends. */
  #change(): void {
    this.#still ||= Boolean(this.#transition);
    this.#adopt();
  }

  #adopt(): void {
    const own = this.#sheets.slice(0, this.#lifted ? 1 : 2);
    adopt(this.#root, [this.#base, ...this.#extra, ...own, ...(this.#still ? [STILL] : [])]);
  }
}
