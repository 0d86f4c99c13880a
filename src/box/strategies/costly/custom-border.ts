// A border that CSS has no way to ask for, `border-dash` or `border-gradient`, on corners that the browser draws.
import { clipArea } from '../../clip-path.js';
import { asSvg } from '../../layers/as-svg.js';
import { borderBoxLayer, isOneSize, partLayers } from '../../layers/part-layers.js';
import { borderParts, NO_IMAGE } from '../../parts/border.js';
import { positioned } from '../../style.js';
import { cornerShape, cornerShapeRefusal, showsCustomBorder } from '../corner-shape.js';
import { nearestPlainRadius } from '../plain-radius.js';
import { DRAWING_TIERS, type Strategy } from '../strategy.js';
import { svgBorderRefusal } from './svg-image.js';

/** What draws the rest of the box. */
type Corners = Pick<Strategy, 'name' | 'tiers' | 'exactness' | 'appliesTo' | 'paint'>;

const withSvgBorder = (corners: Corners): Strategy => ({
  ...corners,
  name: `${corners.name} with an SVG border`,
  needs: ['details', 'data images'],
  costs: [],
  refusal(facts, details) {
    const isLayerHarmless = !facts.contained && !(facts.static && details.isDisturbedByStacking);
    return facts.takesLayers && isLayerHarmless ? 'a layer is quicker' : svgBorderRefusal(facts, details);
  },
  paint(subject) {
    const border = asSvg(subject.style, subject.shape, false);
    return { ...border, forced: { ...corners.paint(subject).forced, ...border.forced } };
  },
});

/** In front of the content, the layer needs no stacking context. */
const withBorderLayer = (corners: Corners): Strategy => ({
  ...corners,
  name: `${corners.name} with a border layer`,
  needs: ['details', 'shadow root'],
  costs: ['position'],
  refusal: () => undefined,
  paint(subject) {
    const { style, shape } = subject;
    const over = [borderBoxLayer(style, partLayers(borderParts(style, shape), shape, style, clipArea))];
    const forced = {
      ...corners.paint(subject).forced,
      'border-image-source': NO_IMAGE,
      ...positioned(style),
    };
    return { forced, over, oneSize: isOneSize(over) };
  },
});

const native: Corners = {
  ...cornerShape,
  appliesTo: (facts) => showsCustomBorder(facts) && !cornerShapeRefusal(facts),
};

const round: Corners = {
  ...nearestPlainRadius,
  tiers: DRAWING_TIERS,
  exactness: 'approximate',
  appliesTo: ({ hasCustomBorder }) => hasCustomBorder,
};

export const cornerShapeWithCustomBorder = [withSvgBorder(native), withBorderLayer(native)];

export const radiusWithCustomBorder = [withSvgBorder(round), withBorderLayer(round)];
