// Sliders for a brush definition, made from the library's tables of fields.
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { BrushDefinition } from '../../src/brush.js';
import { HAND, RIBBON, STAMP } from '../../src/brush/fields.js';
import { numberField, type Range } from '../controls/field.js';
import { LightElement } from '../controls/light-element.js';
import { segments } from '../controls/segments.js';
import { update } from '../state/store.js';
import { drawsNothing, plainWords, studioBrush } from './definition.js';
import { idleInHand, idleInRibbon, idleInStamp, type Reasons } from './idle.js';
import { pathField } from './path-field.js';

type Value = number | string | readonly number[];
type Fields = Record<string, readonly [initial: Value, least: number, most: number]>;
type List = 'ribbons' | 'stamps';

const LISTS: Record<List, [noun: string, Fields]> = { ribbons: ['ribbon', RIBBON], stamps: ['stamp', STAMP] };
const MOST_PARTS = 8;

/** Where a slider stops, if the field's limit is far beyond what is useful. */
const REACH: Record<string, number> = {
  thickness: 48,
  frequency: 0.3,
  taper: 200,
  overshoot: 200,
  dry: 600,
  wet: 300,
  cross: 20,
  dash: 60,
  step: 40,
  density: 12,
  radius: 20,
  grid: 12,
};

/** The two numbers of a field, unless they are its least and its most. */
const PAIRS: Record<string, string[]> = {
  taper: ['start', 'end'],
  dash: ['length', 'gap'],
  tone: ['from', 'to'],
};

const WHOLE = /count|passes|cap|merge/;

function rangeOf(name: string, least: number, limit: number): Range {
  const most = Math.min(limit, REACH[name] ?? limit);
  // Steps count from the least value, so they must be no coarser than that.
  const step = Math.min(10 ** Math.ceil(Math.log10(most) - 2.5), least % 1 > 0 ? least : Infinity);
  return [least, most, WHOLE.test(name) ? 1 : step];
}

function sliders(
  fields: Fields,
  values: object,
  idle: Reasons,
  set: (change: object) => string | void,
): TemplateResult[] {
  return Object.entries(fields).flatMap(([name, [, least, most]]) => {
    const value = (values as Record<string, Value>)[name];
    const slider = (label: string, number: number, wrap: (number: number) => Value): TemplateResult =>
      numberField(label, number, rangeOf(name, least, most), (to) => set({ [name]: wrap(to) }), {
        limits: [least, most],
        whole: WHOLE.test(name),
        hint: idle[label] || undefined,
      });
    if (typeof value === 'number') return slider(name, value, (to) => to);
    if (typeof value === 'string') return pathField(value, (to) => set({ [name]: to }));
    const ends = PAIRS[name] ?? ['least', 'most'];
    return value.map((number, i) => slider(`${name} ${ends[i]}`, number, (to) => value.with(i, to)));
  });
}

const idleIn = (list: List, index: number): Reasons =>
  list === 'ribbons' ? idleInRibbon(studioBrush().ribbons[index]) : idleInStamp(studioBrush().stamps[index]);

class Tuner extends LightElement {
  static override properties = {
    definition: { attribute: false },
    list: { state: true },
    index: { state: true },
    problem: { state: true },
  };
  declare definition: BrushDefinition;
  declare list?: List;
  declare index?: number;
  declare problem?: string;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('definition') || changed.has('list')) this.problem = undefined;
  }

  /** Says why, if the brush cannot be so. */
  #change(change: object): string | void {
    try {
      update({ definition: { ...this.definition, ...change } });
    } catch (error) {
      return `Not changed: ${plainWords(error)}.`;
    }
  }

  #parts(list: List): TemplateResult {
    const [noun, fields] = LISTS[list];
    const whole = studioBrush()[list];
    // An empty part takes everything from the brush that is extended.
    const own: readonly object[] = this.definition[list] ?? whole.map(() => ({}));
    const index = Math.min(this.index ?? 0, own.length - 1);
    const set = (parts: readonly object[]): string | void => this.#change({ [list]: parts });
    const add = (): void => {
      this.index = own.length;
      this.problem = set([...own, {}]) ?? undefined;
    };
    // The nth part extends the nth, so those that move up must bring their values along.
    const remove = (): unknown => set([...own.slice(0, index), ...whole.slice(index + 1)]);
    const numbers = Object.fromEntries(own.map((_, i) => [i, String(i + 1)]));
    return html`<div class="toolbar parts">
        ${own.length ? segments(`Which ${noun}`, numbers, String(index), (i) => (this.index = +i)) : nothing}
        <button
          class="button small quiet"
          data-squircle
          aria-label="Add a ${noun}"
          ?disabled=${own.length >= MOST_PARTS}
          @click=${add}
        >
          Add
        </button>
        <button
          class="button small quiet"
          data-squircle
          aria-label="Remove this ${noun}"
          ?disabled=${!own.length}
          @click=${remove}
        >
          Remove
        </button>
      </div>
      ${
        own.length
          ? keyed(
              index,
              sliders(fields, whole[index], idleIn(list, index), (change) =>
                set(own.with(index, { ...own[index], ...change })),
              ),
            )
          : html`<p class="aside">This brush has no ${list}.</p>`
      }`;
  }

  protected override render(): TemplateResult {
    const { list } = this;
    const problem = this.problem ?? (drawsNothing() && 'This brush draws nothing. Add a ribbon or a stamp.');
    const choose = (part: List | 'hand'): void => void (this.list = part === 'hand' ? undefined : part);
    const fields = list
      ? this.#parts(list)
      : sliders(HAND, studioBrush(), idleInHand(studioBrush()), (change) => this.#change(change));
    return html`${segments('Part of the brush', { hand: 'Hand', ribbons: 'Ribbons', stamps: 'Stamps' }, list ?? 'hand', choose)}
    ${problem ? html`<p class="problem" role="alert">${problem}</p>` : nothing}
    ${keyed(list, html`<div class="fields">${fields}</div>`)}`;
  }
}

customElements.define('demo-tuner', Tuner);

export const tuner = (definition: BrushDefinition): TemplateResult =>
  html`<demo-tuner .definition=${definition}></demo-tuner>`;
