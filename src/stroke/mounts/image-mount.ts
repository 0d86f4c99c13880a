import { needsOverflow } from '../../box/overflow.js';
import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';
import { paintsBareCell } from '../../page/traits.js';
import type { StrokedBox } from '../sources/frame-source.js';
import type { Mount, Place } from './mount.js';
import { AS_BACKGROUND, OwnImage } from './own-image.js';

/** An important `border`, as utility classes have, resets the image too. */
function hasImportantBorder({ element, css }: Host): boolean {
  const animation = element.animate({ borderImageSlice: ['1', '1'] }, 1);
  const isRefused = css.borderImageSlice === '100%' && element.checkVisibility?.();
  animation.cancel();
  return isRefused;
}

function paintsBorderImage(host: Host): boolean {
  const { display, borderCollapse, borderWidth } = host.css;
  // Rows and their groups have no borders of their own in either model.
  if (/table-(row|column|header|footer)/.test(display)) return false;
  if (/table(-cell)?$/.test(display) && borderCollapse === 'collapse') return false;
  if (display === 'table-cell' && borderWidth === '0px' && !paintsBareCell()) return false;
  return !hasImportantBorder(host);
}

const backgroundOf = (css: CSSStyleDeclaration): Declarations =>
  Object.fromEntries(
    ['image', ...Object.keys(AS_BACKGROUND)].map((part) => [
      part,
      css.getPropertyValue(`background-${part}`),
    ]),
  );

/** For a box that can hold no nodes of ours. Its ink is always its own image. */
export class ImageMount implements Mount {
  readonly #image: OwnImage;

  constructor(private readonly box: StrokedBox) {
    this.#image = new OwnImage(box);
  }

  read(): void {
    const { host } = this.box;
    const background = paintsBorderImage(host) ? undefined : backgroundOf(host.css);
    this.#image.read(needsOverflow(host.element, host.css, true), background);
  }

  put(): boolean {
    return true;
  }

  locate(): Place {
    return this.#image;
  }

  remove(): void {
    // A painter takes its own image off.
  }
}
