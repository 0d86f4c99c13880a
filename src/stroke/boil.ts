import type { Host } from '../host/host.js';
import type { Stop } from '../page/each.js';

/** How many drawings a boiling line cycles through. Animators use about three. */
const TAKES = 3;
/** In milliseconds: how often an element that cannot be seen is looked at again, where nothing would tell of a change. */
const HIDDEN_PERIOD = 1000;

/** The clock of the `boil` option. It runs only while the element can be seen. */
export class Boil {
  take = 0;
  #rate = 0;
  #isInViewport = false;
  #isVisibilityWatched = false;
  #stopSight?: Stop;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: Host,
    private readonly onTake: () => void,
  ) {}

  /** The drawings that must be made. */
  get takes(): number[] {
    return Array.from({ length: this.#rate ? TAKES : 1 }, (_, take) => take);
  }

  /** In redraws a second. 0 stops it. With `isVisibilityWatched`, this is called again when `visibility` changes. */
  setRate(rate: number, isVisibilityWatched = false): void {
    this.#isVisibilityWatched = isVisibilityWatched;
    if (rate !== this.#rate) this.#restart(rate);
    else if (this.#timer === undefined) this.#wait();
  }

  #restart(rate: number): void {
    this.#rate = rate;
    this.take = 0;
    this.#isInViewport = false;
    this.#wait();
    this.#stopSight?.();
    if (!rate) return;
    this.#stopSight = this.host.page!.sight.watchVisible(this.host.extent, (isVisible) => {
      this.#isInViewport = isVisible;
      this.#wait();
    });
  }

  /** Strokes with one rate change together, so that the page is painted once for them all. */
  #wait(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#isInViewport) return;
    const period = Math.min(1000 / this.#rate, 1e9);
    this.#timer = setTimeout(() => this.#tick(), period * 1.25 - ((performance.now() + period / 4) % period));
  }

  #tick(): void {
    const { element, css } = this.host;
    this.#timer = undefined;
    const isInvisible = css.visibility !== 'visible';
    if (isInvisible && this.#isVisibilityWatched) return;
    if (
      isInvisible ||
      element.ownerDocument.hidden ||
      element.checkVisibility?.({ opacityProperty: true }) === false
    ) {
      this.#timer = setTimeout(() => this.#tick(), HIDDEN_PERIOD);
      return;
    }
    this.take = (this.take + 1) % TAKES;
    this.onTake();
    this.#wait();
  }
}
