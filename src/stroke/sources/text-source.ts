import type { Frame } from '../../brush/drawing.js';
import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';
import { toFour } from '../../options/text.js';
import type { Stop } from '../../page/each.js';
import { boundsOf } from '../plan/plan.js';
import { filledLinesOf } from './filled-lines.js';
import { LineWatch } from './line-watch.js';
import { addRuler, linesOf } from './ruler.js';
import type { Figure, Source } from './source.js';

export interface TextOptions {
  values: BrushValues;
  direction: 'ltr' | 'rtl';
  /** One frame for each line, and not one round them all. */
  isMultiline: boolean;
}

/** The square-cornered boxes of any element's lines. It needs no `Box`. */
export class TextSource implements Source {
  #options?: TextOptions;
  #lines?: LineWatch;
  #stopSize?: Stop;
  #stopSight?: Stop;

  /** `readOptions` is called while styles are read. */
  constructor(
    private readonly host: Host,
    private readonly readOptions: () => TextOptions,
  ) {}

  get direction(): TextOptions['direction'] | undefined {
    return this.#options?.direction;
  }

  read(): BrushValues {
    this.#options = this.readOptions();
    return this.#options.values;
  }

  follow(): boolean {
    this.#lines ??= new LineWatch(this.host);
    this.#stopSize ??= this.host.page!.sizes.watchSoon(this.host.element, this.#lines.onResize);
    return true;
  }

  prepare(origin: HTMLElement): void {
    addRuler(origin);
  }

  layOut(origin?: HTMLElement): Figure {
    const { element, page, invalidate } = this.host;
    this.#lines!.noteLines();
    const lines = linesOf(element, origin!, filledLinesOf(element));
    this.#stopSight?.();
    // No size is reported for a phrase, so one that is hidden is drawn when it is first seen.
    this.#stopSight = element.getClientRects().length ? undefined : page!.sight.whenSeen(element, invalidate);
    const boxes = this.#options!.isMultiline || !lines.length ? lines : [boundsOf(lines)];
    const frames = boxes.map((box): Frame => ({ ...box, radii: toFour([[0, 0]]), smoothing: 0 }));
    return { frames, isInline: true, isExact: true };
  }

  stop(): void {
    this.#lines?.stop();
    this.#stopSize?.();
    this.#stopSight?.();
    this.#lines = this.#stopSize = this.#stopSight = undefined;
  }
}
