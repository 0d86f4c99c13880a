import { lazy } from '../../page/lazy.js';

export const lazyMasking = lazy('masking', () => import('./masking.js'));
