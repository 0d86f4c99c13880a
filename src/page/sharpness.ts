import { clamp } from '../geometry/vector.js';

const MOST_SHARPNESS = 4;

/** How many times sharper than the screen to draw what is shown at `scale`, in whole steps. */
export const sharpness = (scale: number): number => clamp(Math.ceil(scale - 0.25), 1, MOST_SHARPNESS);
