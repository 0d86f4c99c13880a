import { html, type TemplateResult } from 'lit';
import { type BrushDefinition, drawStroke, type StrokeOptions, strokeToSvg } from '../../src/brush.js';
import { clamp } from '../../src/geometry/vector.js';
import { LightElement } from '../controls/light-element.js';
import { icon } from '../page/icons.js';
import type { State } from '../state/state.js';
import { STUDIO_BRUSH } from './definition.js';
import { download, joinSvgs } from './files.js';
import { SAMPLES } from './samples.js';
import { type Smoother, smoothTrace, type Trace } from './smoothers.js';

const POINT_GAP = 14; // px. Nearer points record only the hand's tremor.
const MOST_POINTS = 400;
const MOST_STROKES = 24;

/** A surface to draw on with the studio's brush. Points are kept from its centre, as shares of its width. */
class Pad extends LightElement {
  static override properties = {
    definition: { attribute: false },
    ink: {},
    smoother: {},
    strokes: { state: true },
    size: { state: true },
  };
  declare definition: BrushDefinition;
  declare ink: string;
  declare smoother: Smoother;
  declare strokes: Trace[];
  declare size: [width: number, height: number];
  #live?: Trace;
  #samples = 1;
  readonly #sizes = new ResizeObserver(() => {
    const { clientWidth, clientHeight } = this.querySelector('canvas')!;
    this.size = [clientWidth, clientHeight];
  });

  constructor() {
    super();
    this.strokes = [SAMPLES[0]];
    this.size = [0, 0];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }

  #stroke(trace: Trace, index: number): [Trace, StrokeOptions] {
    const [width, height] = this.size;
    const points = trace.map(([x, y, pressure]) => [(x + 0.5) * width, y * width + height / 2, pressure]);
    return [smoothTrace(points, this.smoother), { brush: STUDIO_BRUSH, color: this.ink, seed: index + 1 }];
  }

  /** The stroke in hand has a canvas of its own, so that the finished ones are not drawn again as it grows. */
  #paint(layer: 'done' | 'live', traces: Trace[], first = 0): void {
    const canvas = this.querySelector<HTMLCanvasElement>(`.${layer}`)!;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const context = canvas.getContext('2d')!;
    context.scale(devicePixelRatio, devicePixelRatio);
    traces.forEach((trace, i) => drawStroke(context, ...this.#stroke(trace, first + i)));
  }

  #press(event: PointerEvent): void {
    if (event.button || !event.isPrimary) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    this.strokes = this.strokes.filter((trace) => !SAMPLES.includes(trace)).slice(1 - MOST_STROKES);
    this.#live = [];
    this.#extend(event);
  }

  #extend({ offsetX, offsetY, pressure, pointerType, isPrimary }: PointerEvent): void {
    const live = this.#live;
    if (!live || !isPrimary || live.length >= MOST_POINTS) return;
    const [width, height] = this.size;
    const [x, y] = [clamp(offsetX, 0, width) / width - 0.5, (clamp(offsetY, 0, height) - height / 2) / width];
    const last = live.at(-1);
    if (last && Math.hypot(x - last[0], y - last[1]) * width < POINT_GAP) return;
    live.push([x, y, pointerType === 'pen' ? pressure : 0.5]);
    this.#paint('live', [live], this.strokes.length);
  }

  #release(): void {
    if (this.#live) this.strokes = [...this.strokes, this.#live];
    this.#live = undefined;
    this.#paint('live', []);
  }

  #nextSample(): void {
    this.strokes = [SAMPLES[this.#samples++ % SAMPLES.length]];
  }

  #download(): void {
    const documents = this.strokes.map((trace, i) => strokeToSvg(...this.#stroke(trace, i)));
    download('stroke.svg', 'image/svg+xml', joinSvgs(documents));
  }

  protected override updated(): void {
    if (this.size[0]) this.#paint('done', this.strokes);
  }

  protected override render(): TemplateResult {
    const empty = !this.strokes.length;
    return html`<div class="paper">
        <canvas class="done" role="img" aria-label="Your drawing"></canvas>
        <canvas
          class="live"
          @pointerdown=${this.#press}
          @pointermove=${this.#extend}
          @lostpointercapture=${this.#release}
        ></canvas>
        <p>${icon('pen')} Draw here</p>
      </div>
      <div class="toolbar">
        <button class="button small quiet" data-squircle @click=${this.#nextSample}>Next sample</button>
        <button class="button small quiet" data-squircle @click=${() => (this.strokes = [])}>Clear</button>
        <button class="button small" data-squircle ?disabled=${empty} @click=${this.#download}>
          ${icon('download')} Download SVG
        </button>
      </div>`;
  }
}

customElements.define('demo-pad', Pad);

export const pad = ({ definition, ink, smoother }: State): TemplateResult =>
  html`<demo-pad .definition=${definition} ink=${ink} smoother=${smoother}></demo-pad>`;
