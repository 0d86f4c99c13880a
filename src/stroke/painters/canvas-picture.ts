import type { InkPlan, LayerUpdate } from '../../brush/ink/plan.js';
import type { Host } from '../../host/host.js';
import { canvasFiles } from '../../page/canvas-files.js';
import { blankCanvas, CanvasImage, hasLiveCanvas } from '../../page/canvas-image.js';
import { dataImages } from '../../page/data-images.js';
import type { Stop } from '../../page/each.js';
import { outstanding } from '../../page/outstanding.js';
import type { Picture } from './painter.js';
import { emptyCanvas, updateCanvas } from './tile-canvas.js';

/** Milliseconds that a live canvas stays unchanged before it is swapped for a file, which tools that export a page can copy. */
const FILE_DELAY = 300;
/** A canvas with more pixels than this takes too long to encode at once. */
const MOST_ENCODED_AT_ONCE = 200_000;

const encodeLater = (canvas: HTMLCanvasElement): Promise<string> =>
  new Promise((resolve) =>
    canvas.toBlob((blob) => {
      const reader = new FileReader();
      reader.onloadend = () => resolve(reader.result as string);
      reader.readAsDataURL(blob ?? new Blob());
    }),
  );

/** A picture on a canvas. It shows as a `data:` file, and where a canvas can be a CSS image, as that until the file is ready. */
export class CanvasPicture implements Picture {
  shown?: Picture['shown'];
  readonly #live?: CanvasImage;
  /** By tile, from the bottom up. */
  #layers = new Map<string, HTMLCanvasElement>();
  #whole: HTMLCanvasElement;
  #space: PredefinedColorSpace = 'srgb';
  #margin = 0;
  /** Counts updates, so that a file can tell whether it is out of date. */
  #version = 0;
  #isEncoding = false;
  #isReleased = false;
  #stopDelay?: Stop;

  constructor(
    private readonly host: Host,
    private readonly onChange: () => void,
  ) {
    const { ownerDocument } = host.element;
    this.#live = hasLiveCanvas(ownerDocument) ? new CanvasImage(ownerDocument) : undefined;
    this.#whole = ownerDocument.createElement('canvas');
  }

  get isLoading(): boolean {
    return this.#isEncoding && !this.#live;
  }

  update(layers: LayerUpdate[], { image }: InkPlan): boolean {
    if (layers.some(({ space }) => space === 'display-p3')) this.#widen();
    if (!this.#draw(layers)) return false;
    const margin = (this.#margin = image!.margin!);
    this.#version++;
    this.#stopDelay?.();
    if (this.host.page!.media.isPrinting) {
      // Paper takes no live canvas, and cannot wait for a file to be tried.
      this.shown = { image: `url("${this.#whole.toDataURL()}")`, margin };
      this.onChange();
    } else if (!this.#live) this.#makeFile();
    else {
      this.#stopDelay = outstanding.postpone(() => this.#makeFile(), FILE_DELAY);
      this.shown = { image: this.#live.show(this.#whole), margin };
      this.onChange();
    }
    return true;
  }

  release(): void {
    this.#isReleased = true;
    this.#stopDelay?.();
    this.#live?.release();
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

  /** One is made at a time. */
  #makeFile(): void {
    if (this.#isEncoding || (this.#live && !canvasFiles.canShow)) return;
    const [canvas, version, margin] = [this.#whole, this.#version, this.#margin];
    const load = (url: string): void =>
      dataImages.load(url, (isLoaded) => this.#onFile(isLoaded && url, version, margin));
    this.#isEncoding = true;
    if (canvas.width * canvas.height <= MOST_ENCODED_AT_ONCE) load(canvas.toDataURL());
    else outstanding.track(encodeLater(canvas).then(load));
  }

  #onFile(url: string | false, version: number, margin: number): void {
    this.#isEncoding = false;
    if (this.#isReleased || this.host.page?.media.isPrinting) return;
    const isLatest = version === this.#version;
    // A file that is out of date is still newer than the last, but older than a live canvas.
    if (url && (isLatest || !this.#live)) this.shown = { image: `url("${url}")`, margin };
    // Without files, the stroke needs another painter.
    if (!url) this.host.redraw();
    else if (!isLatest && !this.#live) this.#makeFile();
    this.onChange();
  }
}
