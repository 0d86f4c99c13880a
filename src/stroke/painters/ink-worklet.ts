import { lazy } from '../../page/lazy.js';
import { addFile, Worklet } from '../../page/worklet.js';

/**
 * The worklet that paints a stroke. It comes from a file, since a policy that refuses `data:` images seldom allows
 * `blob:` scripts. Vite copies a file even for code that it drops, so only an entry that is never dropped offers it.
 */
class InkWorklet {
  #worklet?: Worklet<() => string>;

  offer(load: () => Promise<{ default: () => string }>): void {
    this.#worklet ??= new Worklet(lazy('default', load), addFile);
  }

  /** Whether it can paint. If not, `onReady` is called should that change. The caller must hold on to that. */
  request(onReady: () => void): boolean {
    this.#worklet?.request(onReady);
    return this.#worklet?.isReady ?? false;
  }
}

export const inkWorklet = new InkWorklet();
