import type { Answer, Command, Make } from '../../brush/ink/inker.js';
import { lazy } from '../../page/lazy.js';
import { settings } from '../../page/settings.js';
import { prefersBitmaps } from '../../page/traits.js';

const lazyScript = lazy('default', () => import('./ink.worker.js?source'));

/** The page listens for the worker this often while it has work, in milliseconds. A busy page only misses a check. */
const CHECK_PERIOD = 500;
/** After so many checks with no word, it is taken to have died. Before its first word, it may still be loading. */
const MOST_SILENT_CHECKS = { running: 4, starting: 12 };

/** The page's end of one worker. */
export class InkWorker {
  readonly #worker: Worker;
  readonly #underWay = new Set<number>();
  #hasSpoken = false;
  #silentChecks = 0;
  #timer?: ReturnType<typeof setInterval>;

  /** The text of our worker, if it is here. The caller must hold on to `onLoad`. */
  static requestScript(onLoad: () => void): string | undefined {
    return lazyScript.request(onLoad);
  }

  /** @throws Where a policy refuses it at once. One that refuses it later brings `onDeath`. */
  constructor(
    private readonly onAnswer: (answer: Answer) => void,
    private readonly onDeath: (hasSpoken: boolean) => void,
  ) {
    const { worker } = settings;
    const address =
      worker === true
        ? URL.createObjectURL(new Blob([lazyScript.value!], { type: 'text/javascript' }))
        : (worker as string | URL);
    this.#worker = new Worker(address, { name: 'squircle-brush' });
    this.#worker.onmessage = ({ data }) => {
      if (worker === true && !this.#hasSpoken) URL.revokeObjectURL(address as string);
      this.#onMessage(data);
    };
    this.#worker.onmessageerror = this.#worker.onerror = (event: Event) => {
      // Otherwise the page would hear of it as an error of its own.
      event.preventDefault();
      this.#die();
    };
  }

  make({ id, request, rank }: Make): void {
    // The tiles of an image are drawn on again, and never shown themselves.
    const sendsWholeTiles = prefersBitmaps() && !request.plan.image && !request.plan.isComposed;
    this.#underWay.add(id);
    this.#send({ kind: 'make', id, request: { ...request, sendsWholeTiles }, rank });
  }

  forget(id: number): void {
    this.#underWay.delete(id);
    this.#send({ kind: 'forget', id });
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#worker.onmessage = this.#worker.onmessageerror = null;
    this.#worker.onerror = (event) => event.preventDefault();
    this.#worker.terminate();
  }

  #send(command: Command): void {
    this.#worker.postMessage(command);
    this.#watch();
  }

  #onMessage(answer: Answer | null): void {
    this.#hasSpoken = true;
    this.#silentChecks = 0;
    if (!answer) return;
    this.#underWay.delete(answer.id);
    this.onAnswer(answer);
    this.#watch();
  }

  /** A worker that is killed raises no event. */
  #watch(): void {
    if (this.#underWay.size) this.#timer ??= setInterval(() => this.#check(), CHECK_PERIOD);
    else {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
  }

  #check(): void {
    if (++this.#silentChecks > MOST_SILENT_CHECKS[this.#hasSpoken ? 'running' : 'starting']) this.#die();
  }

  #die(): void {
    this.stop();
    this.onDeath(this.#hasSpoken);
  }
}
