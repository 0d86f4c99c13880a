import { nearestCornerShape } from '../superellipse.js';
import type { Facts } from './facts.js';
import type { Strategy } from './strategy.js';

/** Inline text and forced colours take a plain border. */
export const showsCustomBorder = ({ hasCustomBorder, inline, forcedColors }: Facts): boolean =>
  hasCustomBorder && !inline && !forcedColors;

export function cornerShapeRefusal(facts: Facts): string | undefined {
  if (facts.isPolygon) return 'it is a polygon';
  if (!facts.fitsSuperellipse && !facts.inline && !facts.forcedColors)
    return 'no superellipse is within half a pixel of its corners';
  if (facts.clips && facts.takesLayers && (facts.stroked || showsCustomBorder(facts)))
    return 'it would clip its own stroke or border';
  if (facts.isSmoothed && facts.hasHeirs) return 'a child would inherit the fitted radius without the shape';
}

/** CSS `corner-shape`. The browser draws everything. */
export const cornerShape: Strategy = {
  name: 'corner-shape',
  tiers: ['native'],
  needs: [],
  costs: [],
  exactness: 'exact',
  refusal: (facts) =>
    showsCustomBorder(facts) ? 'CSS cannot ask for its border' : cornerShapeRefusal(facts),
  paint: ({ style, shape }) => ({ forced: nearestCornerShape(style, shape) }),
};

/** The same, for a box whose dashes or gradient nothing can draw. */
export const cornerShapeWithPlainBorder: Strategy = {
  ...cornerShape,
  name: 'corner-shape with a plain border',
  exactness: 'approximate',
  refusal: cornerShapeRefusal,
};
