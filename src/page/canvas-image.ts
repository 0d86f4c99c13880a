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

/** A canvas that serves as a CSS image, until `release`. */
export class CanvasImage {
  readonly #owner: CanvasDocument;
  #name?: string;

  constructor(owner: Document) {
    this.#owner = owner;
  }

  /** Has `paint` draw on a blank canvas, and gives the CSS image. That shows only if `hasLiveCanvas`. */
  draw(width: number, height: number, paint: (context: CanvasRenderingContext2D) => void): string {
    const owner = this.#owner;
    const name = (this.#name ??= spare.pop() ?? `squircle-brush-${count++}`);
    const context =
      owner.getCSSCanvasContext?.('2d', name, 1, 1) ??
      owner.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
    const canvas = Object.assign(context.canvas, { width, height });
    paint(context);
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
