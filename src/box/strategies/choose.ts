// Which way to paint a box. The page comes first: the exact curve is drawn wherever that costs the page nothing, and
// where it would, a plain radius that is near enough is taken instead.
import type { TierName } from '../../options/box.js';
import type { Depth } from '../style.js';
import { borderImage, fitOf } from './border-image.js';
import { cornerShape, cornerShapeWithPlainBorder } from './corner-shape.js';
import type { Facts } from './facts.js';
import { nearestPlainRadius, ownRadius } from './plain-radius.js';
import { costRefusal, curveRefusal, isWorthDetails, refusalBeforeDetails } from './shared-refusals.js';
import type { Strategy } from './strategy.js';

/** What could give a better paint once it has come. */
export type Awaited = 'costly strategies' | 'worklet' | 'data images';

export interface Choice {
  strategy: Strategy;
  tier: TierName;
  /** Each strategy that was passed over, in order, with the reason. */
  refusals: { strategy: string; tier: TierName; reason: string }[];
  awaited: Awaited[];
}

/** No choice can be made until the element has been read this deeply. */
export interface Unread {
  unread: Depth;
}

/** Best first. Each tier tries those that are its own. */
const inOrder = (costly: readonly Strategy[] = []): Strategy[] => [
  cornerShape,
  ownRadius,
  borderImage,
  ...costly,
  cornerShapeWithPlainBorder,
  nearestPlainRadius,
];

/** What one choice has met so far. */
type Notes = Pick<Choice, 'refusals' | 'awaited'>;

function firstThatServes(
  strategies: Strategy[],
  tier: TierName,
  facts: Facts,
  notes: Notes,
): Strategy | Unread | undefined {
  for (const strategy of strategies) {
    if (!strategy.tiers.includes(tier) || strategy.appliesTo?.(facts) === false) continue;
    let reason = refusalBeforeDetails(strategy, tier, facts);
    if (!reason && strategy.needs.includes('details') && !facts.details) return { unread: 'detailed' };
    reason ??= strategy.refusal(facts, facts.details!) ?? costRefusal(strategy, facts);
    if (!reason && strategy.needs.includes('data images') && !facts.allowsDataImages) {
      reason = 'it is not yet known whether data: images may show';
      notes.awaited.push('data images');
    }
    if (!reason) return strategy;
    notes.refusals.push({ strategy: strategy.name, tier, reason });
  }
}

/** The `houdini` tier. Near a plain radius, a shared bitmap is quicker. A polygon is better off with clips, which tools that export a page can copy. */
function firstByWorklet(strategies: Strategy[], facts: Facts, notes: Notes): Strategy | Unread | undefined {
  const isAsked = facts.askedTier === 'houdini';
  if (!facts.takesWorklet || ((facts.isNear || facts.isPolygon) && !isAsked) || curveRefusal(facts)) return;
  if (!facts.isWorkletReady) {
    notes.awaited.push('worklet');
    return;
  }
  const found = firstThatServes(strategies, 'houdini', facts, notes);
  const blurs = facts.shadows === 'mixed' || (facts.shadows === 'soft' && fitOf(facts) !== 'covered');
  if (!found || 'unread' in found || !found.needs.includes('border image') || !blurs) return found;

  // A worklet can blur only by casting a shadow, which does not scale with the screen. A bitmap or layers can.
  notes.refusals.push({ strategy: found.name, tier: 'houdini', reason: 'a worklet cannot blur its shadow' });
  const withoutImages = strategies.filter(({ needs }) => !needs.includes('border image'));
  if (isAsked) return firstThatServes(withoutImages, 'houdini', { ...facts, isNear: false }, notes);
}

const mayDoBetter = ({ exactness }: Strategy, facts: Facts): boolean =>
  (exactness === 'approximate' || exactness === 'nearest radius') &&
  facts.tiers.length > 1 &&
  !curveRefusal(facts) &&
  isWorthDetails(facts);

/**
 * The first strategy of the best tier that serves the box. `costly` are the strategies of that name, if they are here.
 * `first` are those of a `border-shape`, and details can be read for them only with the costly ones.
 */
export function choose(
  facts: Facts,
  costly?: readonly Strategy[],
  first: readonly Strategy[] = [],
): Choice | Unread {
  const strategies = [
    ...first.filter(({ needs }) => costly || !needs.includes('details')),
    ...inOrder(costly),
  ];
  const notes: Notes = { refusals: [], awaited: [] };
  for (const tier of facts.tiers) {
    // Only the native tier can go by a short read.
    if (tier !== 'native' && facts.depth === 'least') return { unread: 'usual' };
    const found =
      tier === 'houdini'
        ? firstByWorklet(strategies, facts, notes)
        : firstThatServes(strategies, tier, facts, notes);
    if (!found) continue;
    if ('unread' in found) return found;
    if (!costly && mayDoBetter(found, facts)) notes.awaited.push('costly strategies');
    return { strategy: found, tier, ...notes };
  }
  throw new Error('The fallback tier serves every box.');
}
