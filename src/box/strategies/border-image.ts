import { asBorderImage, type Fit } from '../bitmap/box-image.js';
import { nearestRadius } from '../radius.js';
import type { Facts } from './facts.js';
import { DRAWING_TIERS, type Strategy } from './strategy.js';

export function fitOf({ isNear, hasOpaqueBorder, hasBackground, clips }: Facts): Fit {
  if (!isNear) return 'exact';
  return hasOpaqueBorder || (!hasBackground && !clips) ? 'covered' : 'near';
}

/** Why a canvas cannot paint the box's background with this fit. */
export function backgroundRefusal(facts: Facts, fit: Fit): string | undefined {
  if (fit === 'covered') return;
  if (facts.background === 'other' || (facts.background === 'icon' && fit !== 'exact'))
    return 'its background is more than a colour';
  if (facts.hasBackdropFilter) return 'it has a backdrop filter';
  if (fit === 'near' && (!facts.isOpaque || facts.hasOutline || !facts.hasInscribedRadius))
    return 'a plain radius is near, and its background or outline could not stay its own';
}

/** An image of its colour, border, shadows and outline, as its own `border-image`. Boxes that look alike share one. */
export const borderImage: Strategy = {
  name: 'border image',
  tiers: DRAWING_TIERS,
  needs: ['border image'],
  costs: [],
  exactness: 'exact',
  refusal(facts) {
    const fit = fitOf(facts);
    if (fit === 'covered') return;
    if (facts.clips) return 'a border image cannot cut its content';
    if (facts.isPolygon) return 'a border image is a box to the pointer';
    if (facts.isOutlineOverContent) return 'a border image would put its outline under its content';
    return backgroundRefusal(facts, fit);
  },
  paint({ style, shape, facts }) {
    const paint = asBorderImage(style, shape, fitOf(facts));
    if (facts.isNear) paint.forcedUntilImage = { ...style.optionRules, ...nearestRadius(style, shape) };
    return paint;
  },
};
