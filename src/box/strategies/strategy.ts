import type { Shape } from '../../geometry/shape.js';
import type { TierName } from '../../options/box.js';
import type { Paint } from '../paint.js';
import type { BoxStyle, Details } from '../style.js';
import type { Facts } from './facts.js';

/**
 * - `details`: what the box holds has been read, which is slow.
 * - `border image`: an image from a canvas or a worklet can be its `border-image`.
 * - `data images`: the page's policy lets a `data:` image show.
 * - `shadow root`: it has one of ours, or can take one.
 */
export type Need = 'details' | 'border image' | 'data images' | 'shadow root';

/** What the element becomes, which the page may notice. */
export type Cost = 'stacking context' | 'position' | 'inner box';

/**
 * - `exact`: everything follows the curve.
 * - `approximate`: something does not, such as clipped content.
 * - `as good as round`: a plain radius, where that cannot be told from the curve.
 * - `nearest radius`: a plain radius, however far off.
 */
export type Exactness = 'exact' | 'approximate' | 'as good as round' | 'nearest radius';

/** A box that a strategy has accepted. */
export interface Subject {
  style: BoxStyle;
  shape: Shape;
  facts: Facts;
  tier: TierName;
}

/** One way of painting a box. `shared-refusals.ts` has the reasons that follow from its needs, costs and exactness. */
export interface Strategy {
  /** No two have the same. */
  name: string;
  tiers: readonly TierName[];
  needs: readonly Need[];
  costs: readonly Cost[];
  exactness: Exactness;
  /** Whether it is meant for such a box at all. This is asked before the details are read. */
  appliesTo?(facts: Facts): boolean;
  /** Why it is not for this box, if it is not. `details` are there only if it needs them. */
  refusal(facts: Facts, details: Details): string | undefined;
  paint(subject: Subject): Paint;
}

/** The tiers that draw a curve which the browser cannot. They share their strategies, and differ in what makes the pixels. */
export const DRAWING_TIERS: readonly TierName[] = ['houdini', 'clippath'];
