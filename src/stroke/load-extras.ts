import type { EXTRAS } from './extras.js';
import { invalidateAll } from './page-events.js';

/** An annotation brings only these two. */
type Extras = Pick<typeof EXTRAS, 'pictureOf' | 'toGradient'> & Partial<typeof EXTRAS>;

/** Marks, fills, polygons, gradients, boiling and the rarer painters. Unset until the first stroke that needs one has fetched them. */
export let extras: Extras | undefined;
let loading: Promise<void> | undefined;

/** For an entry that holds them anyway. */
export function provideExtras(provided: Extras): void {
  extras = { ...extras, ...provided };
}

/** Every stroke is drawn again once they have come. */
export function loadExtras(): void {
  loading ??= import('./extras.js').then(({ EXTRAS }) => {
    extras = EXTRAS;
    invalidateAll();
  });
}
