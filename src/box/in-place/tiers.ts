// The tiers for an element that can hold no layers. They only force properties.
import { fitCorners } from '../../geometry/box.js';
import { halfCorner } from '../../geometry/corner.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { move } from '../../geometry/vector.js';
import { stretchingClip } from '../clip/clip.js';
import { ownClip } from '../clip/clippath.js';
import { radiusOf } from '../css.js';
import { plainRadius } from '../radius/fallback.js';
import { backgroundLayers } from '../layers/background.js';
import { borderLayers, outlineLayers } from '../layers/border.js';
import { offCircle } from '../radius/circle.js';
import { mitreOf } from '../layers/region.js';
import { reachOf, shadowLayers } from '../layers/shadow.js';
import type { BoxStyle, Styles } from '../style.js';
import { native as layeredNative } from '../native/native.js';
import type { Tier, Tiers } from '../tier.js';
import { canShowDataImages, confineTo, svgImage } from './svg-image.js';

/** In pixels. Up to here, the element's own border, shadow and focus ring are worth more than the exact curve. */
const OWN_ERROR = 0.5;

/** The `border-radius` nearest to the shape. A superellipse fuller than a circle has a smaller one. */
function nearestRadius(boxStyle: BoxStyle, shape: Shape): Styles {
  if (!shape.curvatures) return plainRadius(boxStyle, shape);
  const corners = fitCorners(shape).map((corner) => ({
    ...corner,
    reach: move([0, 0], corner.reach, Math.min(1, (1 - halfCorner(corner.curvature!)) / (1 - Math.SQRT1_2))),
  }));
  return { 'border-radius': radiusOf(corners) };
}

/** A picture of a border that CSS cannot ask for, where one is wanted and can be shown. */
const fancyBorder = (boxStyle: BoxStyle, shape: Shape, retry: () => void): Styles | undefined =>
  boxStyle.fancy &&
  !boxStyle.stroked &&
  !boxStyle.inline &&
  !boxStyle.forcedColors &&
  canShowDataImages(retry)
    ? svgImage(boxStyle, shape, borderLayers(boxStyle, shape, confineTo(shape)), 0)
    : undefined;

/** The element paints none of its box, and a picture shows the layers that `<squircle-box>` would have. */
function wholeBoxImage(boxStyle: BoxStyle, shape: Shape): Styles {
  const { shadows, outline } = boxStyle;
  const confine = confineTo(shape);
  const layers = [
    ...shadowLayers(boxStyle, shape, confine, false),
    ...backgroundLayers(boxStyle, confine),
    ...shadowLayers(boxStyle, shape, confine, true),
    ...borderLayers(boxStyle, shape, confine),
    ...(outline ? outlineLayers(outline, shape, confine) : []),
  ];
  const ring = outline ? (outline.width + Math.max(0, outline.offset) + 2) * mitreOf(shape) : 0;
  const margin = Math.ceil(Math.max(ring, ...shadows.map((shadow) => reachOf(shadow, shape))));
  return {
    ...nearestRadius(boxStyle, shape),
    ...svgImage(boxStyle, shape, layers, margin),
    background: 'none',
    'background-color': '#0000',
    'outline-style': 'none',
    'box-shadow': 'none',
  };
}

/** A clip on the element itself. */
function clipped(boxStyle: BoxStyle, shape: Shape): Styles {
  const slivers = ownClip({ ...boxStyle, easing: false }, shape);
  const clip = slivers ?? stretchingClip([outlineOf(shape)], [shape.width, shape.height], boxStyle);
  return {
    ...(slivers ? plainRadius(boxStyle, shape) : { 'border-radius': '0' }),
    'clip-path': clip.slice('clip-path:'.length, -1),
  };
}

const native: Tier = (boxStyle, shape, retry) => {
  const paint = layeredNative({ ...boxStyle, fancy: false, clips: false }, shape, retry);
  return paint && { force: { ...paint.force, ...fancyBorder(boxStyle, shape, retry) } };
};

const clippath: Tier = (boxStyle, shape, retry) => {
  const { styles } = boxStyle;
  if (boxStyle.inline || boxStyle.forcedColors || boxStyle.stroked) return;
  // A clip would cut off whatever is drawn on or beyond the edge.
  const bare =
    !boxStyle.outline &&
    !boxStyle.shadows.length &&
    !boxStyle.widths.some(Boolean) &&
    styles['clip-path'] === 'none';
  if (bare && (boxStyle.clips || !boxStyle.filled)) return { force: clipped(boxStyle, shape) };

  if (offCircle(shape) > OWN_ERROR) {
    // A picture can load no file, and cannot see what lies behind it.
    const copyable =
      !/^$|url|element|paint/.test(styles.background) &&
      !/\(/.test(styles['backdrop-filter'] + styles['border-image-source']);
    if (copyable && canShowDataImages(retry)) return { force: wholeBoxImage(boxStyle, shape) };
    if (bare) return { force: clipped(boxStyle, shape) };
  }
  const border = fancyBorder(boxStyle, shape, retry);
  return border && { force: { ...nearestRadius(boxStyle, shape), ...border } };
};

export const inPlaceTiers: Tiers = {
  native,
  houdini: () => undefined, // It has nothing to mask.
  clippath,
  fallback: (boxStyle, shape) => ({ force: nearestRadius(boxStyle, shape) }),
};
