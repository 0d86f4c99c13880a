import { ownClip } from '../../clip-path.js';
import type { Details } from '../../style.js';
import { type Facts, isBare } from '../facts.js';
import { DRAWING_TIERS, type Strategy } from '../strategy.js';
import { takeoverRefusal } from './layers.js';

function clipRefusal(facts: Facts, details: Details): string | undefined {
  if (!isBare(facts)) return 'a clip would cut off its border, shadow, outline or stroke';
  if (details.refusesClip) return 'a clip would spoil its filter, clip, depth, caption or list marker';
  if (facts.sticksOut) return 'its arrow lies outside it';
}

/** A `clip-path` on the element itself. It cuts any background and any content. */
export const clip: Strategy = {
  name: 'clip',
  tiers: DRAWING_TIERS,
  needs: ['details'],
  costs: ['stacking context'],
  exactness: 'exact',
  refusal(facts, details) {
    if (facts.clips) {
      if (details.isDisturbedByStacking && details.escapesInnerBox)
        return 'a clip would cut off content that its overflow lets out';
    } else if (details.hasContent) return 'a clip would cut off content that hangs out';
    else if (!facts.isNear && facts.takesLayers && !takeoverRefusal(facts, details))
      return 'layers would leave its text uncut';
    return clipRefusal(facts, details);
  },
  paint: ({ style, shape }) => ownClip(style, shape),
};

/** The same, even though it cuts off what hangs out. Only a shape that no radius resembles is worth that. */
export const clipAtAnyCost: Strategy = {
  ...clip,
  name: 'clip that cuts off what hangs out',
  exactness: 'approximate',
  refusal: (facts, details) => (facts.isRounded ? 'a radius resembles it' : clipRefusal(facts, details)),
};
