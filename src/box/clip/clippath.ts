import { alongSides, fitCorners } from '../../geometry/box.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { move } from '../../geometry/vector.js';
import { plainRadius } from '../radius/fallback.js';
import { unclipped } from '../radius/circle.js';
import { layered } from '../layers/layered.js';
import { rectangle } from '../layers/region.js';
import type { BoxStyle } from '../style.js';
import type { Tier } from '../tier.js';
import { clipRegion, stretchingClip } from './clip.js';

/** How far text and generated content may hang out of a box that is clipped itself. */
const OVERHANG = 2000;

/**
 * A box that is only a background needs no layers: a clip on the element will do. Unless its overflow is hidden,
 * that clip takes away no more than the slivers between `border-radius` and the smoothed curve inside it.
 */
export function ownClip(boxStyle: BoxStyle, shape: Shape): string | undefined {
  const { width, height } = shape;
  const hasEdgePaint =
    boxStyle.stroked ||
    boxStyle.easing ||
    boxStyle.outline ||
    boxStyle.shadows.length ||
    boxStyle.widths.some(Boolean);
  if (hasEdgePaint || boxStyle.inline || shape.curvatures || shape.points || shape.preserveSmoothing) return;
  if (boxStyle.clips) return stretchingClip([outlineOf(shape)], [width, height], boxStyle);
  if (boxStyle.filled) return;
  // A circle this much tighter passes a pixel outside the element's own, and so takes its anti-aliased edge too.
  const radii = fitCorners(shape).map(({ reach }, i) => move(alongSides(reach, i), [1, 1], -2.5));
  const circle = outlineOf({ ...shape, radii, smoothing: 0 });
  const all = rectangle(-OVERHANG, -OVERHANG, width + OVERHANG, height + OVERHANG);
  return stretchingClip([outlineOf(shape), circle, all], [width, height], boxStyle);
}

/** `clip-path`, on layers behind and before the content. */
export const clippath: Tier = (boxStyle, shape) => {
  const plain = unclipped(boxStyle, shape);
  if (plain) return plain;
  const suggest = ownClip(boxStyle, shape);
  return suggest
    ? { force: plainRadius(boxStyle, shape), suggest }
    : layered(boxStyle, shape, clipRegion(shape, boxStyle));
};
