// Firefox and WebKit can show a canvas as a CSS image, which no content security policy refuses.

interface CanvasDocument extends Document {
  mozSetImageElement?(name: string, canvas: Element | null): void;
  getCSSCanvasContext?(kind: '2d', name: string, width: number, height: number): CanvasRenderingContext2D;
}

/** WebKit never forgets a name, so names are used again. */
const spare: string[] = [];
let count = 0;

export const hasLiveCanvas = (owner: CanvasDocument): boolean =>
  Boolean(owner.mozSetImageElement ?? owner.getCSSCanvasContext);

/** A blank canvas that is drawn in software. A context on the graphics card costs far more than a small image does. */
export const blankCanvas = (
  width: number,
  height: number,
  canvas = document.createElement('canvas'),
): CanvasRenderingContext2D =>
  Object.assign(canvas, { width, height }).getContext('2d', { willReadFrequently: true })!;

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
    const name = (this.#name ??= spare.pop() ?? `squircle-brush-${count++}`);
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
    this.#name = void spare.push(name);
  }
}
