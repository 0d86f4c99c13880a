import { MOST_LENGTH } from '../brush/style.js';
import type { BrushValues } from '../options/brush.js';
import { ancestryOf, isElement } from '../page/ancestry.js';
import { can } from '../page/capabilities.js';
import { page } from '../page/printing.js';
import { sharpness } from '../page/sharpness.js';
import type { Boil } from './boil.js';
import { prefersStill, type DrawOn } from './draw-on.js';
import { extras } from './provided-extras.js';
import { watchMoves } from './moves.js';
import { onScreen } from './on-screen.js';
import { subscribe, unsubscribe, type Subscriber } from './page-events.js';
import type { Painter } from './painters/painter.js';
import type { Subject } from './plan.js';
import { askPaint, forgetJob, type PaintJob } from './queue.js';

/** What is to be drawn, and what will paint it. */
export interface Layout extends Subject {
  /** Missing while its code is on the way. */
  painter?: Painter;
}

const PRINT_RESOLUTION = 3;
/** A stroke that is enlarged gets about this many pixels to a CSS pixel, at most. */
const MOST_RESOLUTION = 4;
/** A box whose scale is within this of 1 is only tilted. */
const SLIGHT = 0.02;

const sharpnessAt = (scale: number): number => sharpness(Math.min(scale, MOST_RESOLUTION / devicePixelRatio));

/** Whether a box of this size gets a plain line in place of a stroke. */
export const needsPlainLine = ({ tier }: BrushValues, width: number, height: number): boolean =>
  tier === 'fallback' || !can().discreteTransitions || 2 * (width + height) > MOST_LENGTH;

/** Keeps one stroke painted as time passes and the page changes. It knows nothing of what kind of element that is on. */
export class Renderer implements PaintJob, Subscriber {
  readonly #randomSeed = `${Math.random()}`;
  #boil?: Boil;
  #layout?: Layout;
  #isMeasured = false;
  #isRunning = false;
  #sharpness = 1;
  #isDistorted = false;
  #stopMoves?: () => void;
  #painter?: Painter;

  /** `invalidate` has the element read and drawn again. `layOut` may read the page's layout, and must write nothing. */
  constructor(
    readonly element: Element,
    readonly invalidate: () => void,
    private readonly drawOn: DrawOn,
    private readonly layOut: () => Layout,
  ) {
    drawOn.onFrame = () => this.repaint();
  }

  get bytes(): number {
    return this.#painter?.bytes ?? 0;
  }

  /** Call after each change of options, style or size. */
  update(values: BrushValues): void {
    subscribe(this);
    this.#isRunning = true;
    this.#isMeasured = false;
    this.drawOn.start(values);
    if (values.boil && extras.Boil) this.#boil ??= new extras.Boil(this.element, () => this.repaint());
    this.#boil?.setRate(prefersStill() ? 0 : values.boil!);
    this.repaint();
  }

  stop(): void {
    unsubscribe(this);
    forgetJob(this);
    this.drawOn.stop();
    this.#stopMoves?.();
    this.#boil?.setRate(0);
    this.release();
    this.#isRunning = false;
    this.#layout = this.#painter = undefined;
  }

  repaint(): void {
    if (this.#isRunning) askPaint(this);
  }

  measure(): void {
    if (this.#isMeasured) return;
    this.#layout = this.layOut();
    const { element, invalidate } = this;
    const { inline } = this.#layout;
    const { scale, isDistorted } = onScreen(element);
    this.#isDistorted = isDistorted;
    this.#sharpness = sharpnessAt(scale);
    // Under a transform, as of an entrance or a slide, it is worth measuring again once that rests.
    this.#stopMoves?.();
    this.#stopMoves = (inline ? isDistorted : Math.abs(scale - 1) > SLIGHT)
      ? watchMoves(
          ancestryOf(element).filter(isElement),
          () => (inline || sharpnessAt(onScreen(element).scale) !== this.#sharpness) && invalidate(),
        )
      : undefined;
    this.#isMeasured = true;
  }

  paint(): void {
    const layout = this.#layout!;
    const { painter, values, inline, frames } = layout;
    if (painter !== this.#painter) this.release();
    if (!painter) return;
    const seed = values.seed === 'random' ? this.#randomSeed : values.seed;
    (this.#painter = painter).paint({
      drawings: frames.length
        ? extras.drawingsOf(
            { ...layout, values: { ...values, seed } },
            this.#progress(values),
            this.#boil?.take ?? 0,
          )
        : [],
      resolution: page.printing ? PRINT_RESOLUTION : devicePixelRatio * this.#sharpness,
      elastic: page.printing && !inline,
      turned: this.#isDistorted && !inline,
    });
  }

  release(): void {
    this.#painter?.clear();
  }

  #progress({ progress }: BrushValues): number {
    if (!page.printing && !prefersStill()) return progress ?? this.drawOn.progress;
    // A stroke that an animation has yet to start counts as shown.
    return +(progress === undefined
      ? this.drawOn.shown
      : progress > 0 || this.element.getAnimations().some((animation) => 'animationName' in animation));
  }
}
