import { html, nothing, type TemplateResult } from 'lit';
import { LightElement } from '../controls/light-element.js';
import { STAGE } from '../state/state.js';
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
    const [width, height] = this.size;
    const more =
      width < this.asked ? html`<span class="more">, or ${this.asked} wide where it fits</span>` : nothing;
    return html`<span class=${height > STAGE.height ? 'tall' : ''}>${width} × ${height}</span>${more}`;
  }
}

customElements.define('demo-size', SizeLabel);

export const sizeLabel = (width: number): TemplateResult => html`<demo-size .asked=${width}></demo-size>`;
