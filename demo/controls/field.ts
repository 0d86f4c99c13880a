import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { clamp } from '../../src/geometry/vector.js';
import { LightElement } from './light-element.js';

export type Range = readonly [least: number, most: number, step: number];

export type Control =
  | { kind: 'text' | 'color' | 'switch' }
  | { kind: 'slider'; range: Range }
  | { kind: 'choice'; choices: readonly string[] };

/** One labelled value. Blank means not set. */
export type Field = Control & {
  label: string;
  value: string;
  /** What applies while it is blank. */
  placeholder?: string;
  /** Says what is wrong with typed text. */
  check?(text: string): string | undefined;
  set(text: string): void;
};

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

let made = 0;

class FieldRow extends LightElement {
  static override properties = { field: { attribute: false }, draft: { state: true } };
  declare field: Field;
  /** Text as it was typed, which may not be a value yet. */
  declare draft?: string;
  readonly #id = `field-${made++}`;
  #sent?: string;

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get('field');
    if (before && before.value !== this.field.value && this.field.value !== this.#sent)
      this.draft = undefined;
  }

  get #problem(): string | undefined {
    return this.draft === undefined ? undefined : this.field.check?.(this.draft.trim());
  }

  #type(event: Event): void {
    this.draft = valueOf(event);
    if (!this.#problem) this.field.set((this.#sent = this.draft.trim()));
  }

  #pick(event: Event): void {
    this.draft = undefined;
    this.field.set(valueOf(event));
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
      aria-invalid=${Boolean(this.#problem)}
      aria-describedby="${this.#id}-problem"
      .value=${live(this.draft ?? value)}
      @input=${this.#type}
      @blur=${() => this.#problem || (this.draft = undefined)}
    />`;
  }

  #slider([least, most, step]: Range): TemplateResult {
    const { label, value, placeholder = '' } = this.field;
    const given = parseFloat(value || placeholder);
    const number = isNaN(given) ? clamp(0, least, most) : given;
    return html`<input
      type="range"
      aria-label="${label} slider"
      min=${least}
      max=${most}
      step=${step}
      style=${styleMap({ '--share': Math.min((number - least) / (most - least), 1) })}
      .value=${live(String(number))}
      @input=${this.#pick}
    />`;
  }

  #swatch(): TemplateResult {
    const { label, value } = this.field;
    const hex = /^#[\da-f]{6}$/i.exec(value)?.[0];
    return html`<squircle-box class="swatch" style=${styleMap({ '--swatch': hex })}>
      <input type="color" aria-label="${label} picker" .value=${hex ?? '#888888'} @input=${this.#pick} />
    </squircle-box>`;
  }

  #select(choices: readonly string[]): TemplateResult {
    const { value, placeholder } = this.field;
    // A link may spell a value in a way that is not listed.
    const listed = [...new Set([...choices, value])];
    return html`<div class="select">
      <select id=${this.#id} @change=${this.#pick}>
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
    return html`<label for=${this.#id}>${field.label}</label>
      <div class="control ${field.kind}">${controls[field.kind]()}</div>
      <p id="${this.#id}-problem" class="problem" aria-live="polite">${this.#problem ?? nothing}</p>`;
  }
}

customElements.define('demo-field', FieldRow);

export const field = (field: Field): TemplateResult => html`<demo-field .field=${field}></demo-field>`;

/** A slider for a number that is always set. Typing reaches the `limits`, which may lie beyond the slider, and unless it is `whole`, between its steps. */
export function numberField(
  label: string,
  value: number,
  range: Range,
  set: (value: number) => void,
  [least, most]: readonly number[] = range,
  whole = range[2] === 1,
): TemplateResult {
  const fits = (number: number): boolean => number >= least && number <= most && !(whole && number % 1);
  return field({
    kind: 'slider',
    label,
    range,
    value: String(value),
    check: (text) =>
      text && fits(+text) ? undefined : `Use a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`,
    set: (text) => set(+text),
  });
}
