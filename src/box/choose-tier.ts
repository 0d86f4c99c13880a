import type { Shape } from '../geometry/shape.js';
import { TIER_NAMES, type TierName } from '../options/box.js';
import { remember } from '../page/cache.js';
import { supports } from '../page/capabilities.js';
import { smallestAlike } from './stretch.js';
import { type BoxStyle, positioned } from './style.js';
import { type Means, type Paint, UNDECIDED } from './tier.js';
import { tiers } from './tiers.js';

/** A paint, and the tier that it is from. */
export interface TierPaint extends Paint {
  tier: TierName;
  /** Boxes of many sizes share it. */
  shared?: boolean;
}

/** A style, and its paints by size. Elements that are styled alike share one. */
export interface StylePaints {
  style: BoxStyle;
  bySize: Map<string, TierPaint>;
  /** The last choice that suits other sizes too. Boxes in a grid mostly get the same. */
  last?: [TierPaint, (size: Size) => boolean];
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
    evenOdd: options.points?.evenOdd,
  };
}

function firstThatServes(style: BoxStyle, shape: Shape, means: Means): TierPaint {
  for (let i = Math.max(0, TIER_NAMES.indexOf(style.options.tier as TierName)); ; i++) {
    const tier = TIER_NAMES[i];
    // Only the native tier can go by a short read.
    const paint =
      supports()[tier] &&
      (style.complete || tier === 'native' ? tiers[tier](style, shape, means) : UNDECIDED);
    if (!paint) continue;
    const holder = style.stroked && style.takesLayers && positioned(style);
    const force = { ...style.optionRules, ...style.eased, ...holder, ...paint.force };
    return { ...paint, tier, force, shared: style.steady && !shape.points };
  }
}

/** The paint of the best tier that can serve, and a quick test for other sizes that would surely get the same. */
export function choose(
  paints: StylePaints,
  shape: Shape,
  means: Means,
): [TierPaint, suits?: (size: Size) => boolean] {
  const { style, bySize, last } = paints;
  const usual = !means.noBitmap && !means.pinned.length;
  if (usual && !shape.points && last?.[1](shape)) return last;
  const paintOf = (shape: Shape): TierPaint =>
    remember(
      bySize,
      `${[shape.width, shape.height, means.noBitmap, means.pinned]} ${style.steady && !shape.points ? '' : [shape.radii, shape.points]}`,
      () => firstThatServes(style, shape, means),
      200,
    );
  const least = smallestAlike(shape, style);
  const paint = paintOf(least);
  if (paint.oneSize) return [paintOf(shape)];
  const holds = (side: keyof Size, length: number): boolean =>
    least[side] < shape[side] ? length >= least[side] : length === shape[side];
  if (!paint.shared) return [paint];
  const choice: typeof last = [
    paint,
    ({ width, height }) => holds('width', width) && holds('height', height),
  ];
  return usual ? (paints.last = choice) : choice;
}
