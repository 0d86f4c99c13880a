import type { Shape } from '../geometry/shape.js';
import { TIER_NAMES, type TierName } from '../options/box.js';
import { suitsOneSize } from '../tiers/clippath/clip.js';
import type { Look } from '../tiers/look.js';
import { smallestAlike } from '../tiers/stretch.js';
import { supported } from '../tiers/support.js';
import type { Paint, Tiers } from '../tiers/tier.js';
import { remember } from './cache.js';

export interface Choice extends Paint {
  tier: TierName;
  force: Record<string, string>;
  oneSize: boolean;
}

/** A look, and its paints by size. Elements that are styled alike share one. */
export interface Outfit {
  look: Look;
  choices: Map<string, Choice>;
}

export function shapeOf({ options, radii }: Look, width: number, height: number): Shape {
  return {
    width,
    height,
    radii: radii(width, height),
    smoothing: options.smoothing!,
    preserveSmoothing: options.preserveSmoothing,
    curvatures: options.shape,
    points: options.points?.(width, height),
  };
}

function firstThatServes(tiers: Tiers, look: Look, shape: Shape, retry: () => void): Choice {
  const best = Math.max(0, TIER_NAMES.indexOf(look.options.tier as TierName));
  for (let i = best; ; i++) {
    const tier = TIER_NAMES[i];
    const paint = supported()[tier] && tiers[tier](look, shape, retry);
    if (paint)
      return { ...paint, tier, force: { ...look.borderRules, ...paint.force }, oneSize: suitsOneSize(paint) };
  }
}

/** The paint of the best tier that can serve. */
export function choose(tiers: Tiers, { look, choices }: Outfit, shape: Shape, retry: () => void): Choice {
  const paint = (shape: Shape): Choice =>
    remember(
      choices,
      [shape.width, shape.height, shape.radii, shape.points].join(),
      () => firstThatServes(tiers, look, shape, retry),
      100,
    );
  const shared = paint(smallestAlike(shape, look));
  return shared.oneSize ? paint(shape) : shared;
}
