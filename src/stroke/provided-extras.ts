import type { Drawing, Picture } from '../brush/drawing.js';
import type { EXTRAS } from './extras.js';

/** A stand-in has no picture for what it cannot draw. */
type Extras = Omit<typeof EXTRAS, 'pictureOf'> & { pictureOf(drawing: Drawing): Picture | undefined };

/**
 * Marks, fills, polygons, gradients, boiling and the rarer painters. An annotation brings those that it needs. A stroke
 * on a box has stand-ins for three, and must ask `hasExtras` before it uses another.
 */
export const extras = {} as Extras;

export const provideExtras = (provided: Partial<Extras>): unknown => Object.assign(extras, provided);
