import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { clamp } from '../../src/geometry/vector.js';
import { words } from '../../src/options/text.js';
import type { State } from '../state/state.js';
import { work } from '../state/store.js';
import { toHex } from './color.js';
import { LightElement } from './light-element.js';
import { actionOf } from './undo.js';

export type Range = readonly [least: number, most: number, step: number];

export type Control =
  | { kind: 'text' | 'color' | 'switch' }
  | { kind: 'slider'; range: Range }
  | { kind: 'choice'; choices: readonly string[] };

export interface Hint {
  /** Why the control does nothing at present. */
  hint?: string;
  /** The row above says the same, so it is not shown again. */
  isHintRepeated?: boolean;
}

/** One labelled value. Blank means not set. */
export type Field = Control &
  Hint & {
    label: string;
    value: string;
    /** What applies while it is blank. */
    placeholder?: string;
    /** Where a slider stands, if the value is not a plain number. */
    amount?: number;
    /** Says what is wrong with typed text. */
    check?(text: string): string | undefined;
    /** It may refuse the text, and then says why. */
    set(text: string): string | void;
  };

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** Text as it was typed, which may not be a value yet. */
interface Draft {
  text: string;
  /** The value from before this run of typing. Bad text goes back to it, and not to a good start, as 80 is of 8000. */
  before: string;
}

class FieldRow extends LightElement {
  static override properties = {
    field: { attribute: false },
    draft: { state: true },
    problem: { state: true },
  };
  static #made = 0;
  declare field: Field;
  declare draft?: Draft;
  declare problem?: string;
  readonly #id = `field-${FieldRow.#made++}`;
  /** The state as this row last left it. A change from anywhere else ends its draft and its problem. */
  #known?: State;

  protected override willUpdate(): void {
    if (work.state !== this.#known) this.#dropDraft();
  }

  protected override updated(): void {
    const picker = this.querySelector<HTMLInputElement>('[type=color]');
    if (!picker) return;
    // Only the browser knows what a name, `currentColor` or `light-dark()` comes to.
    picker.value = toHex(getComputedStyle(picker.parentElement!).color) ?? '#888888';
  }

  #dropDraft(): void {
    this.draft = this.problem = undefined;
  }

  #type(event: Event): void {
    const { field, draft } = this;
    const text = valueOf(event);
    const goesOn = draft && (text.startsWith(draft.text) || draft.text.startsWith(text));
    const before = goesOn ? draft.before : field.value;
    this.draft = { text, before };
    this.problem = field.check?.(text.trim()) ?? field.set(text.trim()) ?? undefined;
    if (this.problem && field.value !== before) field.set(before);
    this.#known = work.state;
  }

  #pick(event: Event): void {
    this.draft = undefined;
    this.problem = this.field.set(valueOf(event)) ?? undefined;
    this.#known = work.state;
    this.requestUpdate(); // A refused slider goes back, even if the message is the same.
  }

  /** Bad text is in no step, so undoing takes that back first. */
  #takeBack(event: KeyboardEvent): void {
    if (!this.problem || (event.key !== 'Escape' && actionOf(event) !== 'undo')) return;
    event.preventDefault();
    this.#dropDraft();
  }

  get #notes(): string {
    return `${this.#id}-problem ${this.#id}-hint`;
  }

  #text(): TemplateResult {
    const { value, placeholder = '' } = this.field;
    return html`<input
      id=${this.#id}
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder=${placeholder}
      aria-invalid=${Boolean(this.problem)}
      aria-describedby=${this.#notes}
      .value=${live(this.draft?.text ?? value)}
      @input=${this.#type}
      @keydown=${this.#takeBack}
      @blur=${() => this.problem || this.#dropDraft()}
    />`;
  }

  #slider([least, most, step]: Range): TemplateResult {
    const { label, value, amount = +value } = this.field;
    const number = clamp(amount || 0, least, most);
    return html`<input
      type="range"
      aria-label="${label} slider"
      aria-describedby=${this.#notes}
      min=${least}
      max=${most}
      step=${step}
      style=${styleMap({ '--share': (number - least) / (most - least) })}
      .value=${live(String(number))}
      @input=${this.#pick}
    />`;
  }

  #swatch(): TemplateResult {
    const { label, value, placeholder = '' } = this.field;
    // Of a colour for each side, it shows the first.
    const [first = ''] = words(value || placeholder);
    const color = CSS.supports('color', first) ? first : undefined;
    const paint = color ? 'currentColor' : /^[\w-]+-gradient\(/.test(first) ? first : undefined;
    return html`<squircle-box class="swatch" style=${styleMap({ color, '--swatch': paint })}>
      <input type="color" aria-label="${label} picker" @input=${this.#pick} />
    </squircle-box>`;
  }

  #select(choices: readonly string[]): TemplateResult {
    const { value, placeholder } = this.field;
    // A link may spell a value in a way that is not listed.
    const listed = [...new Set([...choices, value])];
    return html`<div class="select">
      <select id=${this.#id} aria-describedby=${this.#notes} @change=${this.#pick}>
        ${listed.map(
          (choice) =>
            html`<option value=${choice} .selected=${live(choice === value)}>
              ${choice || (placeholder ? `default (${placeholder})` : 'default')}
            </option>`,
        )}
      </select>
    </div>`;
  }

  #switch(): TemplateResult {
    const { value, set } = this.field;
    return html`<input
      id=${this.#id}
      type="checkbox"
      role="switch"
      aria-describedby=${this.#notes}
      .checked=${live(Boolean(value))}
      @change=${() => set(value ? '' : 'true')}
    />`;
  }

  protected override render(): TemplateResult {
    const { field } = this;
    const controls = {
      text: () => this.#text(),
      color: () => [this.#swatch(), this.#text()],
      switch: () => this.#switch(),
      slider: () => 'range' in field && [this.#slider(field.range), this.#text()],
      choice: () => 'choices' in field && this.#select(field.choices),
    };
    return html`<label for=${this.#id} class=${field.hint ? 'idle' : ''}>${field.label}</label>
      <div class="control ${field.kind}">${controls[field.kind]()}</div>
      <p id="${this.#id}-problem" class="problem" aria-live="polite">${this.problem ?? nothing}</p>
      <p id="${this.#id}-hint" class="hint" ?hidden=${field.isHintRepeated}>${field.hint ?? nothing}</p>`;
  }
}

customElements.define('demo-field', FieldRow);

export const field = (field: Field): TemplateResult => html`<demo-field .field=${field}></demo-field>`;

interface NumberOptions extends Hint {
  /** What typing reaches, which may lie beyond the slider. */
  limits?: readonly number[];
  /** Unless it is whole, typing also reaches between the slider's steps. */
  whole?: boolean;
}

/** A slider for a number that is always set. */
export function numberField(
  label: string,
  value: number,
  range: Range,
  set: (value: number) => string | void,
  { limits: [least, most] = range, whole = range[2] === 1, ...hint }: NumberOptions = {},
): TemplateResult {
  const fits = (number: number): boolean => number >= least && number <= most && !(whole && number % 1);
  return field({
    ...hint,
    kind: 'slider',
    label,
    range,
    value: String(value),
    check: (text) =>
      text && fits(+text) ? undefined : `Use a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`,
    set: (text) => set(+text),
  });
}
