import type { Steps } from '../../brush/steps.js';
import { TaskLoop } from '../../brush/task-loop.js';
import { each } from '../../page/each.js';
import { outstanding } from '../../page/outstanding.js';
import { scheduler } from '../../page/scheduler.js';

/** In milliseconds. */
const SLICE = 5;

/** Long work on the DOM, of any number of sketches, done in turns and in short tasks. */
class Chores {
  readonly #due = new Set<Steps>();
  readonly #loop = new TaskLoop(
    () => this.#runSlice(),
    () => this.#onIdle(),
  );
  #idle?: { promise: Promise<void>; resolve(): void };

  constructor() {
    outstanding.add(() => (this.#idle ? [this.#idle.promise] : []));
  }

  add(steps: Steps): void {
    this.#due.add(steps);
    if (this.#idle) return;
    let resolve!: () => void;
    this.#idle = { promise: new Promise((done) => (resolve = done)), resolve };
    this.#loop.start();
  }

  drop(steps?: Steps): void {
    if (steps && this.#due.delete(steps)) steps.return();
  }

  #runSlice(): boolean {
    const deadline = performance.now() + SLICE;
    // One that is added again is reached again by this loop.
    for (const steps of this.#due) {
      if (performance.now() > deadline) break;
      this.#due.delete(steps);
      each([steps], () => steps.next().done || this.#due.add(steps));
    }
    return this.#due.size > 0;
  }

  #onIdle(): void {
    this.#idle!.resolve();
    this.#idle = undefined;
    // What has been read goes to the worker now, and not a frame later.
    scheduler.flush();
  }
}

export const chores = new Chores();
