import type { Stop } from './each.js';

/** Which of the work that is put off must be done now. */
export interface Scope {
  /** Only that for what is in sight. */
  visible: boolean;
  /** The latest frame of an animation too. */
  animations: boolean;
}

/** Does the work that it has put off, or starts it. Returns what is then left to wait for. */
export type Finisher = (scope: Scope) => Promise<unknown>[];

/** All that has yet to happen before the page shows its present styles. `settled()` waits for it. */
class Outstanding {
  readonly #promises = new Set<Promise<unknown>>();
  readonly #finishers = new Set<Finisher>();

  get isLoading(): boolean {
    return this.#promises.size > 0;
  }

  /** Counts a download or a decoding until it ends, well or badly. */
  track(promise: Promise<unknown>): void {
    const forget = (): void => void this.#promises.delete(promise);
    this.#promises.add(promise);
    promise.then(forget, forget);
  }

  add(finisher: Finisher): Stop {
    this.#finishers.add(finisher);
    return () => void this.#finishers.delete(finisher);
  }

  /** Calls `callback` after `delay` milliseconds, or as soon as anyone waits for it. */
  postpone(callback: () => void, delay: number): Stop {
    const run = (): [] => {
      cancel();
      callback();
      return [];
    };
    const timer = setTimeout(run, delay);
    const remove = this.add(run);
    function cancel(): void {
      clearTimeout(timer);
      remove();
    }
    return cancel;
  }

  finish(scope: Scope): Promise<unknown>[] {
    const waits: Promise<unknown>[] = [];
    // One may add another, which this loop then reaches.
    for (const finisher of this.#finishers) waits.push(...finisher(scope));
    return [...waits, ...this.#promises];
  }
}

export const outstanding = new Outstanding();
