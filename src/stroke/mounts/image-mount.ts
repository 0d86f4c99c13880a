import { needsOverflow } from '../../box/overflow.js';
import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';
import { paintsBareCell } from '../../page/traits.js';
import type { StrokedBox } from '../sources/frame-source.js';
import { ControlState, type Signals } from './control-state.js';
import { addedFocusRing, clearFocusRing, colorForAutoRing } from './focus-ring.js';
import type { Mount, Place } from './mount.js';
import { AS_BACKGROUND, OwnImage } from './own-image.js';

/** Whether the author's `!important` keeps the property from taking `value`, which must be as it is computed. */
function isPinned(
  { element, css }: Host,
  property: 'borderImageSlice' | 'backgroundImage',
  value: string,
): boolean {
  const before = css[property];
  const animation = element.animate({ [property]: [value, value] }, 1);
  const isRefused = before !== value && css[property] === before && element.checkVisibility?.();
  animation.cancel();
  return isRefused;
}

/** An important shorthand, as utility classes have, resets the image too. */
const hasImportantBorder = (host: Host): boolean => isPinned(host, 'borderImageSlice', '1');
const hasImportantBackground = (host: Host): boolean =>
  isPinned(host, 'backgroundImage', 'linear-gradient(rgba(0, 0, 0, 0), rgba(0, 0, 0, 0))');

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
  readonly #state: ControlState;
  #signals: Signals = {};
  #focusRing?: Declarations;

  constructor(private readonly box: StrokedBox) {
    this.#image = new OwnImage(box);
    this.#state = new ControlState(box.host.element);
  }

  adjust(values: BrushValues): BrushValues {
    this.#signals = this.#state.read(this.box.style!, values.color!);
    const { strokeColor } = this.#signals;
    return strokeColor ? { ...values, color: strokeColor } : values;
  }

  read(values: BrushValues): void {
    const { host } = this.box;
    const background = paintsBorderImage(host) ? undefined : backgroundOf(host.css);
    this.#image.read(needsOverflow(host.element, host.css, true), background);
    this.#image.isRefused = background !== undefined && hasImportantBackground(host);
    this.#focusRing = this.#readFocusRing(values);
  }

  put(): boolean {
    this.box.host.styles.set(this, this.#focusRing && { overrides: this.#focusRing });
    return true;
  }

  locate(): Place {
    return this.#image;
  }

  /** A painter takes its own image off. */
  remove(): void {
    this.box.host.styles.set(this);
  }

  #readFocusRing(values: BrushValues): Declarations | undefined {
    const { host, style } = this.box;
    // The browser draws a checkbox or a slider with no stroke, and fits its ring to it.
    if (style!.kind === 'widget' && host.element.localName === 'input') return;
    const ringColor = this.#signals.ringColor ?? colorForAutoRing(host);
    const { isMovedOut } = this.#image;
    return ringColor
      ? addedFocusRing(ringColor, values, isMovedOut)
      : clearFocusRing(host, values, isMovedOut);
  }
}
