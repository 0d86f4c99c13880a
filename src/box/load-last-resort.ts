import type { LAST_RESORT } from './last-resort.js';

/** Set once it has loaded. It has whenever a style holds `details`, or a paint holds layers. */
export let lastResort: typeof LAST_RESORT;

const waiting = new WeakSet<() => void>();

/** For an entry that always needs it, so that its first paint is exact. */
export function useLastResort(loaded: typeof LAST_RESORT): void {
  lastResort = loaded;
}

/** Whether it is here. If not, it is fetched, and then `retry` is called. */
export function hasLastResort(retry: () => void): boolean {
  if (!lastResort && !waiting.has(retry))
    import('./last-resort.js').then((module) => (useLastResort(module.LAST_RESORT), retry()), reportError);
  waiting.add(retry);
  return Boolean(lastResort);
}
