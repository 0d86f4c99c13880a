// Makes the pixels of many strokes, in slices of time. The same code runs in the worker and, where there is none, on the page.
import type { Steps } from '../steps.js';
import { TaskLoop } from '../task-loop.js';
import type { InkRequest, InkUpdate } from './plan.js';

/** What the page asks of an inker. A stroke has one request under way at a time. */
export interface Make {
  id: number;
  request: InkRequest;
  /** The lowest goes first. */
  rank: number;
}

/** A message to the worker. */
export type Command = ({ kind: 'make' } & Make) | { kind: 'forget'; id: number };

export type Answer = { id: number; update: InkUpdate } | { id: number; error: unknown };

/** The pixels of one stroke, from one request to the next. */
export interface Ink {
  update(request: InkRequest): Steps<InkUpdate>;
}

interface Job {
  id: number;
  rank: number;
  steps: Steps<InkUpdate>;
}

export class Inker {
  readonly #inks = new Map<number, Ink>();
  readonly #jobs = new Map<number, Job>();
  readonly #loop = new TaskLoop(() => this.#runSlice());

  /** It works for `slice` milliseconds at a time, and then calls `afterSlice`. */
  constructor(
    private readonly slice: number,
    private readonly onAnswer: (answer: Answer) => void,
    private readonly afterSlice?: () => void,
  ) {}

  /** `createInk` is called for a stroke's first request. */
  make({ id, request, rank }: Make, createInk: () => Ink): void {
    if (!this.#inks.has(id)) this.#inks.set(id, createInk());
    this.#jobs.set(id, { id, rank, steps: this.#inks.get(id)!.update(request) });
    this.#loop.start();
  }

  /** Drops the stroke's pixels, and any request that is under way. */
  forget(id: number): void {
    this.#inks.delete(id);
    this.#jobs.delete(id);
  }

  /** Works on one stroke now, for up to so many milliseconds. What is left takes its turn as usual. */
  hurry(id: number, milliseconds: number): void {
    this.#work(this.#jobs.get(id)!, performance.now() + milliseconds);
  }

  #runSlice(): boolean {
    const deadline = performance.now() + this.slice;
    while (this.#jobs.size) {
      const first = [...this.#jobs.values()].reduce((best, job) => (job.rank < best.rank ? job : best));
      this.#work(first, deadline);
      if (performance.now() >= deadline) break;
    }
    this.afterSlice?.();
    return this.#jobs.size > 0;
  }

  #work({ id, steps }: Job, deadline: number): void {
    let answer: Answer;
    try {
      let step = steps.next();
      while (!step.done && performance.now() < deadline) step = steps.next();
      if (!step.done) return;
      answer = { id, update: step.value };
    } catch (error) {
      this.#inks.delete(id);
      answer = { id, error };
    }
    this.#jobs.delete(id);
    this.onAnswer(answer);
  }
}
