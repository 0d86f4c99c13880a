// What an everyday box needs to paint itself. A stroked box never does, so each element's setup says whether it has this.
import { offsetCurves } from '../../geometry/offset-curves.js';
import type { Shape } from '../../geometry/shape.js';
import { even, type Part } from '../parts/part.js';
import { nearestRadius } from '../radius/radius.js';
import type { BoxStyle } from '../style.js';
import type { Paint } from '../tier.js';
import { takeBitmap } from './bitmaps.js';
import { type Fit, selfPainted } from './self-painted.js';

/** The image of a box with convex corners, a border of one solid colour at most, and no outline to draw. */
function everyday(style: BoxStyle, shape: Shape, fit: Fit): Paint | undefined {
  const { border, widths, outline, roundish, fancy } = style;
  const lines = border.filter(({ width }) => width);
  const fill = lines[0]?.color;
  if (
    !roundish ||
    shape.points ||
    fancy ||
    (outline && fit !== 'covered') ||
    lines.some((line) => line.style !== 'solid' || line.color !== fill)
  )
    return;
  const paint = selfPainted(style, shape, fit, fill ? [{ region: { edges: [even(0), widths] }, fill }] : []);
  const staysCurves = ({ region, children = [] }: Part): boolean =>
    (region?.edges ?? []).every((insets) => offsetCurves(shape, insets, region!.spread)) &&
    children.every(staysCurves);
  if (!paint?.image) return paint;
  if (fit !== 'exact') paint.meanwhile = { ...style.optionRules, ...nearestRadius(style, shape) };
  return paint.image.parts.every(staysCurves) ? paint : undefined;
}

export const bitmaps = { everyday, take: takeBitmap };

export type Bitmaps = typeof bitmaps;
