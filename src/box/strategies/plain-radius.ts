import { nearestRadius } from '../radius.js';
import type { Strategy } from './strategy.js';

/** Plain `border-radius`. It serves any element. */
export const nearestPlainRadius: Strategy = {
  name: 'nearest radius',
  tiers: ['fallback'],
  needs: [],
  costs: [],
  exactness: 'nearest radius',
  refusal: () => undefined,
  paint: ({ style, shape }) => ({ forced: nearestRadius(style, shape) }),
};

/** The same, where no image, clip or layer would change anything that can be seen: a pill, or a small corner. */
export const ownRadius: Strategy = {
  ...nearestPlainRadius,
  name: 'own radius',
  tiers: ['clippath'],
  exactness: 'as good as round',
  refusal(facts) {
    if (facts.askedTier !== 'auto') return 'a tier was asked for by name';
    if (!facts.isAsGoodAsRound) return 'its curve can be told from a circle';
  },
};
