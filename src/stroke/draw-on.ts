import { ease } from '../brush/noise.js';
import { clamp } from '../geometry/vector.js';
import type { Host } from '../host/host.js';
import type { BrushValues } from '../options/brush.js';
import { callEach, type Stop } from '../page/each.js';
import { scheduler } from '../page/scheduler.js';
import { CUES } from './cues.js';
import { type Clock, Turn } from './turn.js';

/** The stroke that a clock drives. */
export interface Driven {
  /** Paints the present progress. */
  repaint(): void;
  /** Calls back once the ink shows that, or is out of sight. */
  whenShown(onShown: () => void): Stop;
}

/** The clock of the `draw` option, and of `show()` and `hide()`. It starts, and ends, only once its ink shows. */
export class DrawOn implements Clock {
  readonly turn: Turn;
  #timing: Pick<BrushValues, 'draw' | 'duration' | 'delay' | 'drawAfter' | 'progress'> = {};
  /** From 0 to 1, at an even speed. */
  #time = 1;
  #isOn = true;
  /** What `show()` or `hide()` last asked for. */
  #asked?: boolean;
  /** Milliseconds of the delay that are left. */
  #pause = 0;
  /** Set while it moves, or waits for its ink. */
  #stopMoving?: Stop;
  /** It waits for the stroke that it comes after. */
  #isWaiting = false;
  #hoverTarget?: Element;
  #stopCue?: Stop | void;
  #hasStarted = false;
  #isListening = false;
  readonly #resolvers: (() => void)[] = [];

  constructor(
    private readonly host: Host,
    private readonly stroke: Driven,
  ) {
    this.turn = new Turn(host, this);
  }

  get isDrawn(): boolean {
    const { progress } = this.#timing;
    return this.#hasStarted && (progress ?? (this.#stopMoving ? 0 : this.#time)) === 1;
  }

  get hasStarted(): boolean {
    return this.#hasStarted;
  }

  /** How much of the stroke shows. */
  get progress(): number {
    return (this.#time + ease(this.#time)) / 2;
  }

  /** Whether the stroke shows where nothing moves: on paper, and under reduced motion. */
  get isShown(): boolean {
    return this.#asked ?? this.#timing.draw !== 'manual';
  }

  /** Waits for the cue. Only another `draw` than last time starts the stroke again. */
  start(timing: BrushValues, hoverTarget = this.host.element): void {
    const draw = timing.draw ?? (timing.drawAfter ? 'load' : undefined);
    if (draw === 'hover' && hoverTarget !== this.#hoverTarget) this.stop();
    this.#hoverTarget = hoverTarget;
    if (draw !== this.#timing.draw) {
      this.stop();
      if (this.#hasStarted) this.#asked = undefined;
      this.#setAtRest(!draw && this.isShown);
    }
    this.#timing = { ...timing, draw };
    this.#hasStarted = true;
    if (this.#isListening) return;
    this.#isListening = true;
    const onCue = (isOn: boolean): void => {
      if (draw === 'hover' || this.#asked === undefined) this.#play(isOn);
    };
    if (draw) this.#stopCue = CUES[draw](this.host, onCue, hoverTarget);
    if (this.#asked !== undefined) this.#play(this.#asked);
  }

  hurry(): void {
    if (this.#isListening && this.#timing.draw === 'visible' && this.#asked === undefined) this.#play(true);
  }

  /** An interrupted stroke is left as it would have ended. */
  stop(): void {
    this.#stopCue?.();
    this.#stopMoving?.();
    this.#isWaiting = false;
    this.#setAtRest(this.#isOn);
    // If it comes back, it takes its last step, and fires `drawn`.
    if (this.#isOn && this.#stopMoving) this.#time -= 1e-9;
    this.#stopCue = this.#stopMoving = undefined;
    this.#isListening = false;
    this.#resolve();
  }

  /** Draws on or off from where the stroke is. Resolves when that ends, or is interrupted. */
  run(isOn: boolean): Promise<void> {
    this.#asked = isOn;
    if (this.#isListening) this.#play(isOn);
    else this.#setAtRest(isOn);
    this.stroke.repaint();
    return new Promise((resolve) => (this.#stopMoving ? this.#resolvers.push(resolve) : resolve()));
  }

  /** Goes straight to the start or to the end. */
  jump(isOn: boolean): void {
    this.#asked = this.#isOn = isOn;
    this.stop();
  }

  get #isAtEnd(): boolean {
    return this.#time === Number(this.#isOn);
  }

  #setAtRest(isOn: boolean): void {
    this.#isOn = isOn;
    this.#time = Number(isOn);
  }

  #resolve(): void {
    callEach(this.#resolvers.splice(0));
  }

  #play(isOn: boolean): void {
    if (isOn !== this.#isOn) {
      this.#resolve();
      this.#pause = isOn && !this.#time ? this.#timing.delay! : 0;
    }
    this.#isOn = isOn;
    if (this.#isWaiting && !isOn) {
      this.#stopMoving!();
      this.#stopMoving = undefined;
      this.#isWaiting = false;
    }
    if (this.#stopMoving || this.#isAtEnd) return;
    const begin = (): void => {
      this.#isWaiting = false;
      this.#stopMoving = this.stroke.whenShown(() => this.#askTick());
    };
    if (!this.#timing.drawAfter || this.#time) return begin();
    this.#isWaiting = true;
    this.#stopMoving = this.turn.wait(this.#timing.draw === 'visible', begin);
  }

  #askTick(before?: number): void {
    this.#stopMoving = scheduler.nextFrame((now) => this.#tick(before ?? now, now));
  }

  #tick(before: number, now: number): void {
    const moving = now - before - this.#pause;
    const { duration } = this.#timing;
    this.#pause = Math.max(-moving, 0);
    const step = this.host.page!.media.prefersStill ? 1 : moving < 0 ? 0 : duration ? moving / duration : 1;
    this.#time = clamp(this.#time + (this.#isOn ? step : -step), 0, 1);
    if (step) this.stroke.repaint();
    if (this.#isAtEnd) this.#stopMoving = this.stroke.whenShown(() => this.#end());
    else this.#askTick(now);
  }

  #end(): void {
    // It may have been turned round while it waited.
    if (!this.#isAtEnd) return this.#askTick();
    this.#stopMoving = undefined;
    this.#resolve();
    this.turn.pass();
    if (this.#isOn) this.host.element.dispatchEvent(new Event('drawn', { bubbles: true }));
  }
}
