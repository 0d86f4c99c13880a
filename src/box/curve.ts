// Which way to paint a curve that the browser cannot. The page comes first: the exact curve is drawn wherever that
// costs the page nothing, and where it would, a plain radius that is near enough is taken instead.
import type { Shape } from '../geometry/shape.js';
import { hasLastResort, lastResort } from './load-last-resort.js';
import { scrolls } from './css.js';
import { nearestRadius, radiusError } from './radius/radius.js';
import { type BoxStyle, isBare } from './style.js';
import { isPossible, type Means, type Paint } from './tier.js';

/** In pixels. Up to here, a plain radius is better than any cost to the page. */
const NEAR = 0.5;

/** Browsers differ in their dashes and shading, and in how a shadow spreads far round a small corner. */
function isDrawnAlike(
  { border, outline, shadows, fancy, stroked, clips }: BoxStyle,
  { radii }: Shape,
): boolean {
  const smallest = Math.min(...radii.flat().filter(Boolean));
  return (
    !fancy &&
    !(stroked && clips) &&
    [...border, outline].every((line) => !line?.width || /solid|double|auto/.test(line.style)) &&
    shadows.every(({ spread }) => spread <= smallest)
  );
}

/** Paint with no image, clip or layer, where none would change anything that can be seen. */
export function asRound(style: BoxStyle, shape: Shape, means: Means): Paint | undefined {
  // Two ways of anti-aliasing a curve differ by a quarter of a device pixel.
  const unseen = style.options.tier === 'auto' && radiusError(style, shape) * devicePixelRatio <= 0.25;
  const paint = unseen && isDrawnAlike(style, shape) && { force: nearestRadius(style, shape) };
  return isPossible(paint, means) ? paint : undefined;
}

/** Whether a plain radius is as good as any paint that would cost the page something. */
export const isNear = (style: BoxStyle, shape: Shape, { pinned }: Means): boolean =>
  // The nearest radius to a `shape` is not the author's own, which may be pinned.
  isDrawnAlike(style, shape) &&
  radiusError(style, shape) <= NEAR &&
  !(shape.curvatures && pinned.includes('border-radius'));

/** Gives `undefined` where the nearest radius is best. */
export function paintCurve(style: BoxStyle, shape: Shape, means: Means): Paint | undefined {
  const { stroked, clips, inherited, walled, background } = style;
  if (style.inline || style.kind === 'widget' || (style.forcedColors && !stroked)) return;
  const near = isNear(style, shape, means);
  // A browser fits its own radius to a scrollbar, and would lay that over the corners of an image.
  if (near && (style.animating || stroked || style.printing || scrolls(style.computed))) return;
  // Smoothing is never worth the corners of a child.
  if (inherited && (near || (isDrawnAlike(style, shape) && !shape.curvatures && !shape.points))) return;

  const fit = !near ? 'exact' : walled || (background.none && !clips) ? 'covered' : 'near';
  const own = (fit === 'covered' || !clips) && means.bitmaps?.everyday(style, shape, fit);
  if (isPossible(own, means)) return own;
  // Near a plain radius, nothing else is worth fetching code for.
  // A member is tested, since to name the whole would put an object of them all in the classic script.
  if ((!near || clips || isBare(style) || lastResort?.paintUnusual) && hasLastResort(means.retry))
    return lastResort.paintUnusual(style, shape, means, fit);
}
