import type * as Module from './last-resort.js';
import type { Means } from './tier.js';

/** Set once it has loaded. It has whenever a style holds `details`, or a paint holds layers. */
export let lastResort: typeof Module;

let loading: Promise<void> | undefined;

/** For an entry that always needs it, so that its first paint is exact. */
export function useLastResort(module: typeof Module): void {
  lastResort = module;
}

/** Whether it is here. If not, it is fetched, and then `retry` is called. */
export function hasLastResort({ retry }: Means): boolean {
  if (!lastResort)
    loading ??= import('./last-resort.js').then((module) => (useLastResort(module), retry()), reportError);
  return Boolean(lastResort);
}
