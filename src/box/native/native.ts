import { fitCorners } from '../../geometry/box.js';
import type { Rounding } from '../../geometry/corner.js';
import { circleError, fitError, fitSuperellipse } from '../../geometry/fit.js';
import { round } from '../../geometry/outline.js';
import type { Shape } from '../../geometry/shape.js';
import { clipRegion } from '../clip/clip.js';
import { NO_IMAGE, radiusOf } from '../css.js';
import { plainRadius } from '../radius/fallback.js';
import { borderLayers } from '../layers/border.js';
import { borderBoxLayer, positioned } from '../layers/region.js';
import type { Paint, Tier } from '../tier.js';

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
export const native: Tier = (boxStyle, shape) => {
  const { stroked, clips, inline, forcedColors } = boxStyle;
  const fancy = boxStyle.fancy && !inline && !forcedColors;
  const corners = cornersOf(shape);
  const loose = !inline && !forcedColors && corners.some((corner) => fitError(corner) > LARGEST_ERROR);
  if (shape.points || loose || (clips && (fancy || stroked))) return;

  const fitted = corners.map(fitSuperellipse);
  const force: Paint['force'] = {
    'corner-shape': fitted.map(({ curvature }) => `superellipse(${round(curvature)})`).join(' '),
  };
  // Without smoothing the radius needs no fit, and the author's own can stay, transitions and all.
  const unsmoothed = !shape.preserveSmoothing && corners.every(({ smoothing }) => !smoothing);
  Object.assign(force, unsmoothed ? plainRadius(boxStyle, shape) : { 'border-radius': radiusOf(fitted) });
  // Where even the position was not read, only the radius matters.
  if (!fancy)
    return { force, detached: boxStyle.childless && !boxStyle.styles.position && 'border-radius' in force };
  return {
    force: { ...force, 'border-image-source': NO_IMAGE, ...positioned(boxStyle) },
    suggest: 'isolation:isolate',
    under: [borderBoxLayer(boxStyle, borderLayers(boxStyle, shape, clipRegion(shape, boxStyle)))],
  };
};
