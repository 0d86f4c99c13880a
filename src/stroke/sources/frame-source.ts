import { lazyBorderShapes } from '../../box/border-shape/load.js';
import type { Box, Edge } from '../../box/box.js';
import { shapeOf } from '../../box/style.js';
import type { Frame } from '../../brush/drawing.js';
import { MOST_LENGTH } from '../../brush/style.js';
import type { Shape } from '../../geometry/shape.js';
import type { brushBorderOptions, BrushValues } from '../../options/brush.js';
import { hasDiscreteTransitions } from '../../page/capabilities.js';
import type { Stop } from '../../page/each.js';
import { repeatsBorderImage } from '../../page/traits.js';
import { LineWatch } from './line-watch.js';
import { registerProgress, watchProgress } from './progress-property.js';
import { addRuler, linesOf } from './ruler.js';
import type { Figure, Source } from './source.js';

/** A box whose options include a stroke's. */
export type StrokedBox = Box<typeof brushBorderOptions>;

/** The box that an element's own image covers: the parts of one that breaks lie end to end in it. */
function unbrokenFrame({ style, shape }: Edge, parts: DOMRect[]): Frame {
  const { inline, vertical } = style;
  if (parts.length < 2 && !inline) return { ...shape, x: 0, y: 0 };
  const isRow = inline !== vertical;
  const [width, height] = (['width', 'height'] as const).map((side, axis) =>
    parts.slice(0, isRow === !axis ? undefined : 1).reduce((sum, part) => sum + part[side], 0),
  );
  // Blink paints the whole image on each part of a block.
  const copies = repeatsBorderImage() && !inline ? parts.length : 1;
  return { ...shapeOf(style, width / (isRow ? copies : 1), height / (isRow ? 1 : copies)), x: 0, y: 0 };
}

const fitsBrush = (shape: Shape): boolean =>
  2 * (shape.width + shape.height) <= MOST_LENGTH &&
  (!shape.path || lazyBorderShapes.value!.fitsBrush(shape, MOST_LENGTH));

/** The edge of a box, or of each of its lines. */
export class FrameSource implements Source {
  #lines?: LineWatch;
  #stopProgress?: Stop;

  constructor(private readonly box: StrokedBox) {}

  connect(): void {
    registerProgress(this.box.host.element.ownerDocument);
  }

  read(): BrushValues | undefined {
    const { element, css, invalidate } = this.box.host;
    this.#stopProgress?.();
    if (!this.box.style?.stroked) return;
    this.#stopProgress = css.animationName === 'none' ? undefined : watchProgress(element, css, invalidate);
    return this.box.values;
  }

  follow(): boolean {
    const { edge, host } = this.box;
    if (edge?.style.inline) this.#lines ??= new LineWatch(host);
    else this.#stopLines();
    return edge !== undefined;
  }

  prepare(origin: HTMLElement): void {
    if (this.#lines) addRuler(origin);
  }

  layOut(origin?: HTMLElement): Figure {
    const { edge, values } = this.box;
    const isPlain = values!.tier === 'fallback' || !hasDiscreteTransitions || !fitsBrush(edge!.shape);
    this.#lines?.noteLines();
    return { frames: this.#framesFrom(origin), isInline: edge!.style.inline, isPlain };
  }

  stop(): void {
    this.#stopProgress?.();
    this.#stopLines();
  }

  #framesFrom(origin?: HTMLElement): Frame[] {
    const { element } = this.box.host;
    const edge = this.box.edge!;
    if (!origin) {
      const frame = unbrokenFrame(edge, [...element.getClientRects()]);
      return frame.width || frame.height ? [frame] : [];
    }
    if (!edge.style.inline) return [{ ...edge.shape, x: 0, y: 0 }];
    return linesOf(element, origin).map((line) => ({
      ...shapeOf(edge.style, line.width, line.height),
      ...line,
    }));
  }

  #stopLines(): void {
    this.#lines?.stop();
    this.#lines = undefined;
  }
}
