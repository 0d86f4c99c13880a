import type { Trace } from './smoothers.js';

/** In milliseconds. A full pad is painted over several frames, so that a slider keeps up with the pointer. */
const FRAME_SHARE = 12;

export type Painter = (context: CanvasRenderingContext2D, trace: Trace, index: number) => void;

/** A canvas that paints only the strokes that it lacks. */
export class Layer {
  readonly #canvas: HTMLCanvasElement;
  #painted: Trace[] = [];
  #painter?: Painter;
  #frame = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  /** Another `painter` than last time starts again. */
  show(traces: Trace[], painter: Painter): void {
    cancelAnimationFrame(this.#frame);
    const context = this.#canvas.getContext('2d')!;
    if (painter !== this.#painter || this.#painted.some((trace, i) => trace !== traces[i])) {
      this.#canvas.width = this.#canvas.clientWidth * devicePixelRatio;
      this.#canvas.height = this.#canvas.clientHeight * devicePixelRatio;
      context.scale(devicePixelRatio, devicePixelRatio);
      [this.#painted, this.#painter] = [[], painter];
    }
    const until = performance.now() + FRAME_SHARE;
    for (const trace of traces.slice(this.#painted.length)) {
      painter(context, trace, this.#painted.push(trace) - 1);
      if (performance.now() > until) break;
    }
    const isBusy = this.#painted.length < traces.length;
    this.#canvas.ariaBusy = String(isBusy);
    if (isBusy) this.#frame = requestAnimationFrame(() => this.show(traces, painter));
  }
}
