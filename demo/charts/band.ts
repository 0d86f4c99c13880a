import { html, type TemplateResult } from 'lit';
import { drawStroke } from '../../src/brush.js';
import { ACCENT_COLOR, Chart, DATA_COLOR, placeOf } from './chart.js';
import { fitTrace } from './fit-trace.js';
import { shakyWave } from './samples.js';

const POINT_GAP = 4;
const FEWEST_POINTS = 6;
/** The fit's work grows as the cube of its points, so it takes only some of a longer trace. */
const MOST_FITTED = 400;

/** Enough that a steady stretch still shows beside the trace. */
const LEAST_PRESSURE = 0.08;

/** The deviation that adds a full pressure. */
const WIDEST = 12;

/** A pointer's trace, and its fit as a stroke that swells where the hand shook. */
class Band extends Chart {
  static override properties = { scale: { type: Number }, trace: { state: true }, live: { state: true } };
  declare scale: number;
  declare trace: number[][];
  /** The line in hand. It takes the trace's place only once it is long enough to fit. */
  declare live?: number[][];
  #seed = 1;

  constructor() {
    super();
    this.trace = shakyWave(this.#seed);
  }

  get #newTrace(): number[][] | undefined {
    return this.live && this.live.length >= FEWEST_POINTS ? this.live : undefined;
  }

  #press(event: PointerEvent): void {
    if (event.button || !event.isPrimary) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    this.live = [placeOf(event)];
  }

  #extend(event: PointerEvent): void {
    if (!this.live || !event.isPrimary) return;
    const [[x, y], last] = [placeOf(event), this.live.at(-1)!];
    if (Math.hypot(x - last[0], y - last[1]) >= POINT_GAP) this.live = [...this.live, [x, y]];
  }

  #release(): void {
    this.trace = this.#newTrace ?? this.trace;
    this.live = undefined;
  }

  protected override paint(context: CanvasRenderingContext2D): void {
    // The fit waits for the release, so that the line keeps up with the pointer.
    if (!this.#newTrace) {
      const stride = Math.ceil(this.trace.length / MOST_FITTED);
      const fitted = this.trace.filter((_, i) => i % stride === 0);
      const points = fitTrace(fitted, this.scale / stride).map(({ x, y, deviation }) => [
        x,
        y,
        Math.min(LEAST_PRESSURE + deviation / WIDEST, 1),
      ]);
      drawStroke(context, points, {
        brush: 'ink',
        thickness: 28,
        color: `${ACCENT_COLOR}99`,
        wobble: 0,
        taper: 0,
      });
    }
    Object.assign(context, { strokeStyle: DATA_COLOR, lineWidth: 1.25, lineJoin: 'round' });
    context.beginPath();
    for (const [x, y] of this.#newTrace ?? this.trace) context.lineTo(x, y);
    context.stroke();
  }

  protected override render(): TemplateResult {
    return html`<canvas
        role="img"
        aria-label="A shaky line, with a smooth band that is wide where it shook"
        @pointerdown=${this.#press}
        @pointermove=${this.#extend}
        @pointerup=${this.#release}
        @pointercancel=${() => (this.live = undefined)}
      ></canvas>
      <div class="toolbar">
        <p>Draw a line across, and shake</p>
        <button
          class="button small quiet"
          data-squircle
          @click=${() => (this.trace = shakyWave(++this.#seed))}
        >
          New trace
        </button>
      </div>`;
  }
}

customElements.define('demo-band', Band);

export const band = (scale: number): TemplateResult => html`<demo-band .scale=${scale}></demo-band>`;
