// Private modes answer with junk when a canvas is read back, though they show the canvas itself as it was drawn.
import { blankCanvas } from './canvas-image.js';
import { dataImages } from './data-images.js';

const SIDE = 4;
/** Of 255. Milder modes add noise that is smaller than this, and cannot be seen. */
const NOISE = 8;

function readsBackTruly(): boolean {
  const context = blankCanvas(SIDE, SIDE);
  if (!context) return false;
  const written = context.createImageData(SIDE, SIDE);
  written.data.set(written.data.map((_, i) => (i % 4 === 3 ? 255 : 4 * i)));
  context.putImageData(written, 0, 0);
  const { data } = context.getImageData(0, 0, SIDE, SIDE);
  return written.data.every((byte, i) => Math.abs(byte - data[i]) < NOISE);
}

class CanvasFiles {
  #readsBackTruly?: boolean;

  get readsBackTruly(): boolean {
    return (this.#readsBackTruly ??= readsBackTruly());
  }

  /** Whether a canvas can be made into a `data:` image that shows what was drawn, as far as is known. */
  get canShow(): boolean {
    return this.readsBackTruly && dataImages.areAllowed !== false;
  }
}

export const canvasFiles = new CanvasFiles();
