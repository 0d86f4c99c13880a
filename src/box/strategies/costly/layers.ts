import { layered } from '../../layers/layered.js';
import type { Details } from '../../style.js';
import type { Facts } from '../facts.js';
import { DRAWING_TIERS, type Strategy } from '../strategy.js';

/** Why nodes of ours could not take the box's painting and clipping over at all. */
export function takeoverRefusal({ contained }: Facts, { keepsOverflow }: Details): string | undefined {
  if (contained) return 'it has paint containment, which would cut our nodes off';
  if (keepsOverflow) return 'it must stay the element that scrolls or resizes';
}

/** Why they should not. */
export function layersRefusal(facts: Facts, details: Details): string | undefined {
  if (facts.isNear && !(facts.clips && details.hasContent))
    return 'a plain radius is near, and no clipped content runs up to its edge';
  if (facts.isNear && facts.hasOutline) return 'a plain radius is near, and keeps its outline';
  if (facts.clips && details.escapesInnerBox && !facts.stroked)
    return 'it has content that an inner box cannot hold';
  return takeoverRefusal(facts, details);
}

/** Layers in its shadow root paint its background, border, shadows and outline. If it clips, an inner box does that. */
export const layers: Strategy = {
  name: 'layers',
  tiers: DRAWING_TIERS,
  needs: ['details', 'shadow root'],
  costs: ['stacking context', 'position', 'inner box'],
  exactness: 'exact',
  refusal: layersRefusal,
  paint: ({ style, shape, tier }) => layered(style, shape, tier === 'houdini'),
};

/** The same, even though some content is then left unclipped. Only a shape that no radius resembles is worth that. */
export const layersAtAnyCost: Strategy = {
  ...layers,
  name: 'layers, with some content unclipped',
  exactness: 'approximate',
  refusal: (facts, details) => (facts.isRounded ? 'a radius resembles it' : takeoverRefusal(facts, details)),
};
