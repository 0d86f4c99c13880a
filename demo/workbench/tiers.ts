import { html, type TemplateResult } from 'lit';
import { supports, type TierName } from '../../src/index.js';
import { TIER_NAMES } from '../../src/options/box.js';
import type { Design } from '../state/state.js';
import { specimen } from './specimen.js';
import { tierName } from './tier-name.js';

const MEANS: Record<TierName, string> = {
  native: 'CSS corner-shape',
  houdini: 'A paint worklet',
  clippath: 'Clips and layers',
  fallback: 'Plain border-radius',
};

const available = supports();

/** The design on one tier, at a size that fits a row of four. A popover is shown as the box that it is drawn as. */
function miniature({ tag, options, fill, shadow, places }: Design, tier: TierName): Design {
  const drawnAs = options.brush ? 'brush-border' : 'squircle-box';
  return {
    tag: tag === 'squircle-popover' ? drawnAs : tag,
    options: { ...options, tier, draw: '' },
    width: options.points ? 150 : 216,
    height: 140,
    fill,
    shadow,
    text: '',
    places,
    picture: 'chart',
  };
}

function verdict(asked: TierName, active: TierName): string {
  if (asked === active) return MEANS[asked];
  return available[asked] ? `Passes to ${active}` : `Absent, so ${active}`;
}

export const tiers = (design: Design): TemplateResult =>
  html`<div class="tiers" role="group" aria-label="The tiers side by side">
    ${TIER_NAMES.map(
      (tier) =>
        html`<figure>
          <div class="miniature">${specimen(miniature(design, tier))}</div>
          <figcaption><code>${tier}</code>${tierName((active) => verdict(tier, active))}</figcaption>
        </figure>`,
    )}
  </div>`;
