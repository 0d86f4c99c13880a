import { lazy } from '../../page/lazy.js';

/** It is here whenever a style holds a `borderShape`, or a shape a `path`. Until then, a box has its corners. */
export const lazyBorderShapes = lazy('borderShapes', () => import('./index.js'));
