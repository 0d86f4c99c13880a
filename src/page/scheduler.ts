// One batch a frame. Every element takes each step before any takes the next, so that the browser works out
// styles and layout a fixed number of times, however many elements there are.
import { callEach, each, type Stop } from './each.js';
import { outstanding } from './outstanding.js';

/** The steps for one element, in order. */
export interface Job {
  /** Whether it is out of sight, and nothing would move if it were drawn later. It reads the layout. */
  canWait(): boolean;
  readOptions(): void;
  /** Takes our overrides off until `restore`, so that the author's own values can be read. */
  lift(): void;
  readStyles(): void;
  restore(): void;
  /** Only for a batch that cannot wait for sizes to be reported. */
  measure(): void;
  /** `late` is true after layout, when a change of size could no longer be reported in this frame. */
  draw(late: boolean): void;
  /** Reads whether what was drawn has taken effect. */
  check(): void;
  /** The browser has seen this batch's styles. */
  finish(): void;
}

/** The steps for one stroke. They come after every job's, when nothing will move any more. */
export interface InkJob {
  /** Reads the layout, and writes nothing. */
  layOut(): void;
  paint(): void;
}

/** A job may find that it must read more, or draw otherwise. It gets this many rounds in one batch. */
const ROUNDS = 6;
/** Of a batch larger than this, the jobs that can wait are spread over the next frames, so that a long page does not freeze. */
const LARGE_BATCH = 64;
/** Those that wait are asked again after a scroll, and once in this many frames in case anything else has moved them. */
const FRAMES_BETWEEN_CHECKS = 8;
/** They get no turn for this many frames after a large batch, while the browser is still showing that. */
const QUIET_FRAMES = 4;

function takeAll<Item>(items: Set<Item>): Item[] {
  const taken = [...items];
  items.clear();
  return taken;
}

class Scheduler {
  /** Whether the batch under way is a large one, or what is left of one. */
  isCrowded = false;
  readonly #toRead = new Set<Job>();
  readonly #toReadNext = new Set<Job>();
  readonly #toDraw = new Set<Job>();
  readonly #toInk = new Set<InkJob>();
  readonly #waiting = new Set<Job>();
  readonly #frameCallbacks = new Set<FrameRequestCallback>();
  readonly #sweeps = new Set<() => void>();
  #framesSinceLargeBatch = 0;
  #isFrameAsked = false;
  #isFlushing = false;

  constructor() {
    outstanding.add(({ visible }) => {
      for (const job of this.#waiting) if (!visible || !job.canWait()) this.#toRead.add(job);
      this.flush({ measure: true });
      return [];
    });
  }

  /** Reads and draws `job` before the next paint. Returns `false` if that was to be done anyway. */
  read(job: Job): boolean {
    const isNew = !this.#toRead.has(job);
    this.#toRead.add(job);
    this.#askFlush();
    return isNew;
  }

  /** Reads `job` again in the next frame. */
  readNext(job: Job): void {
    this.#toReadNext.add(job);
  }

  /** Has `job` done in the next batch, if it is waiting its turn. */
  hurry(job: Job): void {
    if (this.#waiting.has(job)) this.#toRead.add(job);
  }

  /** Draws `job` before the next paint. */
  draw(job: Job): void {
    this.#toDraw.add(job);
    this.#askFlush();
  }

  /** Lays out and paints a stroke before the next paint. */
  ink(job: InkJob): void {
    this.#toInk.add(job);
    this.#askFlush();
  }

  forget(job: Job | InkJob): void {
    for (const jobs of [this.#toRead, this.#toReadNext, this.#toDraw, this.#waiting, this.#toInk])
      jobs.delete(job as Job & InkJob);
  }

  /** Calls `callback` once, before the next frame's batch. */
  nextFrame(callback: FrameRequestCallback): Stop {
    const own: FrameRequestCallback = (time) => callback(time);
    this.#frameCallbacks.add(own);
    this.askFrame();
    return () => void this.#frameCallbacks.delete(own);
  }

  /** Calls `sweep` before each batch, so that it can add the jobs that the page's changes reach. */
  beforeEachBatch(sweep: () => void): Stop {
    this.#sweeps.add(sweep);
    return () => void this.#sweeps.delete(sweep);
  }

  askFrame(): void {
    if (this.#isFrameAsked) return;
    this.#isFrameAsked = true;
    requestAnimationFrame((time) => this.#onFrame(time));
  }

  /**
   * Does all that is due. With `measure`, no job waits, for its turn or for its size.
   * `first` adds more that is due, and needs no frame to be asked for it.
   */
  flush({ measure = false, late = false, first = (): void => {} } = {}): void {
    if (this.#isFlushing) return first();
    this.#isFlushing = true;
    callEach([first]);
    if (!late) callEach(this.#sweeps);
    for (let i = 0; i < ROUNDS && this.#toRead.size + this.#toDraw.size; i++) this.#round(measure, late);
    const strokes = takeAll(this.#toInk);
    each(strokes, (stroke) => stroke.layOut());
    each(strokes, (stroke) => stroke.paint());
    this.#isFlushing = false;

    if (this.#waiting.size) addEventListener('scroll', this.#onScroll, { capture: true, once: true });
    const left = [this.#toRead, this.#toReadNext, this.#toDraw, this.#toInk, this.#waiting];
    if (left.some(({ size }) => size)) this.askFrame();
  }

  /** A batch that is under way takes in what is added to it. */
  #askFlush(): void {
    if (!this.#isFlushing) this.askFrame();
  }

  #round(measure: boolean, late: boolean): void {
    const reading = this.#takeReads(!measure);
    const drawing = new Set([...reading, ...takeAll(this.#toDraw).filter((job) => !this.#waiting.has(job))]);
    each(reading, (job) => job.readOptions());
    each(reading, (job) => job.lift());
    each(reading, (job) => job.readStyles());
    each(reading, (job) => job.restore());
    if (measure) each(drawing, (job) => job.measure());
    each(drawing, (job) => job.draw(late));
    each(drawing, (job) => job.check());
    each(drawing, (job) => job.finish());
  }

  /** The jobs to read now. Of a large batch, the rest wait. */
  #takeReads(mayWait: boolean): Set<Job> {
    const reading = new Set(takeAll(this.#toRead));
    for (const job of reading) this.#waiting.delete(job);
    const isLarge = mayWait && reading.size > LARGE_BATCH;
    this.isCrowded = isLarge || this.#waiting.size > 0;
    if (!isLarge) return reading;
    this.#framesSinceLargeBatch = 0;
    each(reading, (job) => {
      if (!job.canWait()) return;
      reading.delete(job);
      this.#waiting.add(job);
    });
    return reading;
  }

  readonly #onScroll = (): void => {
    this.#framesSinceLargeBatch = FRAMES_BETWEEN_CHECKS - 1;
  };

  #onFrame(time: number): void {
    this.#isFrameAsked = false;
    for (const job of takeAll(this.#toReadNext)) this.#toRead.add(job);
    this.#giveTurns();
    this.flush({ first: () => this.#runFrameCallbacks(time) });
  }

  #runFrameCallbacks(time: number): void {
    // One may cancel another, or ask for the frame after this.
    each([...this.#frameCallbacks], (callback) => {
      if (this.#frameCallbacks.delete(callback)) callback(time);
    });
  }

  #giveTurns(): void {
    const isQuiet = this.#framesSinceLargeBatch < QUIET_FRAMES;
    let turns = isQuiet ? 0 : Math.min(LARGE_BATCH, 16 + this.#waiting.size / 32);
    const checksAgain = ++this.#framesSinceLargeBatch % FRAMES_BETWEEN_CHECKS === 0;
    for (const job of this.#waiting)
      if (--turns >= 0 || (checksAgain && !job.canWait())) this.#toRead.add(job);
  }
}

export const scheduler = new Scheduler();
