// Which way to paint a box. The page comes first: the exact curve is drawn wherever that costs the page nothing, and
// where it would, a plain radius that is near enough is taken instead.
import type { TierName } from '../../options/box.js';
import type { Depth } from '../style.js';
import { borderImage, fitOf } from './border-image.js';
import { cornerShape, cornerShapeWithPlainBorder } from './corner-shape.js';
import { type Facts, isBare } from './facts.js';
import { nearestPlainRadius, ownRadius } from './plain-radius.js';
import { DRAWING_TIERS, type Need, type Strategy } from './strategy.js';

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

/** Why we draw no curve for this box, in any way. */
function curveRefusal(facts: Facts): string | undefined {
  if (facts.inline) return 'it is inline text';
  if (facts.kind === 'widget') return 'the browser draws it';
  if (facts.forcedColors && !facts.stroked) return 'colours are forced';
  // A browser fits its own radius to a scrollbar, and would lay that over the corners of an image.
  if (facts.isNear && (facts.animating || facts.stroked || facts.printing || facts.scrolls))
    return 'a plain radius is near, and it is animating, stroked, being printed or a scroller';
  const isOnlySmoothed = facts.isDrawnAlike && !facts.hasCornerShape && !facts.isPolygon;
  if (facts.hasHeirs && (facts.isNear || isOnlySmoothed)) return 'a child inherits its corners';
}

/** Near a plain radius, only a box whose edge is its background or its content is worth reading in detail. */
const isWorthDetails = (facts: Facts): boolean => !facts.isNear || facts.clips || isBare(facts);

function borderImageRefusal(facts: Facts): string | undefined {
  if (facts.hasBorderImage || facts.stroked) return 'its border image is taken';
  if (facts.hasBorderGradient) return 'a canvas cannot paint a CSS gradient';
  if (facts.hasSchemeColor) return 'a canvas knows nothing of its colour scheme';
  if (facts.hasMask) return 'its mask would cut the image to its own radius';
  if (facts.printing) return 'paper takes a border image even where it leaves backgrounds out';
  if (facts.zoomed) return 'Firefox applies CSS zoom to the slices of a border image';
  if (facts.kind === 'fieldset' || facts.isTable)
    return 'a legend or collapsed borders may break a border image';
}

const NEEDS: Record<Need, (facts: Facts) => string | undefined> = {
  details: () => undefined,
  'border image': borderImageRefusal,
  'shadow root': ({ takesLayers }) => (takesLayers ? undefined : 'it can hold no nodes of ours'),
  'data images': ({ allowsDataImages }) =>
    allowsDataImages === false ? 'data: images are refused' : undefined,
};

/** Only a shape that no radius resembles, or a stroke that would be cut off, is worth disturbing the page for. */
const mayStack = ({ details, isNear, isRounded, stroked, clips }: Facts): boolean =>
  !details!.isDisturbedByStacking || (!isNear && (!isRounded || (stroked && clips)));

/** The reasons that need no details. */
function plainRefusal(strategy: Strategy, tier: TierName, facts: Facts): string | undefined {
  const drawsCurve = DRAWING_TIERS.includes(tier) && strategy.exactness !== 'as good as round';
  const refusal = facts.ruledOut[strategy.name] ?? (drawsCurve ? curveRefusal(facts) : undefined);
  if (refusal) return refusal;
  if (drawsCurve && strategy.exactness === 'approximate' && facts.isNear) return 'a plain radius is as good';
  if (strategy.needs.includes('details') && !isWorthDetails(facts)) return 'a plain radius is near';
  return strategy.needs.map((need) => NEEDS[need](facts)).find(Boolean);
}

function costRefusal({ costs }: Strategy, facts: Facts): string | undefined {
  if (costs.includes('stacking context') && !mayStack(facts))
    return 'a stacking context would move, cover or uncover something';
}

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
    let reason = plainRefusal(strategy, tier, facts);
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

/** The `houdini` tier. Near a plain radius, a shared bitmap is quicker. */
function firstByWorklet(strategies: Strategy[], facts: Facts, notes: Notes): Strategy | Unread | undefined {
  const isAsked = facts.askedTier === 'houdini';
  if (!facts.takesWorklet || (facts.isNear && !isAsked) || curveRefusal(facts)) return;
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

/** The first strategy of the best tier that serves the box. `costly` are the strategies of that name, if they are here. */
export function choose(facts: Facts, costly?: readonly Strategy[]): Choice | Unread {
  const strategies = inOrder(costly);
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
