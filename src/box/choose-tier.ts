import type { Shape } from '../geometry/shape.js';
import { TIER_NAMES, type TierName } from '../options/box.js';
import { isFixed } from './clip/clip.js';
import type { BoxStyle } from './style.js';
import { smallestAlike } from './stretch.js';
import { supports } from '../page/capabilities.js';
import type { Paint, Tiers } from './tier.js';
import { remember } from '../page/cache.js';

export interface TierPaint extends Paint {
  tier: TierName;
  force: Record<string, string>;
  /** Something in it is clipped at one size only. */
  oneSize?: boolean;
  /** Boxes of many sizes share it. */
  shared?: boolean;
}

/** A style, and its paints by size. Elements that are styled alike share one. */
export interface StylePaints {
  boxStyle: BoxStyle;
  bySize: Map<string, TierPaint>;
}

export interface Size {
  width: number;
  height: number;
}

export function shapeOf({ options, radii }: BoxStyle, width: number, height: number): Shape {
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

function firstThatServes(tiers: Tiers, boxStyle: BoxStyle, shape: Shape, retry: () => void): TierPaint {
  const best = Math.max(0, TIER_NAMES.indexOf(boxStyle.options.tier as TierName));
  for (let i = best; ; i++) {
    const tier = TIER_NAMES[i];
    const paint = supports()[tier] && tiers[tier](boxStyle, shape, retry);
    if (!paint) continue;
    const force = { ...boxStyle.borderRules, ...paint.force };
    const shared = boxStyle.steady && !shape.points;
    return { ...paint, tier, force, shared, oneSize: isFixed(JSON.stringify(paint)) };
  }
}

/** The paint of the best tier that can serve, and a quick test for other sizes that would surely get the same. */
export function choose(
  tiers: Tiers,
  { boxStyle, bySize }: StylePaints,
  shape: Shape,
  retry: () => void,
): [TierPaint, suits?: (size: Size) => boolean] {
  const paint = (shape: Shape): TierPaint =>
    remember(
      bySize,
      `${shape.width} ${shape.height} ${boxStyle.steady && !shape.points ? '' : [shape.radii, shape.points]}`,
      () => firstThatServes(tiers, boxStyle, shape, retry),
      200,
    );
  const least = smallestAlike(shape, boxStyle);
  const tierPaint = paint(least);
  if (tierPaint.oneSize) return [paint(shape)];
  const holds = (side: keyof Size, length: number): boolean =>
    least[side] < shape[side] ? length >= least[side] : length === shape[side];
  return tierPaint.shared
    ? [tierPaint, ({ width, height }) => holds('width', width) && holds('height', height)]
    : [tierPaint];
}
