import { callEach } from './each.js';
import { outstanding } from './outstanding.js';
import { WeakList } from './weak-list.js';

const EMPTY = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';

/** A mask is fetched with CORS, and finds in the cache only an image that was fetched so too. */
export type ImageUse = 'paint' | 'mask';

/** Loads `data:` images, and so learns whether the page's content security policy lets them show. */
class DataImages {
  /** Not known until one has been tried. */
  areAllowed?: boolean;
  readonly #waiting = new WeakList<() => void>();
  #isProbing = false;

  /** Calls `onEnd` once the image can show without a blink, or has been refused. That may be at once. */
  load(url: string, onEnd: (isLoaded: boolean) => void, use: ImageUse = 'paint'): void {
    const image = Object.assign(new Image(), { crossOrigin: use === 'mask' ? 'anonymous' : null, src: url });
    const end = (isLoaded: boolean): void => {
      // A policy refuses all or none, so after one has loaded, a failure is that image's own.
      this.areAllowed ||= isLoaded;
      onEnd(isLoaded);
      callEach(this.#waiting.takeAll());
    };
    if (image.complete && image.naturalWidth) return end(true);
    const loading = new Promise<boolean>((resolve) => {
      image.onload = () => resolve(true);
      image.onerror = () => resolve(false);
    });
    outstanding.track(loading.then(end));
  }

  /** Has `onAnswer` called once `areAllowed` is known. The caller must hold on to that. */
  request(onAnswer: () => void): void {
    if (this.areAllowed !== undefined) return;
    this.#waiting.add(onAnswer);
    if (this.#isProbing) return;
    this.#isProbing = true;
    this.load(EMPTY, () => {});
  }
}

export const dataImages = new DataImages();
