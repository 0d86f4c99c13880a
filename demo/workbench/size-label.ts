import { html, type TemplateResult } from 'lit';
import { LightElement } from '../controls/light-element.js';
import { specimenBeside } from './specimen.js';

/** Says how large the specimen in the same figure is, which on a narrow screen is less than its design asks. */
class SizeLabel extends LightElement {
  static override properties = { size: { state: true } };
  declare size?: string;
  readonly #observer = new ResizeObserver(([{ contentRect }]) => {
    this.size = `${Math.round(contentRect.width)} × ${Math.round(contentRect.height)}`;
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(specimenBeside(this)!);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  protected override render(): unknown {
    return this.size;
  }
}

customElements.define('demo-size', SizeLabel);

export const sizeLabel = (): TemplateResult => html`<demo-size></demo-size>`;
