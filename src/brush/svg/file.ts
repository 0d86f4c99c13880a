import type { Rect } from '../raster/disc.js';
import { stir } from '../noise.js';

/** Stands for the start of every id until the file is written. It is no character of XML, so no other text has it. */
export const ID_PREFIX = '\0';

/** Every inherited property that could change a mark, so that a file's children look the same under any parent. */
const RESET =
  'fill-opacity="1" fill-rule="nonzero" stroke-width="0" stroke-opacity="1" stroke-dasharray="none" ' +
  'stroke-linecap="round" marker-start="none" marker-mid="none" marker-end="none" shape-rendering="auto"';

function hashOf(text: string): string {
  let hash = 1;
  for (let i = 0; i < text.length; i++) hash = stir(hash, text.charCodeAt(i));
  return (hash >>> 0).toString(36);
}

/** One SVG file: what it says once and refers to, and how far its marks reach. */
export class SvgFile {
  readonly #ids = new Map<string, string>();
  readonly #definitions: string[] = [];
  readonly #bounds = [Infinity, Infinity, -Infinity, -Infinity];

  /** The id of an element among the definitions. For a `key` that is new, `make` gives the element, or `''` for none. */
  define(key: string, make: () => string): string {
    if (!this.#ids.has(key)) {
      const element = make();
      const id = element && ID_PREFIX + this.#definitions.length.toString(36);
      if (id) this.#definitions.push(element.replace(/^<\w+/, `$& id="${id}"`));
      this.#ids.set(key, id);
    }
    return this.#ids.get(key)!;
  }

  /** The id of this element among the definitions. */
  idOf(element: string): string {
    return this.define(element, () => element);
  }

  /** Widens the view to take in a point, and `reach` pixels round it. */
  include(x: number, y: number, reach = 0): void {
    const bounds = this.#bounds;
    bounds[0] = Math.min(bounds[0], x - reach);
    bounds[1] = Math.min(bounds[1], y - reach);
    bounds[2] = Math.max(bounds[2], x + reach);
    bounds[3] = Math.max(bounds[3], y + reach);
  }

  /** Left, top, right and bottom of the marks so far, in whole pixels. */
  get bounds(): Rect {
    return this.#bounds.map((at, i) => (isFinite(at) ? (i < 2 ? Math.floor(at) : Math.ceil(at)) : 0));
  }

  /** Ids start with a hash of the whole, so that two files can share a page. */
  write(body: string, [left, top, right, bottom] = this.bounds): string {
    const definitions = this.#definitions.length ? `<defs>${this.#definitions.join('')}</defs>` : '';
    const content = body && `<g ${RESET}>${definitions}${body}</g>`;
    const [width, height] = [right - left, bottom - top];
    return (
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}">` +
      `${content.replaceAll(ID_PREFIX, `b${hashOf(content)}`)}</svg>`
    );
  }
}
