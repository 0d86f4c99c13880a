import type { Shape } from '../../geometry/shape.js';
import { clipArea } from '../clip/clip.js';
import { NO_IMAGE, borderParts } from '../parts/border.js';
import { type BoxStyle, positioned } from '../style.js';
import { type Means, type Paint, UNDECIDED } from '../tier.js';
import { borderBoxLayer, isOneSize, partLayers } from './layered.js';
import { asImage } from './svg-image.js';

/** Adds to `paint` a border that CSS cannot ask for. In front of the content, its layer needs no stacking context. */
export function borderLayer(style: BoxStyle, shape: Shape, means: Means, paint: Paint): Paint {
  const { takesLayers, contained, details } = style;
  if (!details) return UNDECIDED;
  const image =
    (!takesLayers || contained || (style.static && details.fragile)) && asImage(style, shape, means, false);
  if (image) return { ...image, force: { ...paint.force, ...image.force } };
  if (!takesLayers) return paint;
  const over = [borderBoxLayer(style, partLayers(borderParts(style, shape), shape, style, clipArea))];
  const force = { ...paint.force, 'border-image-source': NO_IMAGE, ...positioned(style) };
  return { force, over, oneSize: isOneSize(over) };
}
