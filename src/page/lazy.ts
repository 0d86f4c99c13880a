// Code that is large and seldom needed is fetched on first use. Whoever asks for it shows a plain result meanwhile.
import { callEach } from './each.js';
import { outstanding } from './outstanding.js';
import { WeakList } from './weak-list.js';

/** Milliseconds before each further try. After the last, only a new request brings another. */
const PAUSES = [500, 2000, 8000, 30_000];

export interface Lazy<Value> {
  /** The value, if it is here. */
  readonly value: Value | undefined;
  /** A fetch has failed, so it may never come. */
  readonly hasFailed: boolean;
  /**
   * The value, if it is here. If not, it is fetched, and `onLoad` is called when it comes, and `onFail` if the
   * first try fails. The caller must hold on to both, so that waiting keeps no element alive.
   */
  request(onLoad: () => void, onFail?: () => void): Value | undefined;
  /** For an entry that imports the module anyway, so that its first paint is the final one. */
  provide(value: Value): void;
}

/**
 * Firefox and older Chrome remember that an address has failed, and do not ask for it again. They name it in the
 * error, and with a query it is a new one.
 */
async function importAgain(error: unknown, attempt: number): Promise<unknown> {
  const [, address] = /dynamically imported module: (\S+)$/.exec(`${error}`) ?? [];
  if (!address) throw error;
  const url = new URL(address);
  url.searchParams.set('attempt', `${attempt}`);
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
}

class LazyExport<Value> implements Lazy<Value> {
  value: Value | undefined;
  readonly #waiting = new WeakList<() => void>();
  readonly #waitingForFailure = new WeakList<() => void>();
  #failures = 0;
  #isTrying = false;

  constructor(
    private readonly name: string,
    private readonly load: () => Promise<unknown>,
  ) {}

  get hasFailed(): boolean {
    return this.#failures > 0;
  }

  request(onLoad: () => void, onFail?: () => void): Value | undefined {
    if (this.value !== undefined) return this.value;
    this.#waiting.add(onLoad);
    if (onFail && !this.hasFailed) this.#waitingForFailure.add(onFail);
    if (!this.#isTrying) this.#try();
  }

  provide(value: Value): void {
    this.value = value;
    callEach(this.#waiting.takeAll());
  }

  #try(): void {
    this.#isTrying = true;
    outstanding.track(
      this.#fetch().then(
        (value) => this.provide(value),
        (error) => this.#fail(error),
      ),
    );
  }

  async #fetch(): Promise<Value> {
    const module = await this.load().catch((error) => {
      if (!this.#failures) throw error;
      return importAgain(error, this.#failures);
    });
    const value = (module as Record<string, Value> | undefined)?.[this.name];
    if (value === undefined) throw new Error(`The module has no "${this.name}".`);
    return value;
  }

  #fail(error: unknown): void {
    // In Safari, leaving the page fails a first try.
    if (this.#failures === 1)
      console.warn(`squircle-brush: a part of the library did not load, and will be tried again. ${error}`);
    const pause = PAUSES[this.#failures++];
    if (pause) setTimeout(() => this.#try(), pause);
    else setTimeout(() => (this.#isTrying = false), PAUSES.at(-1));
    callEach(this.#waitingForFailure.takeAll());
  }
}

/** The export `name` of a module that `load` imports. */
export const lazy = <Module, Name extends keyof Module & string>(
  name: Name,
  load: () => Promise<Module>,
): Lazy<Module[Name]> => new LazyExport(name, load);
