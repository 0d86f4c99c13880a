// The element paints itself: an image of its parts is its `border-image`, which lies over its background and under
// its content, and may reach outside its box. That needs no layer, position or stacking context.
import type { Shape } from '../../geometry/shape.js';
import { offsetCurves } from '../../geometry/offset-curves.js';
import { even, grow, marginOf, type Part, rectangle } from '../parts/part.js';
import { shadowParts } from '../parts/shadow.js';
import { inscribed, nearestRadius, radiusFrom, withRadii } from '../radius/radius.js';
import type { BoxStyle } from '../style.js';
import type { Paint } from '../tier.js';

/** The element's background colour, out to the curve. With `inner`, only the rim that lies outside that shape. */
function fillParts({ background, widths, walled }: BoxStyle, shape: Shape, inner?: Shape): Part[] {
  const { color: fill, clips } = background;
  const padded = clips[0] === 'padding-box';
  // Under a border that hides it, the colour stops short, or it would show as a fringe on the curve.
  const region = {
    edges: [walled ? widths.map((width) => Math.min(width / 2, 1)) : padded ? widths : even(0)],
  };
  if (!inner) return [{ region, fill }];
  // The rim runs a pixel over the element's own edge.
  const hole = offsetCurves(inner, grow(walled || padded ? widths : even(0), 1)) ?? [];
  const outlines = [rectangle(shape, 1), hole];
  return [{ outlines, children: [{ region, fill }] }];
}

/**
 * How the element's own radius stands to the curve.
 * - `covered`: it is within half a pixel, and the element's background can stay under it.
 * - `near`: it is within half a pixel, so the image is worth having only if the background stays the element's own.
 * - `exact`: it may be any.
 * - `cutting`: it must be the nearest, as it cuts the content.
 */
export type Fit = 'covered' | 'near' | 'exact' | 'cutting';

/** `lines` are the parts of its border, and unless `covered`, of its outline. */
export function selfPainted(style: BoxStyle, shape: Shape, fit: Fit, lines: Part[]): Paint | undefined {
  const covered = fit === 'covered';
  const { background, shadows, outline, walled } = style;
  const within = inscribed(shape);
  // A field's picture that neither repeats nor covers it is an icon, so its colour alone need reach the corners.
  const hasIcon =
    fit === 'exact' &&
    style.kind === 'control' &&
    within &&
    background.opaque &&
    /^(?!.*cover)(?=.*url).*no-repeat/.test(style.computed.background);
  const plain = (!background.image || hasIcon) && /^(border|padding)-box$/.test(background.clips.join());
  if (!style.takesImage || !(covered || plain) || (!covered && background.backdrop)) return;
  let force = nearestRadius(style, shape);
  let fill: Part[] = [];
  let filled = false;

  if (covered) {
    if (walled && plain && background.opaque) {
      force['background-clip'] = 'padding-box';
      fill = fillParts(style, shape, withRadii(shape));
    }
  } else if (fit === 'near' && (!background.opaque || outline || !within)) return;
  else if (within && (background.opaque || background.none) && !(fit === 'cutting' && style.roundish)) {
    // The background stays the element's own, so whatever becomes of the image, the worst is a rounder corner.
    force = radiusFrom(style, shape, within);
    if (walled) force['background-clip'] = 'padding-box';
    if (!background.none) fill = fillParts(style, shape, within);
  } else if (!background.none) {
    force['background-color'] = '#0000';
    fill = fillParts(style, shape);
    filled = true;
  }

  // A blurred shadow or an outline this near the curve cannot be told from one on it.
  const ownShadows = covered && style.softShadows;
  const [outer, inner] = [false, true].map((inset) => (ownShadows ? [] : shadowParts(style, shape, inset)));
  if (!ownShadows && shadows.length) force['box-shadow'] = 'none';
  const parts = [...outer, ...fill, ...inner, ...lines];
  if (!parts.length) return { force };
  const margin = Math.ceil(marginOf(parts) * devicePixelRatio) / devicePixelRatio;
  filled ||= inner.length > 0;
  const cornersOnly = !filled && parts.length === fill.length;
  return { force, image: { shape, parts, margin, filled, cornersOnly } };
}
