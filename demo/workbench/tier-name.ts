import { html, type TemplateResult } from 'lit';
import type { TierName } from '../../src/index.js';
import { LightElement } from '../controls/light-element.js';
import { specimenBeside } from './specimen.js';

/** No event announces a new `activeTier`, and a worklet loads in its own time. */
const ASK_EVERY = 250; // ms

type Wording = (tier: TierName) => unknown;

/** Says which tier draws the specimen in the same figure. */
class TierLabel extends LightElement {
  static override properties = { wording: { attribute: false }, tier: { state: true } };
  declare wording: Wording;
  declare tier?: TierName;
  #timer?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#timer = setInterval(() => {
      this.tier = specimenBeside(this)?.subject?.activeTier;
    }, ASK_EVERY);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }

  protected override render(): unknown {
    return this.tier && this.wording(this.tier);
  }
}

customElements.define('demo-tier', TierLabel);

export const tierName = (wording: Wording): TemplateResult =>
  html`<demo-tier .wording=${wording}></demo-tier>`;
