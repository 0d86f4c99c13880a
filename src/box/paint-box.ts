// From a style and a shape to paint: gathers the facts, chooses a strategy, and has it paint.
import type { Shape } from '../geometry/shape.js';
import { TIER_NAMES, type TierName } from '../options/box.js';
import { hasBorderShape, supports } from '../page/capabilities.js';
import { dataImages } from '../page/data-images.js';
import { partsWorklet, withWorkletImage } from './bitmap/worklet.js';
import { lazyBorderShapes } from './border-shape/load.js';
import { needsRoot, type Paint } from './paint.js';
import { type Awaited, choose, type Unread } from './strategies/choose.js';
import { factsOf } from './strategies/facts.js';
import { lazyCostlyPainting } from './strategies/load-costly.js';
import { type BoxStyle, positioned } from './style.js';

/** What has turned out not to work on one element. */
export interface Obstacles {
  /** The properties that the author's `!important` keeps from being forced. */
  pinned: string[];
  hasNoBitmap?: boolean;
}

export interface Painted {
  paint: Paint;
  tier: TierName;
  awaited: Awaited[];
}

const AWAITED: Record<Awaited, { request(onArrival: () => void): unknown }> = {
  'costly strategies': lazyCostlyPainting,
  worklet: partsWorklet,
  'data images': dataImages,
};

/** Fetches what a better paint needs. The caller must hold on to `onArrival`. */
export function requestAwaited({ awaited }: Painted, onArrival: () => void): void {
  for (const name of awaited) AWAITED[name].request(onArrival);
}

/** It changes when something that a paint may await has come. */
export const arrivals = (): string =>
  `${lazyCostlyPainting.value !== undefined} ${partsWorklet.isReady} ${dataImages.areAllowed}`;

function tiersFor({ options }: BoxStyle): TierName[] {
  const best = Math.max(0, TIER_NAMES.indexOf(options.tier as TierName));
  const supported = supports();
  return TIER_NAMES.slice(best).filter((tier) => supported[tier]);
}

/** Why the paint cannot be put on the element. A shadow root's rules beat `!important`. */
function obstacleTo(paint: Paint, tier: TierName, { pinned, hasNoBitmap }: Obstacles): string | undefined {
  if (paint.image && pinned.includes('border-image')) return 'its border is !important';
  if (paint.image && hasNoBitmap && tier === 'clippath') return 'no bitmap can be had';
  const name = needsRoot(paint) ? undefined : pinned.find((name) => name in paint.forced);
  if (name && tier !== 'fallback') return `its ${name} is !important`;
}

export function paintBox(style: BoxStyle, shape: Shape, obstacles: Obstacles): Painted | Unread {
  const browser = {
    tiers: tiersFor(style),
    isWorkletReady: partsWorklet.isReady,
    allowsDataImages: dataImages.areAllowed,
  };
  const facts = factsOf(style, shape, browser, obstacles.pinned);
  for (;;) {
    const choice = choose(
      facts,
      lazyCostlyPainting.value?.strategies,
      shape.path && lazyBorderShapes.value!.strategies,
    );
    if ('unread' in choice) return choice;
    const { strategy, tier, awaited } = choice;
    const own = strategy.paint({ style, shape, facts, tier });
    const obstacle = obstacleTo(own, tier, obstacles);
    if (!obstacle)
      return {
        paint: completed(tier === 'houdini' ? withWorkletImage(own) : own, style, shape, tier),
        tier,
        awaited,
      };
    facts.ruledOut[strategy.name] = obstacle;
  }
}

/** Adds what the element needs whichever strategy paints it. */
function completed(paint: Paint, style: BoxStyle, shape: Shape, tier: TierName): Paint {
  const unshaped = hasBorderShape && style.borderShape && tier !== 'native' && { 'border-shape': 'none' };
  const forStroke = style.stroked && style.takesLayers ? positioned(style) : {};
  return {
    ...paint,
    forced: {
      ...style.restored,
      ...style.optionRules,
      ...style.eased,
      ...forStroke,
      ...unshaped,
      ...paint.forced,
    },
    isShared: style.hasFixedCorners && !shape.points,
  };
}
