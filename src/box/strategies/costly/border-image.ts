// A border image on a box that clips, or whose outline lies over its content.
import { asBorderImage } from '../../bitmap/box-image.js';
import { clipContent } from '../../layers/inner-box.js';
import type { Details } from '../../style.js';
import { backgroundRefusal } from '../border-image.js';
import type { Facts } from '../facts.js';
import { DRAWING_TIERS, type Strategy } from '../strategy.js';
import { layersRefusal } from './layers.js';

/** Why no image, from a canvas or of SVG, can be exact. */
export function exactImageRefusal(facts: Facts, { hasContent }: Details): string | undefined {
  if (facts.isPolygon) return 'a border image is a box to the pointer';
  if (facts.isOutlineOverContent && hasContent)
    return 'a border image would put its outline under its content';
}

const fitOfText = ({ isNear }: Facts): 'near' | 'exact' => (isNear ? 'near' : 'exact');

/** For a box that holds only text, which keeps clear of its corners. */
export const borderImageOnTextBox: Strategy = {
  name: 'border image on a box that holds only text',
  tiers: DRAWING_TIERS,
  needs: ['details', 'border image'],
  costs: [],
  exactness: 'exact',
  refusal(facts, details) {
    if (facts.clips && details.hasContent) return 'a border image cannot cut its content';
    if (facts.clips && !facts.isRounded && !facts.isNear) return 'its text may run into its corners';
    if (facts.isNear && !facts.clips) return 'it is no better than the plain border image';
    return exactImageRefusal(facts, details) ?? backgroundRefusal(facts, fitOfText(facts));
  },
  paint: ({ style, shape, facts }) => asBorderImage(style, shape, fitOfText(facts)),
};

/** An inner box cuts the content to the curve, and the image paints the rest. */
export const borderImageWithInnerBox: Strategy = {
  name: 'border image and an inner box',
  tiers: DRAWING_TIERS,
  needs: ['details', 'border image', 'shadow root'],
  costs: ['stacking context', 'inner box'],
  exactness: 'exact',
  refusal(facts, details) {
    if (!facts.clips) return 'it clips nothing';
    return (
      layersRefusal(facts, details) ?? exactImageRefusal(facts, details) ?? backgroundRefusal(facts, 'exact')
    );
  },
  paint: ({ style, shape }) => clipContent(style, shape, asBorderImage(style, shape, 'exact')),
};

const fitOfAny = ({ clips }: Facts): 'cutting' | 'exact' => (clips ? 'cutting' : 'exact');

/** The border, shadows and outline follow the curve. Content is cut only to a plain radius. */
export const borderImageOverRadius: Strategy = {
  name: 'border image, with content cut to a radius',
  tiers: DRAWING_TIERS,
  needs: ['details', 'border image'],
  costs: [],
  exactness: 'approximate',
  refusal: (facts) =>
    facts.sticksOut ? 'its arrow lies outside it' : backgroundRefusal(facts, fitOfAny(facts)),
  paint({ style, shape, facts }) {
    const paint = asBorderImage(style, shape, fitOfAny(facts));
    if (facts.clips) Object.assign(paint.forced, style.details!.track);
    return paint;
  },
};
