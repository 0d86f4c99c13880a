import type { Steps } from '../../brush/steps.js';
import { each } from '../../page/each.js';
import { outstanding } from '../../page/outstanding.js';
import { scheduler } from '../../page/scheduler.js';

/** In milliseconds. */
const SLICE = 5;

/** Long work on the DOM, of any number of sketches, done in turns and in short tasks. */
class Chores {
  readonly #due = new Set<Steps>();
  /** A message to oneself is a new task, with none of a timer's delay. It is open while there is work. */
  #channel?: MessageChannel;
  #idle?: { promise: Promise<void>; resolve(): void };

  constructor() {
    outstanding.add(() => (this.#idle ? [this.#idle.promise] : []));
  }

  add(steps: Steps): void {
    this.#due.add(steps);
    if (this.#channel) return;
    let resolve!: () => void;
    this.#idle = { promise: new Promise((done) => (resolve = done)), resolve };
    this.#channel = new MessageChannel();
    this.#channel.port1.onmessage = () => this.#runSlice();
    this.#channel.port2.postMessage(null);
  }

  drop(steps?: Steps): void {
    if (steps && this.#due.delete(steps)) steps.return();
  }

  #runSlice(): void {
    const deadline = performance.now() + SLICE;
    // One that is added again is reached again by this loop.
    for (const steps of this.#due) {
      if (performance.now() > deadline) break;
      this.#due.delete(steps);
      each([steps], () => steps.next().done || this.#due.add(steps));
    }
    if (this.#due.size) return this.#channel!.port2.postMessage(null);
    this.#channel!.port1.close();
    this.#idle!.resolve();
    this.#channel = this.#idle = undefined;
    // What has been read goes to the worker now, and not a frame later.
    scheduler.flush();
  }
}

export const chores = new Chores();
