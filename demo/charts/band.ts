import { html, type TemplateResult } from 'lit';
import { drawStroke } from '../../src/brush.js';
import { ACCENT_COLOR, Chart, DATA_COLOR, placeOf } from './chart.js';
import { fitTrace } from './fit-trace.js';
import { shakyWave } from './samples.js';

const POINT_GAP = 4;
const MOST_POINTS = 400;

/** Enough that a steady stretch still shows beside the trace. */
const LEAST_PRESSURE = 0.08;

/** The deviation that adds a full pressure. */
const WIDEST = 12;

/** A pointer's trace, and its fit as a stroke that swells where the hand shook. */
class Band extends Chart {
  static override properties = { scale: { type: Number }, trace: { state: true }, drawing: { state: true } };
  declare scale: number;
  declare trace: number[][];
  declare drawing: boolean;
  #seed = 1;

  constructor() {
    super();
    this.trace = shakyWave(this.#seed);
  }

  #press(event: PointerEvent): void {
    if (event.button || !event.isPrimary) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    this.drawing = true;
    this.trace = [placeOf(event)];
  }

  #extend(event: PointerEvent): void {
    if (!this.drawing || !event.isPrimary || this.trace.length >= MOST_POINTS) return;
    const [[x, y], last] = [placeOf(event), this.trace.at(-1)!];
    if (Math.hypot(x - last[0], y - last[1]) >= POINT_GAP) this.trace = [...this.trace, [x, y]];
  }

  protected override paint(context: CanvasRenderingContext2D): void {
    // The fit waits for the release, so that the line keeps up with the pointer.
    if (!this.drawing && this.trace.length > 1) {
      const points = fitTrace(this.trace, this.scale).map(({ x, y, deviation }) => [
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
    for (const [x, y] of this.trace) context.lineTo(x, y);
    context.stroke();
  }

  protected override render(): TemplateResult {
    return html`<canvas
        role="img"
        aria-label="A shaky line, with a smooth band that is wide where it shook"
        @pointerdown=${this.#press}
        @pointermove=${this.#extend}
        @lostpointercapture=${() => (this.drawing = false)}
      ></canvas>
      <div class="toolbar">
        <p>Draw a line, and shake</p>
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
