import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

/** A row of radio buttons. `choices` maps each value to its label. */
export const segments = <Value extends string>(
  name: string,
  choices: Partial<Record<Value, string>>,
  chosen: string,
  choose: (value: Value) => void,
): TemplateResult =>
  html`<squircle-box class="segments" role="radiogroup" aria-label=${name}>
    ${Object.entries(choices).map(
      ([value, label]) =>
        html`<label>
          <input
            type="radio"
            name=${name}
            .checked=${live(value === chosen)}
            @change=${() => choose(value as Value)}
          />
          ${value === chosen ? html`<squircle-box>${label}</squircle-box>` : html`<span>${label}</span>`}
        </label>`,
    )}
  </squircle-box>`;

/** Choices that are their own labels. */
export const plain = <Value extends string>(values: readonly Value[]): Record<Value, string> =>
  Object.fromEntries(values.map((value) => [value, value as string])) as Record<Value, string>;
