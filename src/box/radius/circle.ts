// Small corners and pills are all but circles, and then the browser's own drawing is as good, and far quicker.
import { fitCorners } from '../../geometry/box.js';
import { circleError } from '../../geometry/fit.js';
import type { Shape } from '../../geometry/shape.js';
import { plainRadius } from './fallback.js';
import type { BoxStyle } from '../style.js';
import type { Paint } from '../tier.js';
import { positioned } from '../layers/region.js';

/** Whether an error, in pixels, is within a quarter of a device pixel. Two ways of anti-aliasing a curve differ by as much. */
export const isInvisible = (error: number): boolean => error * devicePixelRatio <= 0.25;

/** How far, in pixels, the shape may be from its plain `border-radius`. */
export const offCircle = (shape: Shape): number =>
  shape.points || shape.preserveSmoothing ? Infinity : Math.max(...fitCorners(shape).map(circleError));

/** Browsers differ in their dashes and shading, and in how a shadow spreads far round a small corner. */
function isDrawnAlike({ border, outline, shadows }: BoxStyle, { radii }: Shape): boolean {
  const smallest = Math.min(...radii.flat().filter(Boolean));
  return (
    [...border, outline].every((line) => !line?.width || /solid|double|auto/.test(line.style)) &&
    shadows.every(({ spread }) => spread <= smallest)
  );
}

/** Paint with no clip or layer, where one would change nothing that can be seen. A tier asked for by name does not take it. */
export function unclipped(boxStyle: BoxStyle, shape: Shape): Paint | undefined {
  const { options, fancy, stroked, clips } = boxStyle;
  if (options.tier !== 'auto' || fancy || (stroked && clips) || !isDrawnAlike(boxStyle, shape)) return;
  if (!isInvisible(offCircle(shape))) return;
  return { force: { ...plainRadius(boxStyle, shape), ...(stroked && positioned(boxStyle)) } };
}
