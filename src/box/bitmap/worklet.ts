import { addText, loadWorklet } from '../../page/worklet.js';
import type { Shape } from '../../geometry/shape.js';
import { paintCurve } from '../curve.js';
import type { BoxStyle } from '../style.js';
import { paintUnusual } from '../unusual.js';
import type { Means, Paint } from '../tier.js';
import { stretched } from './stretched.js';

const ready = loadWorklet(() => import('./parts.worklet.js?source').then(addText));

/** Paint whose image the worklet draws, or whose layers it masks. Nothing until it has loaded. */
export function byWorklet(style: BoxStyle, shape: Shape, means: Means): Paint | undefined {
  const paint = ready(means.retry)
    ? paintCurve(style, shape, { ...means, noBitmap: false, masks: !shape.unevenOffset })
    : undefined;
  const image = paint?.image;
  if (!image) return paint;
  // A worklet can blur only by casting a shadow, which does not scale with the screen. A bitmap or layers can.
  if (image.parts.some(({ children }) => children?.some(({ blur }) => blur)))
    return style.options.tier === 'houdini'
      ? paintUnusual(style, shape, { ...means, noBitmap: true, masks: true }, 'exact')
      : undefined;
  return {
    ...paint,
    image: undefined,
    force: {
      ...paint.force,
      ...stretched('paint(squircle-parts)', '0 fill/0', image.margin),
      '--squircle-parts': JSON.stringify(image),
    },
    oneSize: paint.oneSize || image.parts.some(({ outlines }) => outlines),
  };
}
