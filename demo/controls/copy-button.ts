import { html, type TemplateResult } from 'lit';
import { icon } from '../page/icons.js';
import { LightElement } from './light-element.js';

const OUTCOME_SHOWN = 2000; // ms

class CopyButton extends LightElement {
  static override properties = { label: {}, outcome: { state: true } };
  declare label: string;
  declare text: () => string;
  declare outcome?: string;
  #timer?: number;

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text());
      this.outcome = 'Copied';
    } catch {
      this.outcome = 'Copying is blocked';
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.outcome = undefined), OUTCOME_SHOWN);
  }

  protected override render(): TemplateResult {
    return html`<button class="button small" data-squircle @click=${this.#copy}>
      ${icon(this.outcome === 'Copied' ? 'check' : 'copy')}
      <span aria-live="polite">${this.outcome ?? this.label}</span>
    </button>`;
  }
}

customElements.define('demo-copy', CopyButton);

export const copyButton = (label: string, text: () => string): TemplateResult =>
  html`<demo-copy label=${label} .text=${text}></demo-copy>`;
