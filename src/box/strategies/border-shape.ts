import type { Paint } from '../paint.js';
import { showsCustomBorder } from './corner-shape.js';
import type { Strategy } from './strategy.js';

/** CSS `border-shape`. The browser draws everything. */
export const borderShape: Strategy = {
  name: 'border-shape',
  tiers: ['native'],
  needs: [],
  costs: [],
  exactness: 'exact',
  appliesTo: ({ isPath }) => isPath,
  refusal(facts) {
    if (!facts.isPathKnown) return 'the browser does not know its shape';
    if (facts.sticksOut) return 'its arrow lies outside it';
    if (showsCustomBorder(facts)) return 'CSS cannot ask for its border';
    if (facts.stroked && (facts.clips || !facts.takesLayers)) return 'it would clip or hide its own stroke';
  },
  paint({ style }): Paint {
    const { isOwn, css } = style.borderShape!;
    return { forced: isOwn ? {} : { 'border-shape': css! } };
  },
};
