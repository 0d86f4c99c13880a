import { unclipped } from '../radius/circle.js';
import { layered } from './layered.js';
import type { Tier } from '../tier.js';
import { addText, loadWorklet } from '../../page/worklet.js';

const ready = loadWorklet(() => import('./region.worklet.js?source').then(addText));

/** The same layers as `clippath`, each masked by a paint worklet. */
export const houdini: Tier = (boxStyle, shape, retry) =>
  boxStyle.paintable && !unclipped(boxStyle, shape) && ready(retry)
    ? layered(
        boxStyle,
        shape,
        (region) => `mask:paint(squircle-region);--region:${JSON.stringify([shape, region])};`,
      )
    : undefined;
