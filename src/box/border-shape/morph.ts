import { clamp } from '../../geometry/vector.js';
import type { Host } from '../../host/host.js';
import { startClock, timingOf } from '../../host/option-transitions.js';
import { blendShapes } from '../../options/border-shape/blend.js';
import { parseBorderShape } from '../../options/border-shape/parse.js';
import type { Measure } from '../../options/length.js';
import { scheduler } from '../../page/scheduler.js';

/** The transitions of one element's `border-shape`, where the browser does not run them. */
export class Morph {
  #timing?: EffectTiming;
  #target?: string;
  #shown?: string;
  #running?: { from: string; clock: AnimationEffect };

  constructor(private readonly host: Host) {}

  /** Call before overrides are lifted, which holds the element's transitions. */
  readTiming(isOption: boolean): void {
    const { css, styles } = this.host;
    const property = isOption ? '--squircle-border-shape' : 'border-shape';
    this.#timing = styles.transition ? timingOf(css, property) : undefined;
  }

  /** The value that shows now, on the way to `target`. While it changes, the host is read in each frame. */
  step(target: string, measure: Measure): string {
    if (target !== this.#target) this.#start(target, measure);
    const share = this.#running?.clock.getComputedTiming().progress ?? undefined;
    if (share === undefined) {
      this.#running = undefined;
      return (this.#shown = target);
    }
    scheduler.readNext(this.host);
    // A springy easing would carry a radius below zero.
    return (this.#shown = blendShapes(this.#running!.from, target, clamp(share, 0, 1), measure) ?? target);
  }

  #start(target: string, measure: Measure): void {
    const [from, timing] = [this.#shown, this.#timing];
    const halfway = from && timing && blendShapes(from, target, 0.5, measure);
    this.#target = target;
    this.#running =
      halfway && parseBorderShape(halfway, measure)
        ? { from, clock: startClock(this.host.element, timing) }
        : undefined;
  }
}
