import { type Answer, type Ink, Inker, type Make } from '../../brush/ink/inker.js';
import { onConfigure, settings } from '../../page/settings.js';
import { InkWorker } from './ink-worker.js';

/** Where a stroke's pixels are made. */
export interface Maker {
  /** Only the page calls `createInk`. The worker has every kind of ink. */
  make(make: Make, createInk: () => Ink): void;
  forget(id: number): void;
}

/** In milliseconds: how long the page works at a time when it has no worker. */
const SLICE = 4;
/** How long strokes wait for the worker's script before the page makes them itself. */
const SCRIPT_WAIT = 1000;
/** How long the worker is kept once the page has no stroke. */
const IDLE_LIFE = 5000;

/** The two places where pixels can be made: a worker, which is started on first need, and the page itself. */
export class Inkers {
  readonly onPage: Inker;
  #worker?: InkWorker;
  #hasFailed = false;
  #scriptWait?: 'waiting' | 'over';
  #startTimer?: ReturnType<typeof setTimeout>;
  #idleTimer?: ReturnType<typeof setTimeout>;

  /** `onChange` is called when `best` may have another answer. If a worker has gone, with all that it held, it is told which. */
  constructor(
    private readonly onAnswer: (answer: Answer) => void,
    private readonly onChange: (lost?: Maker) => void,
  ) {
    this.onPage = new Inker(SLICE, onAnswer);
    onConfigure.add(() => {
      this.#hasFailed = false;
      this.#stopWorker();
    });
  }

  /** The worker, or the page if there is to be none. Nothing while the worker is on its way, which this sets off. */
  best(): Maker | undefined {
    clearTimeout(this.#idleTimer);
    if (this.#worker) return this.#worker;
    if (settings.worker === false || this.#hasFailed) return this.onPage;
    if (settings.worker === true && !InkWorker.requestScript(this.#onScript)) return this.#untilScript();
    // To start one takes some milliseconds, which the frame that first needs it cannot spare.
    this.#startTimer ??= setTimeout(() => this.#startWorker());
  }

  /** No stroke is left. */
  rest(): void {
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.#stopWorker(), IDLE_LIFE);
  }

  readonly #onScript = (): void => this.onChange();

  #untilScript(): Maker | undefined {
    if (this.#scriptWait === 'over') return this.onPage;
    if (this.#scriptWait) return;
    this.#scriptWait = 'waiting';
    setTimeout(() => {
      this.#scriptWait = 'over';
      this.onChange();
    }, SCRIPT_WAIT);
  }

  #startWorker(): void {
    this.#startTimer = undefined;
    try {
      this.#worker = new InkWorker(this.onAnswer, (hasSpoken) => this.#fail(hasSpoken));
    } catch {
      return this.#fail(false);
    }
    this.onChange();
  }

  #fail(hasSpoken: boolean): void {
    this.#hasFailed = true;
    if (settings.worker !== true && !hasSpoken)
      console.warn(
        `squircle-brush: worker cannot be "${settings.worker}", which did not start. Use the address of a copy of worker.js on the page's own origin.`,
      );
    this.#stopWorker();
  }

  #stopWorker(): void {
    const worker = this.#worker;
    clearTimeout(this.#startTimer);
    this.#worker = this.#startTimer = undefined;
    worker?.stop();
    this.onChange(worker);
  }
}
