import type { Sketch } from '../../brush/sketch/types.js';
import { finish, type Steps } from '../../brush/steps.js';
import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';
import { sketchOptions } from '../../options/sketch.js';
import type { Values } from '../../options/table.js';
import { callEach, type Stop } from '../../page/each.js';
import { inkQueue } from '../ink/queue.js';
import { viewportToNode } from '../sources/ruler.js';
import type { Figure, Source } from '../sources/source.js';
import { TagOptions } from '../sources/tag-options.js';
import { chores } from './chores.js';
import { fitsPaper } from './paper.js';
import { prepareOrigin } from './read/origin.js';
import { MOST_SHAPES, SketchReader, type Survey } from './read/reader.js';
import type { SketchMount } from './sketch-mount.js';
import { SvgChanges } from './svg-changes.js';

export interface SketchParts {
  host: Host;
  mount: SketchMount;
  /** An option's value from a property or an attribute. */
  given(name: string): unknown;
  /** Has the stroke measured and painted again, with no style read. */
  remeasure(): void;
}

const SQUARE = Array.from({ length: 4 }, (): [number, number] => [0, 0]);

const areSame = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((one, i) => one === b[i]);

/** The shapes of the SVG in a tag. They are read a few at a time, and the figure is what was last read whole. */
export class SketchSource implements Source {
  readonly #options: TagOptions<typeof sketchOptions>;
  readonly #randomSeed = `${Math.random()}`;
  #values!: Values<typeof sketchOptions>;
  #reader?: SketchReader;
  #changes?: SvgChanges;
  #chore?: Steps;
  #stopAwaiting?: Stop;
  #survey?: Survey;
  #sketch?: Sketch;
  #version = 0;
  #hasWarned = false;
  readonly #waiters: (() => void)[] = [];

  constructor(private readonly parts: SketchParts) {
    this.#options = new TagOptions(parts.host, sketchOptions, parts.given);
  }

  connect(): void {
    const { host } = this.parts;
    this.#options.connect();
    const reader = new SketchReader(host, this.#randomSeed);
    this.#reader = reader;
    this.#changes = new SvgChanges(host, (element) => {
      reader.markStale(element);
      this.#readSoon();
    });
    inkQueue.prepare();
  }

  read(): BrushValues {
    this.#values = this.#options.read();
    const { brush, color = 'currentcolor' } = this.#values;
    return {
      ...this.#values,
      brush: brush === 'none' ? 'monoline' : brush,
      color,
      mark: 'none',
      fill: 'none',
      offset: [0, 0, 0, 0],
    };
  }

  follow(): boolean {
    this.#reader!.markStale();
    this.#readSoon();
    return true;
  }

  prepare(origin: HTMLElement): void {
    prepareOrigin(origin);
  }

  layOut(): Figure {
    const forPaper = this.parts.host.page!.media.isPrinting && this.readNow();
    if (forPaper && !fitsPaper(forPaper)) return { frames: [], isInline: false };
    const frame = this.#survey?.frame;
    return {
      frames: frame ? [{ ...frame, radii: SQUARE, smoothing: 0 }] : [],
      sketch: this.#sketch,
      isInline: false,
    };
  }

  stop(): void {
    chores.drop(this.#chore);
    this.#stopAwaiting?.();
    this.#changes?.stop();
    this.#options.stop();
    this.parts.host.extent = this.parts.host.element;
    this.#reader = this.#changes = this.#chore = this.#survey = this.#sketch = undefined;
    callEach(this.#waiters.splice(0));
  }

  /** Resolves once there is a figure, or it is known that there is none. */
  whenRead(): Promise<void> {
    return new Promise((resolve) => (this.#chore && !this.#survey ? this.#waiters.push(resolve) : resolve()));
  }

  /** Reads all that has changed before it returns. */
  readNow(): Survey | undefined {
    while (this.#chore) finish(this.#chore);
    return this.#survey;
  }

  #readSoon(): void {
    if (this.#chore) return;
    this.#chore = this.#read();
    chores.add(this.#chore);
  }

  *#read(): Steps {
    const reader = this.#reader!;
    const origin = this.parts.mount.node;
    // A hidden sketch keeps its ink, so that the original does not flash when a menu or a tab shows it again.
    const isShown = origin && this.#isShown(origin);
    try {
      if (origin && (isShown || !this.#survey)) {
        this.#changes!.followSizes();
        this.#take(yield* reader.read(this.#values, origin));
      }
    } finally {
      this.#chore = undefined;
      callEach(this.#waiters.splice(0));
    }
    if (isShown && reader.isStale) this.#readSoon();
    else if (origin && !isShown) this.#awaitShowing(origin);
  }

  #awaitShowing(origin: HTMLElement): void {
    const { host, remeasure } = this.parts;
    // The stroke then watches a transform that has flattened it.
    remeasure();
    this.#stopAwaiting?.();
    // Nothing else tells if it was shown while it was being read, or comes out of a closed `details` at its old size.
    this.#stopAwaiting = host.page!.sight.whenSeen(host.element, () => {
      if (this.#isShown(origin)) host.invalidate();
    });
  }

  #isShown(origin: HTMLElement): boolean {
    const isVisible = origin.checkVisibility() && this.parts.host.css.visibility === 'visible';
    return isVisible && viewportToNode(origin) !== undefined;
  }

  #take(survey: Survey): void {
    const { host, mount, remeasure } = this.parts;
    const before = this.#survey;
    this.#survey = survey;
    this.#changes!.follow(survey);
    mount.raiseOver(survey.backingLevel);
    host.extent = survey.roots.length === 1 ? survey.roots[0] : host.element;
    if (survey.isTooLarge && !this.#hasWarned)
      console.warn(
        `<brush-sketch>: its SVG has more than ${MOST_SHAPES} shapes, and so is shown as it is.`,
        host.element,
      );
    this.#hasWarned ||= survey.isTooLarge;

    const { items, brushes, hidings, frame } = survey;
    const isSame =
      before &&
      areSame(before.items, items) &&
      areSame(Object.values(before.brushes), Object.values(brushes)) &&
      areSame([...before.hidings].flat(), [...hidings].flat()) &&
      JSON.stringify(before.frame) === JSON.stringify(frame);
    if (isSame) return;
    this.#sketch = { version: ++this.#version, items, brushes };
    mount.hidings.set(this.#sketch, hidings);
    remeasure();
  }
}
