// A browser eases a custom property only if it is registered with a type. It would then drop a bad value in silence,
// and a good one that the type cannot describe. So the `transition` of an option is run here, on parsed values.
import { clamp } from '../geometry/vector.js';
import { blend } from '../options/blend.js';
import { longName, type Table } from '../options/table.js';
import { split } from '../options/text.js';
import { transitionsOf } from '../page/animations.js';
import { scheduler } from '../page/scheduler.js';
import type { Host } from './host.js';

type Values = Record<string, unknown>;

interface Transition {
  /** Tells its values from those of any other. */
  id: number;
  from: unknown;
  clock: AnimationEffect;
}

/** Missing if the element's `transition` names neither the property nor `all`. */
export function timingOf(css: CSSStyleDeclaration, property: string): EffectTiming | undefined {
  const index = split(css.transitionProperty, ',').findLastIndex(
    (name) => name === property || name === 'all',
  );
  if (index < 0) return;
  const [duration, delay, easing] = [
    css.transitionDuration,
    css.transitionDelay,
    css.transitionTimingFunction,
  ]
    .map((list) => split(list, ','))
    .map((list) => list[index % list.length]);
  return {
    duration: 1000 * parseFloat(duration),
    delay: 1000 * parseFloat(delay),
    easing,
    fill: 'backwards',
  };
}

/** An effect that has no target, and only keeps the time. */
export function startClock({ ownerDocument }: Element, timing: EffectTiming): AnimationEffect {
  const clock = new KeyframeEffect(null, null, timing);
  new Animation(clock, ownerDocument.timeline).play();
  return clock;
}

/** The page may have registered the property itself. */
const isEasedByBrowser = (element: Element, property: string): boolean =>
  transitionsOf(element).includes(property);

/** The transitions of one element's options. */
export class OptionTransitions {
  static #lastId = 0;
  readonly #running = new Map<string, Transition>();
  #texts?: Record<string, string>;
  #shown: Values = {};

  constructor(
    private readonly host: Host,
    private readonly table: Table,
  ) {}

  /** Gives the values as they now show, and a text for where each transition has got to. While any runs, the host is read in each frame. */
  step(texts: Record<string, string>, values: Values): { shown: Values; stages: string[] } {
    const before = this.#texts;
    this.#texts = texts;
    if (!this.host.styles.transition) this.#running.clear();
    else if (before)
      for (const name in this.table) if (texts[name] !== before[name]) this.#start(name, values[name]);

    const shown = this.#running.size ? { ...values } : values;
    const stages: string[] = [];
    for (const [name, { id, from, clock }] of this.#running) {
      const share = clock.getComputedTiming().progress ?? undefined;
      if (share === undefined || values[name] === undefined) {
        this.#running.delete(name);
        continue;
      }
      // A springy easing would carry a value past its limits.
      shown[name] = blend(from, values[name], clamp(share, 0, 1));
      stages.push(`${id}:${share}`);
    }
    if (stages.length) scheduler.readNext(this.host);
    this.#shown = shown;
    return { shown, stages };
  }

  #start(name: string, to: unknown): void {
    const { element, css } = this.host;
    const row = this.table[name];
    const property = `--${longName(name, row)}`;
    const timing = timingOf(css, property);
    const from = this.#shown[name];
    this.#running.delete(name);
    if (!timing || !row.prefix || row.jumps || row.unset) return;
    if (blend(from, to, 0) === to || isEasedByBrowser(element, property)) return;
    this.#running.set(name, { id: ++OptionTransitions.#lastId, from, clock: startClock(element, timing) });
  }
}
