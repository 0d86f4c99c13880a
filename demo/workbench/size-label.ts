import { html, type TemplateResult } from 'lit';
import { LightElement } from '../controls/light-element.js';
import { specimenBeside } from './specimen.js';

/** Says how large the specimen in the same figure is, which on a narrow screen is less than its design asks. */
class SizeLabel extends LightElement {
  static override properties = { asked: { type: Number }, size: { state: true } };
  declare asked: number;
  declare size?: number[];
  readonly #observer = new ResizeObserver(([{ contentRect }]) => {
    this.size = [contentRect.width, contentRect.height].map(Math.round);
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
    if (!this.size) return;
    return this.size.join(' × ') + (this.size[0] < this.asked ? `, ${this.asked} if it fits` : '');
  }
}

customElements.define('demo-size', SizeLabel);

export const sizeLabel = (width: number): TemplateResult => html`<demo-size .asked=${width}></demo-size>`;
