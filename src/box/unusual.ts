// The ways to paint a box that the everyday bitmap cannot, in the order that costs the page least.
import type { Shape } from '../geometry/shape.js';
import { borderParts, hideOutline, isDashed, outlineParts } from './parts/border.js';
import { type Fit, selfPainted } from './bitmap/self-painted.js';
import { ownClip } from './clip/own-clip.js';
import { clipContent } from './layers/content.js';
import { borderLayer } from './layers/border-layer.js';
import { layered } from './layers/layered.js';
import { asImage } from './layers/svg-image.js';
import { nearestRadius } from './radius/radius.js';
import { type BoxStyle, isBare } from './style.js';
import { isPossible, type Means, type Paint, UNDECIDED } from './tier.js';

/** The ways to paint, best first. One that cannot serve is falsy. */
type Ways = Generator<Paint | undefined | false>;

const isOutlineOverContent = ({ outline, widths }: BoxStyle): boolean =>
  Boolean(outline && outline.offset < -Math.min(...widths));

function imaged(style: BoxStyle, shape: Shape, fit: Fit): Paint | undefined {
  const outline = fit === 'covered' ? [] : outlineParts(style, shape);
  const paint = selfPainted(style, shape, fit, [...borderParts(style, shape), ...outline]);
  return (
    paint && {
      ...paint,
      force: {
        ...paint.force,
        ...(outline.length && hideOutline(style)),
        ...(fit === 'cutting' && style.details!.track),
      },
      oneSize: isDashed(style),
    }
  );
}

function clippedWithBorder(style: BoxStyle, shape: Shape, means: Means): Paint | undefined {
  const border = asImage(style, shape, means, false);
  return border && { ...border, force: { ...ownClip(style, shape).force, ...border.force } };
}

/** A plain radius would do, so only a box whose edge is its background or its media is worth more. */
function* nearWays(style: BoxStyle, shape: Shape, { masks }: Means): Ways {
  const { clips, takesLayers, contained, outline } = style;
  const { fragile, loose, filled, keepsClip, keepsOverflow } = style.details!;
  if (clips && !filled) yield imaged(style, shape, 'near');
  if (fragile) return;
  if (isBare(style) && !keepsClip && (clips || !filled)) yield ownClip(style, shape);
  if (!clips || !filled || loose || keepsOverflow || outline || contained || !takesLayers) return;
  const own = imaged(style, shape, 'exact');
  yield own && clipContent(style, shape, own);
  yield layered(style, shape, masks);
}

function* farWays(style: BoxStyle, shape: Shape, means: Means): Ways {
  const { clips, roundish, fancy, stroked } = style;
  const { fragile, loose, filled, keepsClip, imageServes, keepsOverflow } = style.details!;
  // A shape that no radius resembles is worth a stacking context.
  const mayStack = !fragile || !roundish || (stroked && clips);
  const clippable = isBare(style) && mayStack && !keepsClip && !shape.body;
  const layers = style.takesLayers && !style.contained && !keepsOverflow;
  const imageSuits = !shape.points && !(isOutlineOverContent(style) && filled);

  if (imageSuits && (!clips || (roundish && !filled))) yield imaged(style, shape, 'exact');
  if (imageSuits && fragile && !clips && !roundish) yield asImage(style, shape, means, true);
  if (clippable && (clips ? !(fragile && loose) : !layers && !filled)) yield ownClip(style, shape);
  if (layers && mayStack && (!clips || !loose || stroked)) {
    const own = clips && imageSuits && imaged(style, shape, 'exact');
    yield own && clipContent(style, shape, own);
    yield layered(style, shape, means.masks);
  }
  // From here on, content is cut only to a plain radius.
  if (!shape.body) yield imaged(style, shape, clips ? 'cutting' : 'exact');
  if (!style.takesLayers) yield asImage(style, shape, means, true);
  const isCutWhole =
    !(style.outline || style.shadows.length || keepsClip) && (clips ? mayStack : !roundish && !fragile);
  if (imageServes === 'border' && isCutWhole) yield clippedWithBorder(style, shape, means);
  if (clippable && !roundish) yield ownClip(style, shape);
  if (layers && !roundish) yield layered(style, shape, means.masks);
  if (fancy) yield borderLayer(style, shape, means, { force: nearestRadius(style, shape) });
}

export function paintUnusual(style: BoxStyle, shape: Shape, means: Means, fit: Fit): Paint | undefined {
  const { clips, details } = style;
  // An image lies under the content, and is a box to the pointer.
  const own =
    (fit === 'covered' || !(clips || shape.points || isOutlineOverContent(style))) &&
    imaged(style, shape, fit);
  if (isPossible(own, means)) return own;
  if (fit !== 'exact' && !clips && !isBare(style)) return;
  if (!details) return UNDECIDED;
  for (const paint of (fit === 'exact' ? farWays : nearWays)(style, shape, means))
    if (isPossible(paint, means)) return paint;
}
