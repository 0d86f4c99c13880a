import { html, type TemplateResult } from 'lit';
import { drawStroke } from '../../src/brush.js';
import { enclose } from '../../src/kernels.js';
import { ACCENT_COLOR, Chart, DATA_COLOR, placeOf } from './chart.js';
import { cluster, scatter } from './samples.js';

const POINTS_A_CLICK = 14;
const MOST_POINTS = 1000;

/** A scatter plot with a loop round each cluster. */
class Loops extends Chart {
  static override properties = {
    bandwidth: { type: Number },
    share: { type: Number },
    points: { state: true },
  };
  declare bandwidth: number;
  declare share: number;
  declare points: number[][];
  #seed = 1;

  constructor() {
    super();
    this.points = scatter(this.#seed);
  }

  get #isFull(): boolean {
    return this.points.length >= MOST_POINTS;
  }

  #add(event: MouseEvent): void {
    if (this.#isFull) return;
    this.points = [...this.points, ...cluster(placeOf(event), POINTS_A_CLICK, 12, ++this.#seed)];
  }

  protected override paint(context: CanvasRenderingContext2D): void {
    const { points, bandwidth, share } = this;
    context.fillStyle = DATA_COLOR;
    for (const [x, y] of points) {
      context.beginPath();
      context.arc(x, y, 2.5, 0, 2 * Math.PI);
      context.fill();
    }
    enclose(points, { bandwidth, share }).forEach((ring, i) =>
      drawStroke(context, ring, {
        brush: 'ink',
        thickness: 4,
        color: ACCENT_COLOR,
        closed: true,
        seed: i + 1,
      }),
    );
  }

  protected override render(): TemplateResult {
    return html`<canvas
        role="img"
        aria-label="Points, with a loop round each cluster"
        @click=${this.#add}
      ></canvas>
      <div class="toolbar">
        <p aria-live="polite">${this.#isFull ? 'The chart is full' : 'Click to add points'}</p>
        <button
          class="button small quiet"
          data-squircle
          @click=${() => (this.points = scatter(++this.#seed))}
        >
          New points
        </button>
      </div>`;
  }
}

customElements.define('demo-loops', Loops);

export const loops = (bandwidth: number, share: number): TemplateResult =>
  html`<demo-loops .bandwidth=${bandwidth} .share=${share}></demo-loops>`;
