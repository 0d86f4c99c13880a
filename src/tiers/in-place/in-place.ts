// The tiers for an element that can hold no layers. They only force properties.
import { fitCorners } from '../../geometry/box.js';
import { halfCorner } from '../../geometry/corner.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { move } from '../../geometry/vector.js';
import { stretchingClip } from '../clippath/clip.js';
import { ownClip } from '../clippath/clippath.js';
import { radiusOf } from '../css.js';
import { plainRadius } from '../fallback/fallback.js';
import { backgroundLayers } from '../layers/background.js';
import { borderLayers, outlineLayers } from '../layers/border.js';
import { offCircle } from '../layers/circle.js';
import { mitreOf } from '../layers/region.js';
import { reachOf, shadowLayers } from '../layers/shadow.js';
import type { Look, Styles } from '../look.js';
import { native as layeredNative } from '../native/native.js';
import type { Tier, Tiers } from '../tier.js';
import { canPicture, confineTo, picture } from './picture.js';

/** In pixels. Up to here, the element's own border, shadow and focus ring are worth more than the exact curve. */
const OWN_ERROR = 0.5;

/** The `border-radius` nearest to the shape. A superellipse fuller than a circle has a smaller one. */
function nearestRadius(look: Look, shape: Shape): Styles {
  if (!shape.curvatures) return plainRadius(look, shape);
  const corners = fitCorners(shape).map((corner) => ({
    ...corner,
    reach: move([0, 0], corner.reach, Math.min(1, (1 - halfCorner(corner.curvature!)) / (1 - Math.SQRT1_2))),
  }));
  return { 'border-radius': radiusOf(corners) };
}

/** A picture of a border that CSS cannot ask for, where one is wanted and can be shown. */
const fancyBorder = (look: Look, shape: Shape, retry: () => void): Styles | undefined =>
  look.fancy && !look.stroked && !look.inline && !look.forcedColors && canPicture(retry)
    ? picture(look, shape, borderLayers(look, shape, confineTo(shape)), 0)
    : undefined;

/** The element paints none of its box, and a picture shows the layers that `<squircle-box>` would have. */
function wholePicture(look: Look, shape: Shape): Styles {
  const { shadows, outline } = look;
  const confine = confineTo(shape);
  const layers = [
    ...shadowLayers(look, shape, confine, false),
    ...backgroundLayers(look, confine),
    ...shadowLayers(look, shape, confine, true),
    ...borderLayers(look, shape, confine),
    ...(outline ? outlineLayers(outline, shape, confine) : []),
  ];
  const ring = outline ? (outline.width + Math.max(0, outline.offset) + 2) * mitreOf(shape) : 0;
  const margin = Math.ceil(Math.max(ring, ...shadows.map((shadow) => reachOf(shadow, shape))));
  return {
    ...nearestRadius(look, shape),
    ...picture(look, shape, layers, margin),
    background: 'none',
    'background-color': '#0000',
    'outline-style': 'none',
    'box-shadow': 'none',
  };
}

/** A clip on the element itself. */
function clipped(look: Look, shape: Shape): Styles {
  const slivers = ownClip({ ...look, easing: false }, shape);
  const clip = slivers ?? stretchingClip([outlineOf(shape)], [shape.width, shape.height], look);
  return {
    ...(slivers ? plainRadius(look, shape) : { 'border-radius': '0' }),
    'clip-path': clip.slice('clip-path:'.length, -1),
  };
}

const native: Tier = (look, shape, retry) => {
  const paint = layeredNative({ ...look, fancy: false, clips: false }, shape, retry);
  return paint && { force: { ...paint.force, ...fancyBorder(look, shape, retry) } };
};

const clippath: Tier = (look, shape, retry) => {
  const { styles } = look;
  if (look.inline || look.forcedColors || look.stroked) return;
  // A clip would cut off whatever is drawn on or beyond the edge.
  const bare =
    !look.outline && !look.shadows.length && !look.widths.some(Boolean) && styles['clip-path'] === 'none';
  if (bare && (look.clips || !look.filled)) return { force: clipped(look, shape) };

  if (offCircle(shape) > OWN_ERROR) {
    // A picture can load no file, and cannot see what lies behind it.
    const copyable =
      !/^$|url|element|paint/.test(styles.background) &&
      !/\(/.test(styles['backdrop-filter'] + styles['border-image-source']);
    if (copyable && canPicture(retry)) return { force: wholePicture(look, shape) };
    if (bare) return { force: clipped(look, shape) };
  }
  const border = fancyBorder(look, shape, retry);
  return border && { force: { ...nearestRadius(look, shape), ...border } };
};

export const inPlaceTiers: Tiers = {
  native,
  houdini: () => undefined, // It has nothing to mask.
  clippath,
  fallback: (look, shape) => ({ force: nearestRadius(look, shape) }),
};
