import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { type BrushDefinition, drawStroke, type StrokeOptions, strokeToSvg } from '../../src/brush.js';
import { clamp } from '../../src/geometry/vector.js';
import { LightElement } from '../controls/light-element.js';
import { undoButtons } from '../controls/undo.js';
import { icon } from '../page/icons.js';
import type { State } from '../state/state.js';
import { Stored } from '../state/stored.js';
import { STUDIO_BRUSH } from './definition.js';
import { Drawing, type SavedDrawing } from './drawing.js';
import { download, joinSvgs } from './files.js';
import { Layer, type Painter } from './layer.js';
import { type Smoother, smoothTrace, type Trace } from './smoothers.js';
import { thin } from './thin.js';

/** In widths of the pad. A longer stroke goes on as another, since each is painted whole in every frame as it grows. */
const LONGEST_STROKE = 8;

/** What has been drawn since the press. */
interface Live {
  finished: Trace[];
  /** The stroke in hand, in pixels. */
  points: Trace;
  length: number;
}

/** A surface to draw on with the studio's brush. */
class Pad extends LightElement {
  static override properties = {
    definition: { attribute: false },
    ink: {},
    smoother: {},
    width: { state: true },
  };
  declare definition: BrushDefinition;
  declare ink: string;
  declare smoother: Smoother;
  declare width?: number;
  #height = 0;
  readonly #stored = new Stored<SavedDrawing>('drawing');
  readonly #drawing = this.#stored.read((saved) => new Drawing(() => this.#keep(), saved));
  #isKept = true;
  #live?: Live;
  #painter!: Painter;
  /** The stroke in hand has a canvas of its own, so that the finished ones are not drawn again as it grows. */
  #layers?: Record<'done' | 'live', Layer>;
  readonly #sizes = new ResizeObserver(() => {
    const { clientWidth, clientHeight } = this.querySelector('canvas')!;
    [this.width, this.#height] = [clientWidth, clientHeight];
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }

  #keep(): void {
    this.#isKept = this.#stored.write(this.#drawing.toJSON());
    this.requestUpdate();
  }

  #traceOf({ points }: Live): Trace {
    const width = this.width!;
    return thin(points).map(([x, y, pressure]) =>
      [x / width - 0.5, (y - this.#height / 2) / width, pressure].map((value) => +value.toFixed(4)),
    );
  }

  #stroke(trace: Trace, index: number): [Trace, StrokeOptions] {
    const [width, height] = [this.width!, this.#height];
    const points = trace.map(([x, y, pressure]) => [(x + 0.5) * width, y * width + height / 2, pressure]);
    return [smoothTrace(points, this.smoother), { brush: STUDIO_BRUSH, color: this.ink, seed: index + 1 }];
  }

  #press(event: PointerEvent): void {
    if (event.button || !event.isPrimary) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    this.#live = { finished: [], points: [], length: 0 };
    this.#extend(event);
  }

  #extend(event: PointerEvent): void {
    if (!this.#live || !event.isPrimary) return;
    const { left, top, width, height } = (event.target as Element).getBoundingClientRect();
    // A quick hand moves several times between two events.
    const moves = event.getCoalescedEvents?.() ?? [];
    for (const { clientX, clientY, pressure } of moves.length ? moves : [event]) {
      const place = [clamp(clientX - left, 0, width), clamp(clientY - top, 0, height)];
      this.#addPoint([...place, event.pointerType === 'pen' ? pressure : 0.5]);
    }
    this.requestUpdate();
  }

  #addPoint(point: number[]): void {
    const live = this.#live!;
    const last = live.points.at(-1);
    const step = last ? Math.hypot(point[0] - last[0], point[1] - last[1]) : 0;
    if (last && step < 1) return;
    live.points.push(point);
    live.length += step;
    if (live.length < LONGEST_STROKE * this.width!) return;
    this.#live = { finished: [...live.finished, this.#traceOf(live)], points: [point], length: 0 };
  }

  #release({ isPrimary }: PointerEvent): void {
    if (!this.#live || !isPrimary) return;
    this.#drawing.add([...this.#live.finished, this.#traceOf(this.#live)]);
    this.#live = undefined;
  }

  #download(): void {
    const documents = this.#drawing.strokes.map((trace, i) => strokeToSvg(...this.#stroke(trace, i)));
    download('stroke.svg', 'image/svg+xml', joinSvgs(documents));
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (!this.width) return;
    if (changed.size) this.#painter = (context, trace, i) => drawStroke(context, ...this.#stroke(trace, i));
    const [done, live] = this.querySelectorAll('canvas');
    this.#layers ??= { done: new Layer(done), live: new Layer(live) };
    const strokes = this.#live ? [...this.#drawing.own, ...this.#live.finished] : this.#drawing.strokes;
    this.#layers.done.show(strokes, this.#painter);
    this.#layers.live.show(this.#live ? [this.#traceOf(this.#live)] : [], (context, trace) =>
      this.#painter(context, trace, strokes.length),
    );
  }

  protected override render(): TemplateResult {
    const drawing = this.#drawing;
    const count = drawing.strokes.length;
    return html`<div class="paper">
        <canvas
          class="done"
          role="img"
          aria-label="Your drawing, of ${count} ${count === 1 ? 'stroke' : 'strokes'}"
        ></canvas>
        <canvas
          class="live"
          aria-hidden="true"
          @pointerdown=${this.#press}
          @pointermove=${this.#extend}
          @pointerup=${this.#release}
          @lostpointercapture=${this.#release}
        ></canvas>
        <p>${icon('pen')} Draw here</p>
      </div>
      <div class="toolbar">
        ${undoButtons('pad', drawing.steps)}
        <button class="button small quiet" data-squircle @click=${() => drawing.showNextSample()}>
          Next sample
        </button>
        <button class="button small quiet" data-squircle @click=${() => drawing.clear()}>Clear</button>
        <button class="button small download" data-squircle ?disabled=${!count} @click=${this.#download}>
          ${icon('download')} Download SVG
        </button>
        <p class="problem" role="alert">
          ${this.#isKept ? nothing : 'This browser will not keep the drawing. Download it before you leave.'}
        </p>
      </div>`;
  }
}

customElements.define('demo-pad', Pad);

export const pad = ({ definition, ink, smoother }: State): TemplateResult =>
  html`<demo-pad data-undo="pad" .definition=${definition} ink=${ink} smoother=${smoother}></demo-pad>`;
