import { unclipped } from '../layers/circle.js';
import { layered } from '../layers/layered.js';
import type { Tier } from '../tier.js';
import { addText, loadWorklet } from '../worklet.js';

const ready = loadWorklet(() => import('./region.worklet.js?source').then(addText));

/** The same layers as `clippath`, each masked by a paint worklet. */
export const houdini: Tier = (look, shape, retry) =>
  look.paintable && !unclipped(look, shape) && ready(retry)
    ? layered(
        look,
        shape,
        (region) => `mask:paint(squircle-region);--region:${JSON.stringify([shape, region])};`,
      )
    : undefined;
