import { fitCorners } from '../../geometry/box.js';
import type { Rounding } from '../../geometry/corner.js';
import { circleError, fitError, fitSuperellipse } from '../../geometry/fit.js';
import { round } from '../../geometry/outline.js';
import type { Shape } from '../../geometry/shape.js';
import { radiusOf } from '../css.js';
import { hasLastResort, lastResort } from '../load-last-resort.js';
import { givenRadius } from '../radius/radius.js';
import { isPossible, type Tier } from '../tier.js';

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

/** CSS `corner-shape`. The browser draws everything, bar a border that CSS cannot ask for. */
export const native: Tier = (style, shape, means) => {
  const { stroked, clips, inline, forcedColors, inherited, takesLayers } = style;
  const fancy = style.fancy && !inline && !forcedColors;
  const corners = cornersOf(shape);
  const loose = !inline && !forcedColors && corners.some((corner) => fitError(corner) > LARGEST_ERROR);
  if (shape.points || loose || (clips && takesLayers && (fancy || stroked))) return;

  // The fit changes the radius, and a child would inherit that without the shape.
  const smoothed = shape.preserveSmoothing || corners.some(({ smoothing }) => smoothing);
  if (smoothed && inherited) return;
  const fitted = corners.map(fitSuperellipse);
  const force = {
    'corner-shape': fitted.map(({ curvature }) => `superellipse(${round(curvature)})`).join(' '),
    // Without smoothing the author's own radius can stay, transitions and all.
    ...(smoothed ? { 'border-radius': radiusOf(fitted) } : givenRadius(style, shape)),
  };
  const paint =
    fancy && hasLastResort(means.retry) ? lastResort.borderLayer(style, shape, means, { force }) : { force };
  return isPossible(paint, means) ? paint : undefined;
};
