// The reasons that hold for every strategy with the same needs, costs or exactness. `choose` asks these first and last,
// and a strategy's own `refusal` in between.
import type { TierName } from '../../options/box.js';
import { type Facts, isBare } from './facts.js';
import { DRAWING_TIERS, type Need, type Strategy } from './strategy.js';

/** Why we draw no curve for this box, in any way. */
export function curveRefusal(facts: Facts): string | undefined {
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
export const isWorthDetails = (facts: Facts): boolean => !facts.isNear || facts.clips || isBare(facts);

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

/** The reasons that can be known before the details are read. */
export function refusalBeforeDetails(strategy: Strategy, tier: TierName, facts: Facts): string | undefined {
  const drawsCurve = DRAWING_TIERS.includes(tier) && strategy.exactness !== 'as good as round';
  const refusal = facts.ruledOut[strategy.name] ?? (drawsCurve ? curveRefusal(facts) : undefined);
  if (refusal) return refusal;
  if (drawsCurve && strategy.exactness === 'approximate' && facts.isNear) return 'a plain radius is as good';
  if (strategy.needs.includes('details') && !isWorthDetails(facts)) return 'a plain radius is near';
  return strategy.needs.map((need) => NEEDS[need](facts)).find(Boolean);
}

/** A position and an inner box come only with a stacking context, or where a strategy has checked that they are harmless. */
export function costRefusal({ costs }: Strategy, facts: Facts): string | undefined {
  if (costs.includes('stacking context') && !mayStack(facts))
    return 'a stacking context would move, cover or uncover something';
}
