import { addText, loadWorklet } from '../../page/worklet.js';
import type { Means, Paint } from '../tier.js';
import { stretched } from './bitmaps.js';

const ready = loadWorklet(() => import('./parts.worklet.js?source').then(addText));

/** What `paintWith` gives, with the paint worklet drawing its image or masking its layers. Nothing until that has loaded. */
export function byWorklet(
  means: Means,
  named: boolean,
  paintWith: (means: Means) => Paint | undefined,
): Paint | undefined {
  const paint = ready(means.retry) ? paintWith({ ...means, noBitmap: false, masks: true }) : undefined;
  const image = paint?.image;
  if (!image) return paint;
  // A worklet can blur only by casting a shadow, which does not scale with the screen. A bitmap or layers can.
  if (image.parts.some(({ children }) => children?.some(({ blur }) => blur)))
    return named ? paintWith({ ...means, noBitmap: true, masks: true }) : undefined;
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
