import type { EXTRAS } from './extras.js';

/** An annotation brings only these. */
type Extras = Pick<typeof EXTRAS, 'pictureOf' | 'drawingsOf' | 'colorAnyWay' | 'Boil'> &
  Partial<typeof EXTRAS>;

/** Marks, fills, polygons, gradients, boiling and the rarer painters. Unset until the first stroke that needs one has fetched them. */
export let extras: Extras | undefined;

/** Set by the first stroke on a box. An annotation lacks nothing, and so its entry has no code to fetch with. */
export const missingExtras = { load(): void {} };

export function provideExtras(provided: Extras): void {
  extras = { ...extras, ...provided };
}
