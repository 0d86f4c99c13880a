import { lazy } from '../../page/lazy.js';

/** It is here whenever a style holds `details`, or a paint holds layers. Until then, a box has its nearest radius. */
export const lazyCostlyPainting = lazy('costlyPainting', () => import('./costly/index.js'));
