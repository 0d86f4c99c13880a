import type { Rgba } from '../color/pigment.js';
import type { Rect } from '../raster/disc.js';
import { type Plane, WHITE_TONE } from '../raster/plane.js';
import type { ColorAt } from './colors.js';

/** One coat, ready to be laid on part of a surface. */
export interface Laying {
  area: Rect;
  /** The brush's marks, and how much of each pixel may take paint. Both are of just that area. */
  marks?: Plane;
  cover?: Float32Array;
  color: Rgba;
  gradient?: ColorAt;
  opacity: number;
  ground: number;
  hides: number;
  /** If set, what is hidden is covered with this colour. Otherwise it is taken away, and the page shows. */
  paper?: Rgba;
}

/** Coloured pixels that coats are laid on. */
export class Surface {
  /** Red, green and blue, of 255 and times the alpha, and then the alpha, of 1. */
  readonly #pixels: Float32Array;
  readonly #width: number;

  /** `area` is in device pixels. */
  constructor(
    readonly area: Rect,
    private readonly resolution: number,
  ) {
    this.#width = area[2] - area[0];
    this.#pixels = new Float32Array(4 * this.#width * (area[3] - area[1]));
  }

  lay({ area, marks, cover, color, gradient, opacity, ground, hides, paper }: Laying): void {
    const pixels = this.#pixels;
    for (let y = area[1], from = 0; y < area[3]; y++) {
      for (let x = area[0], to = this.#indexOf(x, y); x < area[2]; x++, from++, to += 4) {
        const share = cover ? cover[from] : 1;
        const mark = marks ? marks.pixels[from] : 0;
        if (!share || !(mark || ground || hides)) continue;
        const own = gradient ? gradient((x + 0.5) / this.resolution, (y + 0.5) / this.resolution) : color;
        const laid = ground + ((1 - ground) * (mark & 255)) / 255;
        const tone = laid && Math.max(Math.min((mark >> 8) / WHITE_TONE / laid, 1), -1);
        const alpha = (share * laid * opacity * own[3]) / 255;
        const hidden = Math.max(alpha, share * hides);
        const backed = paper ? hidden - alpha : 0;
        for (let i = 0; i < 3; i++) {
          const value = own[i] + tone * (tone > 0 ? 255 - own[i] : own[i]);
          pixels[to + i] = pixels[to + i] * (1 - hidden) + value * alpha + (backed && backed * paper![i]);
        }
        pixels[to + 3] = pixels[to + 3] * (1 - hidden) + alpha + backed;
      }
    }
  }

  /** Lays a surface that lies within this one over it. */
  blend(other: Surface, opacity: number): void {
    const [pixels, above, { area }] = [this.#pixels, other.#pixels, other];
    for (let y = area[1], from = 0; y < area[3]; y++) {
      for (let x = area[0], to = this.#indexOf(x, y); x < area[2]; x++, from += 4, to += 4) {
        const clear = 1 - above[from + 3] * opacity;
        for (let i = 0; i < 4; i++) pixels[to + i] = pixels[to + i] * clear + above[from + i] * opacity;
      }
    }
  }

  /** As an `ImageData` holds them. */
  toBytes(): Uint8ClampedArray<ArrayBuffer> {
    const pixels = this.#pixels;
    const bytes = new Uint8ClampedArray(pixels.length);
    for (let at = 0; at < pixels.length; at += 4) {
      const alpha = pixels[at + 3];
      if (!alpha) continue;
      for (let i = at; i < at + 3; i++) bytes[i] = pixels[i] / alpha;
      bytes[at + 3] = 255 * alpha;
    }
    return bytes;
  }

  #indexOf(x: number, y: number): number {
    return 4 * ((y - this.area[1]) * this.#width + x - this.area[0]);
  }
}
