import { type SavedSteps, Steps } from '../state/steps.js';
import { SAMPLES } from './samples.js';
import type { Trace } from './smoothers.js';

/** How many strokes stay, and those that follow them. */
type Edit = [kept: number, added: Trace[]];

export interface SavedDrawing {
  strokes: Trace[];
  steps: SavedSteps<Edit>;
}

const SAMPLE_TEXTS = SAMPLES.map(String);

const isTrace = (trace: Trace): boolean =>
  trace.length > 0 && trace.every((point) => point.length === 3 && point.every(Number.isFinite));

/** The strokes on the pad. Their points are measured from its centre, as shares of its width. */
export class Drawing {
  readonly steps: Steps<Edit>;
  #strokes: Trace[];
  readonly #onChange: () => void;

  /** @throws If `saved` is damaged. */
  constructor(onChange: () => void, saved?: SavedDrawing) {
    if (saved && !saved.strokes.every(isTrace)) throw new TypeError('The saved strokes are damaged');
    this.#onChange = onChange;
    this.#strokes = saved?.strokes ?? [SAMPLES[0]];
    this.steps = new Steps((edit) => this.#apply(edit), saved?.steps);
  }

  get strokes(): Trace[] {
    return this.#strokes;
  }

  /** The strokes that a new one would join. A sample makes way. */
  get own(): Trace[] {
    return this.#sample < 0 ? this.#strokes : [];
  }

  get #sample(): number {
    return this.#strokes.length === 1 ? SAMPLE_TEXTS.indexOf(String(this.#strokes[0])) : -1;
  }

  add(traces: Trace[]): void {
    this.#edit([this.own.length, traces]);
  }

  clear(): void {
    this.#edit([0, []]);
  }

  showNextSample(): void {
    this.#edit([0, [SAMPLES[(this.#sample + 1) % SAMPLES.length]]]);
  }

  #edit(edit: Edit): void {
    const [kept] = edit;
    this.steps.record([kept, this.#strokes.slice(kept)], edit);
    this.#apply(edit);
  }

  #apply([kept, added]: Edit): void {
    this.#strokes = [...this.#strokes.slice(0, kept), ...added];
    this.#onChange();
  }

  toJSON(): SavedDrawing {
    return { strokes: this.#strokes, steps: this.steps.toJSON() };
  }
}
