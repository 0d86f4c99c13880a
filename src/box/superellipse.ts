// The `corner-shape` that is nearest to a shape.
import { fitCorners } from '../geometry/box.js';
import type { Rounding } from '../geometry/corner.js';
import { circleError, fitError, fitSuperellipse } from '../geometry/fit.js';
import { round } from '../geometry/outline.js';
import type { Shape } from '../geometry/shape.js';
import type { Declarations } from '../host/declarations.js';
import { radiusOf } from './css.js';
import { givenRadius } from './radius.js';
import type { BoxStyle } from './style.js';

/** In pixels. Beyond it the superellipse is visibly not Figma's curve. */
const LARGEST_ERROR = 0.5;

/** In pixels. Smoothing that a small box has no room for is kept if it moves the curve less than this. */
const UNSEEN_ERROR = 0.2;

/** The corners to fit. Where they can, they stay as on a roomy box, so that a resize writes nothing. */
function cornersOf(shape: Shape): Rounding[] {
  const corners = fitCorners(shape);
  const roomy = fitCorners({ ...shape, width: 1e9, height: 1e9 });
  const room = Math.min(shape.width, shape.height) / 2;
  const same = (corner: Rounding, i: number): boolean =>
    Math.max(...fitSuperellipse(corner).reach) <= room &&
    circleError(corner) - circleError(corners[i]) < UNSEEN_ERROR;
  return !shape.preserveSmoothing && roomy.every(same) ? roomy : corners;
}

export const fitsSuperellipse = (shape: Shape): boolean =>
  cornersOf(shape).every((corner) => !(fitError(corner) > LARGEST_ERROR));

/** Whether the fit changes the element's radius. */
export const isSmoothed = (shape: Shape): boolean =>
  shape.preserveSmoothing || cornersOf(shape).some(({ smoothing }) => smoothing);

export function nearestCornerShape(style: BoxStyle, shape: Shape): Declarations {
  const fitted = cornersOf(shape).map(fitSuperellipse);
  return {
    'corner-shape': fitted.map(({ curvature }) => `superellipse(${round(curvature)})`).join(' '),
    // Without smoothing the author's own radius can stay, transitions and all.
    ...(isSmoothed(shape) ? { 'border-radius': radiusOf(fitted) } : givenRadius(style, shape)),
  };
}
