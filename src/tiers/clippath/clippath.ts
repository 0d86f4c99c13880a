import { alongSides, fitCorners } from '../../geometry/box.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { move } from '../../geometry/vector.js';
import { plainRadius } from '../fallback/fallback.js';
import { unclipped } from '../layers/circle.js';
import { layered } from '../layers/layered.js';
import { rectangle } from '../layers/region.js';
import type { Look } from '../look.js';
import type { Tier } from '../tier.js';
import { clipRegion, stretchingClip } from './clip.js';

/** How far text and generated content may hang out of a box that is clipped itself. */
const OVERHANG = 2000;

/**
 * A box that is only a background needs no layers: a clip on the element will do. Unless its overflow is hidden,
 * that clip takes away no more than the slivers between `border-radius` and the smoothed curve inside it.
 */
export function ownClip(look: Look, shape: Shape): string | undefined {
  const { width, height } = shape;
  const dressed =
    look.stroked || look.easing || look.outline || look.shadows.length || look.widths.some(Boolean);
  if (dressed || look.inline || shape.curvatures || shape.points || shape.preserveSmoothing) return;
  if (look.clips) return stretchingClip([outlineOf(shape)], [width, height], look);
  if (look.filled) return;
  // A circle this much tighter passes a pixel outside the element's own, and so takes its anti-aliased edge too.
  const radii = fitCorners(shape).map(({ reach }, i) => move(alongSides(reach, i), [1, 1], -2.5));
  const circle = outlineOf({ ...shape, radii, smoothing: 0 });
  const all = rectangle(-OVERHANG, -OVERHANG, width + OVERHANG, height + OVERHANG);
  return stretchingClip([outlineOf(shape), circle, all], [width, height], look);
}

/** `clip-path`, on layers behind and before the content. */
export const clippath: Tier = (look, shape) => {
  const plain = unclipped(look, shape);
  if (plain) return plain;
  const suggest = ownClip(look, shape);
  return suggest
    ? { force: plainRadius(look, shape), suggest }
    : layered(look, shape, clipRegion(shape, look));
};
