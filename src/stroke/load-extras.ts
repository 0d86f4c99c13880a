import { invalidateAll } from './page-events.js';
import { provideExtras } from './provided-extras.js';

let loading: Promise<void> | undefined;

/** Every stroke is drawn again once they have come. */
export function loadExtras(): void {
  loading ??= import('./extras.js').then(({ EXTRAS }) => {
    provideExtras(EXTRAS);
    invalidateAll();
  });
}
