// An SVG image of the layers, as the element's `border-image`. It is slow, but can paint CSS gradients.
import { ownClip } from '../../clip-path.js';
import { asSvg } from '../../layers/as-svg.js';
import type { Details } from '../../style.js';
import type { Facts } from '../facts.js';
import { DRAWING_TIERS, type Strategy } from '../strategy.js';
import { exactImageRefusal } from './border-image.js';

/** Why an SVG image cannot paint even the box's border. */
export function svgBorderRefusal({ stroked }: Facts, { imageServes }: Details): string | undefined {
  if (imageServes === 'nothing') return 'a legend or collapsed borders would break a border image';
  if (stroked) return 'its stroke may need its border image';
}

function svgRefusal(facts: Facts, details: Details): string | undefined {
  if (details.imageServes === 'border') return "a table's border image lies over its cells";
  if (facts.kind === 'replaced') return 'a border image cannot cut its content';
  if (facts.hasBackgroundFile || facts.hasBorderImage) return 'an SVG image can load no file';
  if (facts.hasBackdropFilter) return 'an SVG image cannot see what lies behind it';
  return svgBorderRefusal(facts, details);
}

/** For a shape that is worth any cost, on a box that layers would disturb. */
export const svgImage: Strategy = {
  name: 'SVG image',
  tiers: DRAWING_TIERS,
  needs: ['details', 'data images'],
  costs: [],
  exactness: 'exact',
  refusal(facts, details) {
    if (!details.isDisturbedByStacking) return 'a clip or layers are quicker, and disturb nothing';
    if (facts.isRounded || facts.isNear) return 'a radius resembles it';
    if (facts.clips) return 'a border image cannot cut its content';
    return exactImageRefusal(facts, details) ?? svgRefusal(facts, details);
  },
  paint: ({ style, shape }) => asSvg(style, shape, true),
};

/** For an element that can hold no layers. Content is cut only to a plain radius. */
export const svgImageOverRadius: Strategy = {
  ...svgImage,
  name: 'SVG image, with content cut to a radius',
  exactness: 'approximate',
  refusal: (facts, details) => (facts.takesLayers ? 'it can hold layers' : svgRefusal(facts, details)),
};

/** A clip cuts a table's cells, and an SVG image paints its border. */
export const clippedTable: Strategy = {
  name: 'clipped table with an SVG border',
  tiers: DRAWING_TIERS,
  needs: ['details', 'data images'],
  costs: ['stacking context'],
  exactness: 'approximate',
  refusal(facts, details) {
    if (details.imageServes !== 'border') return 'it is not a table with separate borders';
    if (facts.hasOutline || facts.shadows !== 'none' || details.refusesClip)
      return 'a clip would cut off its shadow, outline or caption';
    if (!facts.clips && (facts.isRounded || details.isDisturbedByStacking))
      return 'it is not worth a clip that it did not have';
    return svgBorderRefusal(facts, details);
  },
  paint({ style, shape }) {
    const border = asSvg(style, shape, false);
    return { ...border, forced: { ...ownClip(style, shape).forced, ...border.forced } };
  },
};
