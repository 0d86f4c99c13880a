// The strategies that are only for a `border-shape`: the browser's own, and those for an element that layers cannot
// serve, such as a button, a field or a picture.
import { asBorderImage } from '../bitmap/box-image.js';
import { NO_SHADOW } from '../blanks.js';
import { clipTo, ownClip } from '../clip-path.js';
import { asSvg, asSvgBackground } from '../layers/as-svg.js';
import { NO_IMAGE } from '../parts/border.js';
import type { Details } from '../style.js';
import type { Paint } from '../paint.js';
import { backgroundRefusal } from '../strategies/border-image.js';
import { showsCustomBorder } from '../strategies/corner-shape.js';
import type { Facts } from '../strategies/facts.js';
import { DRAWING_TIERS, type Strategy, type Subject } from '../strategies/strategy.js';
import { takeoverRefusal } from '../strategies/costly/layers.js';
import { svgBorderRefusal } from '../strategies/costly/svg-image.js';

/** CSS `border-shape`. The browser draws everything. */
const native: Strategy = {
  name: 'border-shape',
  tiers: ['native'],
  needs: [],
  costs: [],
  exactness: 'exact',
  refusal(facts) {
    if (!facts.borderShape!.css) return 'the browser does not know its shape';
    if (facts.sticksOut) return 'its arrow lies outside it';
    if (showsCustomBorder(facts)) return 'CSS cannot ask for its border';
    if (facts.stroked && (facts.clips || !facts.takesLayers)) return 'it would clip or hide its own stroke';
  },
  paint({ style }): Paint {
    const { isOwn, css } = style.borderShape!;
    return { forced: isOwn ? {} : { 'border-shape': css! } };
  },
};

function layersAreBetter(facts: Facts, details: Details): string | undefined {
  if (facts.takesLayers && !takeoverRefusal(facts, details)) return 'it can hold layers';
}

function clipRefusal(facts: Facts, details: Details): string | undefined {
  if (facts.hasOutline || facts.stroked || details.refusesClip)
    return 'a clip would spoil its outline, stroke, filter or depth';
  return layersAreBetter(facts, details);
}

const inClip = ({ style, shape }: Subject, paint: Paint): Paint => ({
  ...paint,
  forced: { ...paint.forced, ...ownClip(style, shape).forced },
});

/** Nothing can be painted over a picture, so it is cut to the shape and goes without its border and shadows. */
const clippedPicture: Strategy = {
  name: 'clipped picture',
  tiers: DRAWING_TIERS,
  needs: ['details'],
  costs: ['stacking context'],
  exactness: 'approximate',
  appliesTo: ({ kind }) => kind === 'replaced',
  refusal: clipRefusal,
  paint({ style, shape }) {
    const [clip] = clipTo(style.borderShape!.areas.content(style, shape), shape, style);
    return { forced: { 'clip-path': clip, 'border-image-source': NO_IMAGE, 'box-shadow': NO_SHADOW } };
  },
};

/** The clip has the pointer follow the shape. */
const clippedBorderImage: Strategy = {
  ...clippedPicture,
  name: 'border image in a clip',
  needs: ['details', 'border image'],
  appliesTo: ({ hasBorder, shadows }) => hasBorder && shadows === 'none',
  refusal(facts, details) {
    if (!facts.clips && details.hasContent) return 'a clip would cut off content that hangs out';
    return clipRefusal(facts, details) ?? backgroundRefusal(facts, 'exact');
  },
  paint: (subject) => inClip(subject, asBorderImage(subject.style, subject.shape, 'exact')),
};

/** The clip also cuts a background that no image of ours could paint. */
const clippedSvgBorder: Strategy = {
  ...clippedBorderImage,
  name: 'SVG border in a clip',
  needs: ['details', 'data images'],
  refusal(facts, details) {
    if (!facts.hasBackgroundFile && !facts.hasBackdropFilter) return 'an image can paint its background';
    return clipRefusal(facts, details) ?? svgBorderRefusal(facts, details);
  },
  paint: (subject) => inClip(subject, asSvg(subject.style, subject.shape, false)),
};

/** A stroke has taken its border image, so its background is an image of itself. */
const svgBackground: Strategy = {
  name: 'SVG background under a stroke',
  tiers: DRAWING_TIERS,
  needs: ['details', 'data images'],
  costs: [],
  exactness: 'approximate',
  appliesTo: ({ stroked }) => stroked,
  refusal: (facts, details) =>
    facts.hasBackgroundFile ? 'an SVG image can load no file' : layersAreBetter(facts, details),
  paint: ({ style, shape }) => asSvgBackground(style, shape),
};

/** They are tried before all others. */
export const strategies = [native, clippedPicture, clippedBorderImage, clippedSvgBorder, svgBackground];
