import type { Shape } from '../geometry/shape.js';
import { TIER_NAMES, type TierName } from '../options/box.js';
import { isFixed } from '../tiers/clippath/clip.js';
import type { Look } from '../tiers/look.js';
import { smallestAlike } from '../tiers/stretch.js';
import { supported } from '../tiers/support.js';
import type { Paint, Tiers } from '../tiers/tier.js';
import { remember } from './cache.js';

export interface Choice extends Paint {
  tier: TierName;
  force: Record<string, string>;
  /** Something in it is clipped at one size only. */
  oneSize?: boolean;
  /** Boxes of many sizes share it. */
  shared?: boolean;
}

/** A look, and its paints by size. Elements that are styled alike share one. */
export interface Outfit {
  look: Look;
  choices: Map<string, Choice>;
}

export interface Size {
  width: number;
  height: number;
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
    if (!paint) continue;
    const force = { ...look.borderRules, ...paint.force };
    const shared = look.steady && !shape.points;
    return { ...paint, tier, force, shared, oneSize: isFixed(JSON.stringify(paint)) };
  }
}

/** The paint of the best tier that can serve, and a quick test for other sizes that would surely get the same. */
export function choose(
  tiers: Tiers,
  { look, choices }: Outfit,
  shape: Shape,
  retry: () => void,
): [Choice, suits?: (size: Size) => boolean] {
  const paint = (shape: Shape): Choice =>
    remember(
      choices,
      `${shape.width} ${shape.height} ${look.steady && !shape.points ? '' : [shape.radii, shape.points]}`,
      () => firstThatServes(tiers, look, shape, retry),
      200,
    );
  const least = smallestAlike(shape, look);
  const choice = paint(least);
  if (choice.oneSize) return [paint(shape)];
  const holds = (side: keyof Size, length: number): boolean =>
    least[side] < shape[side] ? length >= least[side] : length === shape[side];
  return choice.shared
    ? [choice, ({ width, height }) => holds('width', width) && holds('height', height)]
    : [choice];
}
