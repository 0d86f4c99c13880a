import { callEach } from './each.js';
import type { Lazy } from './lazy.js';
import { outstanding } from './outstanding.js';
import { WeakList } from './weak-list.js';

declare const CSS: { paintWorklet: { addModule(url: string): Promise<void> } };

/** Adds the script at the address that `addressOf` gives. That throws where there is none. */
export const addFile = async (addressOf: () => string): Promise<void> =>
  CSS.paintWorklet.addModule(addressOf());

export async function addText(text: string): Promise<void> {
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  await CSS.paintWorklet.addModule(url).finally(() => URL.revokeObjectURL(url));
}

/** A paint worklet that is loaded on first use. Where a content security policy refuses it, it is never ready. */
export class Worklet<Script> {
  isReady = false;
  readonly #waiting = new WeakList<() => void>();
  #isAdded = false;

  constructor(
    private readonly script: Lazy<Script>,
    private readonly add: (script: Script) => Promise<void>,
  ) {}

  /** Has `onReady` called once it can paint. The caller must hold on to that. */
  request(onReady: () => void): void {
    if (this.isReady) return;
    this.#waiting.add(onReady);
    this.#load();
  }

  readonly #load = (): void => {
    const script = this.script.request(this.#load);
    if (script === undefined || this.#isAdded) return;
    this.#isAdded = true;
    // If it is refused, the next tier is already drawing.
    outstanding.track(
      this.add(script).then(() => {
        this.isReady = true;
        callEach(this.#waiting.takeAll());
      }),
    );
  };
}
