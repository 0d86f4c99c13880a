// Firefox and WebKit can show a canvas as a CSS image, which no content security policy refuses.

interface CanvasDocument extends Document {
  mozSetImageElement?(name: string, canvas: Element | null): void;
  getCSSCanvasContext?(kind: '2d', name: string, width: number, height: number): CanvasRenderingContext2D;
}

/** WebKit never forgets a name, so names are used again. */
class Names {
  readonly #spare: string[] = [];
  #count = 0;

  take(): string {
    return this.#spare.pop() ?? `squircle-brush-${this.#count++}`;
  }

  giveBack(name: string): void {
    this.#spare.push(name);
  }
}

const names = new Names();

export const hasLiveCanvas = (owner: CanvasDocument): boolean =>
  Boolean(owner.mozSetImageElement ?? owner.getCSSCanvasContext);

/**
 * The canvas's context, drawn in software: one on the graphics card costs far more than a small image does.
 * There is none where the browser is out of memory for canvases, or has them turned off.
 */
export const softwareContext = (
  canvas: HTMLCanvasElement,
  colorSpace?: PredefinedColorSpace,
): CanvasRenderingContext2D | null => canvas.getContext('2d', { willReadFrequently: true, colorSpace });

export const blankCanvas = (
  width: number,
  height: number,
  canvas = document.createElement('canvas'),
  colorSpace?: PredefinedColorSpace,
): CanvasRenderingContext2D | null => softwareContext(Object.assign(canvas, { width, height }), colorSpace);

/** A canvas that serves as a CSS image, until `release`. */
export class CanvasImage {
  readonly #owner: CanvasDocument;
  #name?: string;

  constructor(owner: Document) {
    this.#owner = owner;
  }

  /** The CSS image of `canvas` as it now is. That shows only if `hasLiveCanvas`. */
  show(canvas: HTMLCanvasElement): string {
    const owner = this.#owner;
    const name = (this.#name ??= names.take());
    const { width, height } = canvas;
    // WebKit's own canvas may be on the graphics card, which smooths edges more coarsely. So it only takes a copy.
    const copy = owner.getCSSCanvasContext?.('2d', name, 1, 1);
    if (copy) Object.assign(copy.canvas, { width, height });
    copy?.drawImage(canvas, 0, 0);
    owner.mozSetImageElement?.(name, canvas);
    return owner.mozSetImageElement ? `-moz-element(#${name})` : `-webkit-canvas(${name})`;
  }

  release(): void {
    const name = this.#name;
    if (!name) return;
    this.#owner.mozSetImageElement?.(name, null);
    this.#owner.getCSSCanvasContext?.('2d', name, 1, 1);
    this.#name = undefined;
    names.giveBack(name);
  }
}
