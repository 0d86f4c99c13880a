import type { Shape } from '../geometry/shape.js';
import { remember } from '../page/cache.js';
import { arrivals, type Obstacles, paintBox, type Painted } from './paint-box.js';
import type { Size } from './size.js';
import type { Unread } from './strategies/choose.js';
import { smallestAlike } from './stretch.js';
import type { BoxStyle } from './style.js';

export interface SizedPaint extends Painted {
  /** A quick test for other sizes that would surely get the same paint. */
  suits?(size: Size): boolean;
}

/** A style, and its paints by size. Elements that are styled alike share one. */
export class SharedStyle {
  readonly #bySize = new Map<string, Painted | Unread>();
  /** The last paint that suits other sizes too. Boxes in a grid mostly get the same. */
  #last?: SizedPaint;
  #arrivals = '';

  constructor(readonly style: BoxStyle) {}

  paintFor(shape: Shape, obstacles: Obstacles): SizedPaint | Unread {
    this.#forgetIfOutdated();
    const isUsual = !obstacles.hasNoBitmap && !obstacles.pinned.length && !shape.points;
    if (isUsual && this.#last?.suits!(shape)) return this.#last;

    const least = smallestAlike(shape, this.style);
    const found = this.#paintOf(least, obstacles);
    if ('unread' in found) return found;
    if (found.paint.oneSize) return this.#paintOf(shape, obstacles);
    if (!found.paint.isShared) return found;
    const holds = (side: keyof Size, length: number): boolean =>
      least[side] < shape[side] ? length >= least[side] : length === shape[side];
    const sized = {
      ...found,
      suits: ({ width, height }: Size) => holds('width', width) && holds('height', height),
    };
    if (isUsual) this.#last = sized;
    return sized;
  }

  #forgetIfOutdated(): void {
    if (this.#arrivals === arrivals()) return;
    this.#arrivals = arrivals();
    this.#bySize.clear();
    this.#last = undefined;
  }

  #paintOf(shape: Shape, obstacles: Obstacles): Painted | Unread {
    const corners = this.style.hasFixedCorners && !shape.points ? '' : [shape.radii, shape.points];
    const key = `${[shape.width, shape.height, obstacles.hasNoBitmap, obstacles.pinned]} ${corners}`;
    return remember(this.#bySize, key, () => paintBox(this.style, shape, obstacles), 200);
  }
}
