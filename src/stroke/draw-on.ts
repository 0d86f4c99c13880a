import { ease } from '../brush/noise.js';
import { clamp } from '../geometry/vector.js';
import type { BrushValues } from '../options/brush.js';

type When = NonNullable<BrushValues['draw']>;

/** Each says when the stroke should draw on, or off, until the function that it returns is called. */
const CUES: Record<When, (element: Element, play: (on: boolean) => void) => (() => void) | void> = {
  load: (_, play) => play(true),
  visible(element, play) {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && play(true),
    );
    observer.observe(element);
    return () => observer.disconnect();
  },
  hover(element, play) {
    const events = ['pointerenter', 'pointerleave', 'focusin', 'focusout'];
    // The keyboard counts, on the element, inside it, or on a link or button round it.
    const target = element.closest('a[href],button') ?? element;
    let [hovered, focused] = [target.matches(':hover'), false];
    const listener = ({ type, target }: Event): void => {
      if (type[0] === 'p') hovered = type === 'pointerenter';
      else focused = type === 'focusin' && (target as Element).matches(':focus-visible');
      play(hovered || focused);
    };
    for (const type of events) target.addEventListener(type, listener);
    play(hovered);
    return () => events.forEach((type) => target.removeEventListener(type, listener));
  },
};

/** The clock of the `draw` option. */
export class DrawOn {
  duration = 0;
  #when?: When;
  /** From 0 to 1, at an even speed. */
  #time = 1;
  #on = false;
  #frame = 0;
  #stopCue?: (() => void) | void;
  #listening = false;

  constructor(
    private readonly element: Element,
    private readonly onFrame: () => void,
  ) {}

  /** How much of the stroke shows. */
  get progress(): number {
    return this.#when && !this.#still ? (this.#time + ease(this.#time)) / 2 : 1;
  }

  get #still(): boolean {
    return matchMedia('(prefers-reduced-motion)').matches;
  }

  /** Waits for the cue. Only another `when` than last time starts the stroke again. */
  start(when: When | undefined): void {
    if (when !== this.#when) {
      this.stop();
      this.#when = when;
      this.#time = 0;
      this.#on = false;
    }
    if (!when || this.#listening) return;
    this.#listening = true;
    this.#stopCue = CUES[when](this.element, (on) => this.#play(on));
  }

  /** An interrupted stroke is left whole. */
  stop(): void {
    this.#stopCue = this.#stopCue?.();
    this.#listening = false;
    cancelAnimationFrame(this.#frame);
    if (this.#frame) this.#time = +this.#on;
    this.#frame = 0;
  }

  #play(on: boolean): void {
    this.#on = on;
    if (!this.#frame && this.#time !== +on)
      this.#frame = requestAnimationFrame((now) => this.#tick(now, now));
  }

  #tick(before: number, now: number): void {
    const step = this.#still || !this.duration ? 1 : (now - before) / this.duration;
    this.#time = clamp(this.#time + (this.#on ? step : -step), 0, 1);
    const done = this.#time === +this.#on;
    this.#frame = done ? 0 : requestAnimationFrame((next) => this.#tick(now, next));
    this.onFrame();
    if (done && this.#on) this.element.dispatchEvent(new Event('drawn', { bubbles: true }));
  }
}
