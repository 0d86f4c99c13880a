import type { InkPlan, LayerUpdate } from '../../brush/ink/plan.js';
import type { Host } from '../../host/host.js';
import { blankCanvas } from '../../page/canvas-image.js';
import { CssCanvas } from './css-canvas.js';
import type { Picture } from './painter.js';
import { emptyCanvas, updateCanvas } from './tile-canvas.js';

/** A picture on a canvas. */
export class CanvasPicture implements Picture {
  readonly #image: CssCanvas<{ margin: number }>;
  /** By tile, from the bottom up. */
  #layers = new Map<string, HTMLCanvasElement>();
  #whole: HTMLCanvasElement;
  #space: PredefinedColorSpace = 'srgb';

  constructor(host: Host, onChange: () => void) {
    this.#image = new CssCanvas(host, onChange);
    this.#whole = host.element.ownerDocument.createElement('canvas');
  }

  get shown(): Picture['shown'] {
    return this.#image.shown;
  }

  get isLoading(): boolean {
    return this.#image.isLoading;
  }

  update(layers: LayerUpdate[], { image }: InkPlan): boolean {
    if (layers.some(({ space }) => space === 'display-p3')) this.#widen();
    if (!this.#draw(layers)) return false;
    this.#image.show(this.#whole, { margin: image!.margin! });
    return true;
  }

  release(): void {
    this.#image.release();
    for (const canvas of [this.#whole, ...this.#layers.values()]) emptyCanvas(canvas);
  }

  /** A canvas keeps its colour space for life. */
  #widen(): void {
    if (this.#space === 'display-p3') return;
    this.#space = 'display-p3';
    this.#whole = this.#whole.ownerDocument.createElement('canvas');
  }

  #draw(layers: LayerUpdate[]): boolean {
    const [left, top, right, bottom] = layers[0].tiles[0].area;
    const context = blankCanvas(right - left, bottom - top, this.#whole, this.#space);
    const before = this.#layers;
    this.#layers = new Map();
    for (const { tiles, opacity, space } of layers) {
      const [tile] = tiles;
      const canvas = before.get(tile.key) ?? this.#whole.ownerDocument.createElement('canvas');
      this.#layers.set(tile.key, canvas);
      if (!context || !updateCanvas(canvas, tile, space)) return false;
      context.globalAlpha = opacity;
      context.drawImage(canvas, 0, 0);
    }
    return true;
  }
}
