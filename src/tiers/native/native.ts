import { fitCorners } from '../../geometry/box.js';
import { fitError, fitSuperellipse } from '../../geometry/fit.js';
import { round } from '../../geometry/outline.js';
import { clipRegion } from '../clippath/clip.js';
import { NO_IMAGE, radiusOf } from '../css.js';
import { borderLayers } from '../layers/border.js';
import { frame, positioned } from '../layers/region.js';
import type { Paint, Tier } from '../tier.js';

/** In pixels. Beyond it the superellipse is visibly not Figma's curve. */
const LARGEST_ERROR = 0.5;

/** CSS `corner-shape`. The browser draws everything, bar a border that CSS cannot ask for. */
export const native: Tier = (look, shape) => {
  const { options, stroked, clips, inline, forcedColors } = look;
  const fancy = look.fancy && !inline && !forcedColors;
  const corners = fitCorners(shape);
  const loose = !inline && !forcedColors && corners.some((corner) => fitError(corner) > LARGEST_ERROR);
  if (shape.points || loose || (clips && (fancy || stroked))) return;

  const fitted = corners.map(fitSuperellipse);
  const force: Paint['force'] = {
    'corner-shape': fitted.map(({ curvature }) => `superellipse(${round(curvature)})`).join(' '),
  };
  // Where the author's own radius will do, leave it to the browser, transitions and all.
  if (options.radius || (!options.shape && options.smoothing)) force['border-radius'] = radiusOf(fitted);
  if (!fancy) return { force };
  return {
    force: { ...force, 'border-image-source': NO_IMAGE, ...positioned(look) },
    suggest: 'isolation:isolate',
    under: [frame(look, borderLayers(look, shape, clipRegion(shape, look)))],
  };
};
