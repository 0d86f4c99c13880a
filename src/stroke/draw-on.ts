import { ease } from '../brush/noise.js';
import { clamp } from '../geometry/vector.js';
import type { BrushValues } from '../options/brush.js';
import { watchSight } from '../page/sight.js';

type When = NonNullable<BrushValues['draw']>;

/** Each says when the stroke should draw on, or off, until the function that it returns is called. */
const CUES: Record<When, (element: Element, play: (on: boolean) => void) => (() => void) | void> = {
  load: (_, play) => play(true),
  manual() {},
  visible: (element, play) => watchSight(element, () => play(true)),
  hover(element, play) {
    const events = ['pointerenter', 'pointerleave', 'focusin', 'focusout'];
    // The keyboard counts, on the element, inside it, or on a link or button round it.
    const target = element.closest('a[href],button,summary,[role=button]') ?? element;
    let hovered = target.matches(':hover');
    let focused = target.querySelector(':focus-visible') ?? target;
    const follow = (): void => play(hovered || focused.matches(':focus-visible'));
    const listener = ({ type, target }: Event): void => {
      if (type[0] === 'p') hovered = type === 'pointerenter';
      else focused = target as Element;
      follow();
    };
    for (const type of events) target.addEventListener(type, listener);
    follow();
    return () => events.forEach((type) => target.removeEventListener(type, listener));
  },
};

let reducedMotion: MediaQueryList | undefined;

export const prefersStill = (): boolean => (reducedMotion ??= matchMedia('(prefers-reduced-motion)')).matches;

/** The clock of the `draw` option, and of `show()` and `hide()`. */
export class DrawOn {
  /** Called when `progress` has changed. */
  onFrame = (): void => {};
  #timing: Pick<BrushValues, 'draw' | 'duration' | 'delay'> = {};
  /** From 0 to 1, at an even speed. */
  #time = 1;
  #on = true;
  /** What `show()` or `hide()` last asked for. */
  #asked?: boolean;
  #frame = 0;
  /** Milliseconds of the delay that are left. */
  #pause = 0;
  #stopCue?: (() => void) | void;
  #started = false;
  #listening = false;
  readonly #resolvers: (() => void)[] = [];

  constructor(private readonly element: Element) {}

  /** How much of the stroke shows. */
  get progress(): number {
    return (this.#time + ease(this.#time)) / 2;
  }

  /** Whether the stroke shows where nothing moves: on paper, and under reduced motion. */
  get shown(): boolean {
    return this.#asked ?? this.#timing.draw !== 'manual';
  }

  /** Waits for the cue. Only another `draw` than last time starts the stroke again. */
  start(timing: BrushValues): void {
    const { draw } = timing;
    if (draw !== this.#timing.draw) {
      this.stop();
      if (this.#started) this.#asked = undefined;
      this.#on = !draw && this.shown;
      this.#time = +this.#on;
    }
    this.#timing = timing;
    this.#started = true;
    if (this.#listening) return;
    this.#listening = true;
    if (draw)
      this.#stopCue = CUES[draw](
        this.element,
        (on) => (draw === 'hover' || this.#asked === undefined) && this.#play(on),
      );
    if (this.#asked !== undefined) this.#play(this.#asked);
  }

  /** An interrupted stroke is left as it would have ended. */
  stop(): void {
    this.#stopCue = this.#stopCue?.();
    this.#listening = false;
    cancelAnimationFrame(this.#frame);
    // If it comes back, it takes its last step, and fires `drawn`.
    this.#time = +this.#on && (this.#frame ? 1 - 1e-9 : 1);
    this.#frame = 0;
    this.#settle();
  }

  /** Draws on or off from where the stroke is. Resolves when that ends, or is interrupted. */
  run(on: boolean): Promise<void> {
    this.#asked = on;
    if (this.#listening) this.#play(on);
    else this.#time = +(this.#on = on);
    this.onFrame();
    return new Promise((resolve) => (this.#frame ? this.#resolvers.push(resolve) : resolve()));
  }

  /** Goes straight to the start or to the end. */
  jump(on: boolean): void {
    this.#asked = this.#on = on;
    this.stop();
  }

  #settle(): void {
    for (const resolve of this.#resolvers.splice(0)) resolve();
  }

  #play(on: boolean): void {
    if (on !== this.#on) {
      this.#settle();
      this.#pause = on && !this.#time ? this.#timing.delay! : 0;
    }
    this.#on = on;
    if (!this.#frame && this.#time !== +on)
      this.#frame = requestAnimationFrame((now) => this.#tick(now, now));
  }

  #tick(before: number, now: number): void {
    const moving = now - before - this.#pause;
    const { duration } = this.#timing;
    this.#pause = Math.max(-moving, 0);
    const step = prefersStill() ? 1 : moving < 0 ? 0 : duration ? moving / duration : 1;
    this.#time = clamp(this.#time + (this.#on ? step : -step), 0, 1);
    const done = this.#time === +this.#on;
    this.#frame = done ? 0 : requestAnimationFrame((next) => this.#tick(now, next));
    if (step) this.onFrame();
    if (done) this.#settle();
    if (done && this.#on) this.element.dispatchEvent(new Event('drawn', { bubbles: true }));
  }
}
