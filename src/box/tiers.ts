import type { TierName } from '../options/box.js';
import { asRound, isNear, paintCurve } from './curve.js';
import { hasLastResort, lastResort } from './load-last-resort.js';
import { native } from './native/native.js';
import { nearestRadius } from './radius/radius.js';
import type { Tier } from './tier.js';

/** A paint worklet draws the element's image, or masks its layers. Everyday corners are quicker from a shared bitmap. */
const houdini: Tier = (style, shape, means) =>
  style.paintable &&
  (style.options.tier === 'houdini' || !isNear(style, shape, means)) &&
  hasLastResort(means.retry)
    ? lastResort.byWorklet(style, shape, means)
    : undefined;

/** A bitmap is the element's image, and `clip-path` cuts the element or its layers. */
const clippath: Tier = (style, shape, means) =>
  asRound(style, shape, means) ?? paintCurve(style, shape, means);

/** Plain `border-radius`. It serves any element. */
const fallback: Tier = (style, shape) => ({ force: nearestRadius(style, shape) });

export const tiers: Record<TierName, Tier> = { native, houdini, clippath, fallback };
