// The element paints itself: an image of its parts is its `border-image`, which lies over its background and under
// its content, and may reach outside its box. That needs no layer, position or stacking context.
import type { Shape } from '../../geometry/shape.js';
import type { Declarations } from '../../host/declarations.js';
import { offsetCurves } from '../../geometry/offset-curves.js';
import { NO_COLOR, NO_SHADOW } from '../blanks.js';
import { hideOutline, isDashed } from '../parts/border.js';
import { even, grow, marginOf, type Part, rectangle } from '../parts/part.js';
import { partsFor } from '../parts/parts-for.js';
import { inscribed, nearestRadius, radiusFrom, withRadii } from '../radius.js';
import type { Background, BoxStyle } from '../style.js';
import type { Paint } from '../paint.js';

/** The element's background colour, out to the curve. With `inner`, only the rim that lies outside that shape. */
function fillParts(
  { background, widths, hasOpaqueBorder, borderShape }: BoxStyle,
  shape: Shape,
  inner?: Shape,
): Part[] {
  const { color: fill, clips } = background;
  if (borderShape) {
    const area = borderShape.areas.background(shape, clips[0]);
    return [{ outlines: [rectangle(shape, 0)], children: [{ ...area, fill }] }];
  }
  const padded = clips[0] === 'padding-box';
  // Under a border that hides it, the colour stops short, or it would show as a fringe on the curve.
  const region = {
    edges: [hasOpaqueBorder ? widths.map((width) => Math.min(width / 2, 1)) : padded ? widths : even(0)],
  };
  if (!inner) return [{ region, fill }];
  // The rim runs a pixel over the element's own edge.
  const hole = offsetCurves(inner, grow(hasOpaqueBorder || padded ? widths : even(0), 1)) ?? [];
  const outlines = [rectangle(shape, 1), hole];
  return [{ outlines, children: [{ region, fill }] }];
}

/**
 * How the element's own radius stands to the curve.
 * - `covered`: it is within half a pixel, and the element's background can stay under it.
 * - `near`: it is within half a pixel, so the image is worth having only if the background stays the element's own.
 * - `exact`: it may be any.
 * - `cutting`: it cuts the content. So for a rounded corner it is the nearest, and for any other, one inside the curve.
 */
export type Fit = 'covered' | 'near' | 'exact' | 'cutting';

/** The background is one colour, out to the border or the padding. */
export const hasPlainBackground = ({ background }: BoxStyle): boolean =>
  !background.image && hasUsualClip(background);

/** A field's picture that neither repeats nor covers it is an icon, so its colour alone need reach the corners. */
export const hasIconBackground = ({ kind, background, computed }: BoxStyle, shape: Shape): boolean =>
  kind === 'control' &&
  background.opaque &&
  hasUsualClip(background) &&
  /^(?!.*cover)(?=.*url).*no-repeat/.test(computed.background) &&
  inscribed(shape) !== undefined;

const hasUsualClip = ({ clips }: Background): boolean => /^(border|padding)-box$/.test(clips.join());

/** How the background is shared between the element and the image. */
interface Fill {
  forced: Declarations;
  parts: Part[];
  /** The image paints it all. */
  isWhole?: boolean;
}

function fillOf(style: BoxStyle, shape: Shape, fit: Fit): Fill {
  const { background, hasOpaqueBorder } = style;
  const radius = nearestRadius(style, shape);
  const underBorder: Declarations = hasOpaqueBorder ? { 'background-clip': 'padding-box' } : {};
  if (fit === 'covered') {
    return hasOpaqueBorder && background.opaque && hasPlainBackground(style)
      ? { forced: { ...radius, ...underBorder }, parts: fillParts(style, shape, withRadii(shape)) }
      : { forced: radius, parts: [] };
  }
  const within = inscribed(shape);
  if (within && (background.opaque || background.none) && !(fit === 'cutting' && style.isRounded)) {
    // The background stays the element's own, so whatever becomes of the image, the worst is a rounder corner.
    return {
      forced: { ...radiusFrom(style, shape, within), ...underBorder },
      parts: background.none ? [] : fillParts(style, shape, within),
    };
  }
  return background.none
    ? { forced: radius, parts: [] }
    : { forced: { ...radius, 'background-color': NO_COLOR }, parts: fillParts(style, shape), isWhole: true };
}

export function asBorderImage(style: BoxStyle, shape: Shape, fit: Fit): Paint {
  const along = partsFor(style);
  const fill = fillOf(style, shape, fit);
  // A blurred shadow or an outline this near the curve cannot be told from one on it.
  const keepsShadows = fit === 'covered' && style.hasOnlySoftShadows;
  const [outer, inner] = [false, true].map((inset) =>
    keepsShadows ? [] : along.shadows(style, shape, inset),
  );
  const outline = fit === 'covered' ? [] : along.outline(style, shape);
  const parts = [...outer, ...fill.parts, ...inner, ...along.border(style, shape), ...outline];
  const forced = { ...fill.forced };
  if (outer.length + inner.length) forced['box-shadow'] = NO_SHADOW;
  if (outline.length) Object.assign(forced, hideOutline(style));
  if (!parts.length) return { forced };

  const margin = Math.ceil(marginOf(parts) * devicePixelRatio) / devicePixelRatio;
  const paintsMiddle = Boolean(fill.isWhole || shape.path) || inner.length > 0;
  const cornersOnly = !paintsMiddle && parts.length === fill.parts.length;
  return { forced, image: { shape, parts, margin, paintsMiddle, cornersOnly }, oneSize: isDashed(style) };
}
