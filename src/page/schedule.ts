// One batch a frame. Every element takes each step before any takes the next, so that the browser works out
// styles a fixed number of times, however many elements there are.
import { page } from './printing.js';
import { afterResize } from './sizes.js';
import { sweep, wake } from './style-changes.js';

/** The steps, in order. */
export interface Job {
  measure(): void;
  /** Whether it is out of sight, and nothing would move if it were drawn later. It reads the layout. */
  canWait(): boolean;
  readOptions(): void;
  lift(): void;
  readStyles(): void;
  restore(): void;
  /** `late` is true after layout, when a change of size could no longer be reported in this frame. */
  draw(late: boolean): void;
  /** Reads whether what was drawn has taken effect. */
  check(): void;
  /** May return a function to call once the browser has seen this batch's styles. */
  settle(): (() => void) | undefined;
}

/** A job may find that it must read more, or draw otherwise. It gets this many rounds in one batch. */
const ROUNDS = 6;

/** Of a batch larger than this, the jobs that can wait are spread over the next frames, so that a long page does not freeze. */
const CROWD = 64;
/** Those that wait are asked again after a scroll, and once in this many frames in case anything else has moved them. */
const PATIENCE = 8;
/** They get no turn for this many frames after a large batch, while the browser is still showing that. */
const CALM = 4;

const waiting = new Set<Job>();
/** Counts from the last large batch. */
let frames = 0;
const toRead = new Set<Job>();
const toReadNext = new Set<Job>();
const toDraw = new Set<Job>();
let frameAsked = false;
let flushing = false;
let crowded = false;

/** Whether the batch under way is a large one, or what is left of one. */
export const isCrowded = (): boolean => crowded;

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

function round(measure: boolean, late: boolean): void {
  const reading = new Set(toRead);
  toRead.clear();
  for (const job of reading) waiting.delete(job);
  const isLarge = reading.size > CROWD && !measure && !page.printing;
  crowded = isLarge || waiting.size > 0;
  if (isLarge) {
    frames = 0;
    each(reading, (job) => job.canWait() && waiting.add(job) && reading.delete(job));
  }
  const drawing = new Set([...reading, ...toDraw].filter((job) => !waiting.has(job)));
  toDraw.clear();
  each(reading, (job) => job.readOptions());
  each(reading, (job) => job.lift());
  each(reading, (job) => job.readStyles());
  each(reading, (job) => job.restore());
  if (measure) each(drawing, (job) => job.measure());
  each(drawing, (job) => job.draw(late));
  const releases: (() => void)[] = [];
  each(drawing, (job) => {
    job.check();
    const release = job.settle();
    if (release) releases.push(release);
  });
  each(releases, (release) => release());
}

/** Does all that is waiting. With `measure`, elements that have no size yet do not wait for one. */
export function flush({ measure = false, late = false } = {}): void {
  if (flushing) return;
  flushing = true;
  if (!late) each([sweep], (step) => step());
  for (let i = 0; i < ROUNDS && toRead.size + toDraw.size; i++) round(measure, late);
  flushing = false;
  if (waiting.size) addEventListener('scroll', onScroll, { capture: true, once: true });
  if (toRead.size + toReadNext.size + waiting.size || wake.wanted) askFrame();
}

const onScroll = (): unknown => (frames = PATIENCE - 1);

function onFrame(): void {
  frameAsked = wake.wanted = false;
  toReadNext.forEach((job) => toRead.add(job));
  toReadNext.clear();
  let turns = frames < CALM ? 0 : Math.min(CROWD, 16 + waiting.size / 32);
  const asksAgain = ++frames % PATIENCE === 0;
  for (const job of waiting) if (--turns >= 0 || (asksAgain && !job.canWait())) toRead.add(job);
  flush();
}

function askFrame(): void {
  if (flushing || frameAsked) return;
  requestAnimationFrame(onFrame);
  frameAsked = true;
}

/** Reads and draws `job` before the next paint. Returns `false` if that was to be done anyway. */
export function read(job: Job): boolean {
  askFrame();
  return toRead.size < toRead.add(job).size;
}

/** Reads `job` again in the next frame. */
export const readNext = (job: Job): unknown => toReadNext.add(job);

/** Has `job` done in the next batch, if it is waiting its turn. */
export const hurry = (job: Job): unknown => waiting.has(job) && toRead.add(job);

/** Draws `job` at the end of this round of resize reports. */
export const draw = (job: Job): unknown => toDraw.add(job);

/** Draws `job` before the next paint. */
export function drawSoon(job: Job): void {
  draw(job);
  askFrame();
}

export function forget(job: Job): void {
  for (const jobs of [toRead, toReadNext, toDraw, waiting]) jobs.delete(job);
}

/** Connects the scheduler to what wakes it. Safe to repeat. */
export function start(): void {
  if (afterResize.size) return;
  afterResize.add(() => flush({ late: true }));
  wake.soon = () => ((wake.wanted = true), askFrame());
  wake.now = flush;
}
