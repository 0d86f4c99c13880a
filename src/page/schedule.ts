// One batch a frame. Every element takes each step before any takes the next, so that the browser works out
// styles a fixed number of times, however many elements there are.
import { afterResize } from './sizes.js';
import { sweep, wake } from './style-changes.js';

/** The steps, in order. */
export interface Job {
  measure(): void;
  readOptions(): void;
  lift(): void;
  readStyles(): void;
  restore(): void;
  /** `late` is true after layout, when a change of size could no longer be reported in this frame. */
  draw(late: boolean): void;
  /** May return a function to call once the browser has seen this batch's styles. */
  settle(): (() => void) | undefined;
}

const toRead = new Set<Job>();
const toDraw = new Set<Job>();
let frameAsked = false;
let flushing = false;

/** One element's failure never stops the others. */
export function each<T>(items: Iterable<T>, step: (item: T) => void): void {
  for (const item of items) {
    try {
      step(item);
    } catch (error) {
      reportError(error);
    }
  }
}

/** Does all that is waiting. With `measure`, elements that have no size yet do not wait for one. */
export function flush({ measure = false, late = false } = {}): void {
  if (flushing) return;
  flushing = true;
  const reading = [...toRead];
  const drawing = new Set([...reading, ...toDraw]);
  toRead.clear();
  toDraw.clear();
  each(reading, (job) => job.readOptions());
  each(reading, (job) => job.lift());
  each(reading, (job) => job.readStyles());
  each(reading, (job) => job.restore());
  if (measure) each(drawing, (job) => job.measure());
  each(drawing, (job) => job.draw(late));
  const releases: (() => void)[] = [];
  each(drawing, (job) => {
    const release = job.settle();
    if (release) releases.push(release);
  });
  each(releases, (release) => release());
  flushing = false;
}

function onFrame(): void {
  frameAsked = false;
  sweep();
  flush();
}

function askFrame(): void {
  if (!frameAsked) requestAnimationFrame(onFrame);
  frameAsked = true;
}

/** Reads and draws `job` before the next paint. */
export function read(job: Job): void {
  toRead.add(job);
  askFrame();
}

/** Draws `job` at the end of this round of resize reports. */
export const draw = (job: Job): unknown => toDraw.add(job);

export function forget(job: Job): void {
  toRead.delete(job);
  toDraw.delete(job);
}

/** Connects the scheduler to what wakes it. Safe to repeat. */
export function start(): void {
  if (afterResize.size) return;
  afterResize.add(() => flush({ late: true }));
  wake.soon = askFrame;
  wake.now = () => (sweep(), flush());
}
