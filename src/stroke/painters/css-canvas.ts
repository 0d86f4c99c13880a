import type { Host } from '../../host/host.js';
import { canvasFiles } from '../../page/canvas-files.js';
import { CanvasImage, hasLiveCanvas } from '../../page/canvas-image.js';
import { dataImages, type ImageUse } from '../../page/data-images.js';
import type { Stop } from '../../page/each.js';
import { outstanding } from '../../page/outstanding.js';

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

/**
 * Shows a canvas as a `data:` file, and where a canvas can be a CSS image, as that until the file is ready.
 * Each picture keeps the `Placing` that it was given with.
 */
export class CssCanvas<Placing extends object> {
  /** The last that can show without a blink. */
  shown?: Placing & { image: string };
  readonly #live?: CanvasImage;
  #latest?: { canvas: HTMLCanvasElement; placing: Placing };
  #isEncoding = false;
  #stopDelay?: Stop;

  constructor(
    private readonly host: Host,
    private readonly onChange: () => void,
    private readonly use?: ImageUse,
  ) {
    const { ownerDocument } = host.element;
    this.#live = hasLiveCanvas(ownerDocument) ? new CanvasImage(ownerDocument) : undefined;
  }

  /** A newer one is on its way. */
  get isLoading(): boolean {
    return this.#isEncoding && !this.#live;
  }

  show(canvas: HTMLCanvasElement, placing: Placing): void {
    this.#latest = { canvas, placing };
    this.#stopDelay?.();
    if (this.host.page!.media.isPrinting) {
      // Paper takes no live canvas, and cannot wait for a file to be tried.
      this.shown = { ...placing, image: `url("${canvas.toDataURL()}")` };
      this.onChange();
    } else if (!this.#live) this.#makeFile();
    else {
      this.#stopDelay = outstanding.postpone(() => this.#makeFile(), FILE_DELAY);
      this.shown = { ...placing, image: this.#live.show(canvas) };
      this.onChange();
    }
  }

  release(): void {
    this.#latest = undefined;
    this.#stopDelay?.();
    this.#live?.release();
  }

  /** One is made at a time. */
  #makeFile(): void {
    if (this.#isEncoding || (this.#live && !canvasFiles.canShow)) return;
    const made = this.#latest!;
    const { canvas, placing } = made;
    const load = (url: string): void =>
      dataImages.load(
        url,
        (isLoaded) => this.#onFile(isLoaded && url, made === this.#latest, placing),
        this.use,
      );
    this.#isEncoding = true;
    if (canvas.width * canvas.height <= MOST_ENCODED_AT_ONCE) load(canvas.toDataURL());
    else outstanding.track(encodeLater(canvas).then(load));
  }

  #onFile(url: string | false, isLatest: boolean, placing: Placing): void {
    this.#isEncoding = false;
    if (!this.#latest || this.host.page?.media.isPrinting) return;
    // A file that is out of date is still newer than the last, but older than a live canvas.
    if (url && (isLatest || !this.#live)) this.shown = { ...placing, image: `url("${url}")` };
    // Without files, the stroke needs another painter.
    if (!url) this.host.redraw();
    else if (!isLatest && !this.#live) this.#makeFile();
    this.onChange();
  }
}
