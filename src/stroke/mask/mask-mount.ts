import { px } from '../../box/css.js';
import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';
import { canvasFiles } from '../../page/canvas-files.js';
import { hasLiveCanvas } from '../../page/canvas-image.js';
import { colorForAutoRing } from '../mounts/focus-ring.js';
import type { Declarations } from '../../host/declarations.js';
import type { Mount, Place } from '../mounts/mount.js';
import type { Painter, PainterFactory } from '../painters/painter.js';
import type { ElementStyle } from '../read-style.js';
import type { Figure } from '../sources/source.js';
import { lazyMasking } from './load.js';
import { WaitingPainter } from './waiting-painter.js';

/** In pixels: about how wide a browser draws its own focus ring, whatever it says. */
const AUTO_RING_WIDTH = 3;

/** Where there can be no mask, the content shows whole. */
const UNMASKED: Painter = { tier: 'fallback', paint() {}, whenShown: (onShown) => onShown(), clear() {} };
const createUnmasked: PainterFactory = () => UNMASKED;

/** A child that spans this share of the box has its ring in the mask's edge, or beyond it. */
const FILLING = 0.8;

/** What has the focus inside an element, if it fills that, as a link round a picture does. */
function focusedFilling(element: Element): Element | undefined {
  const focused = element.querySelector(':focus-visible');
  if (!focused) return;
  const [inner, outer] = [focused, element].map((one) => one.getBoundingClientRect());
  return inner.width >= FILLING * outer.width ? focused : undefined;
}

/** With the option `mask`, a stroke is its element's CSS mask. Without it, all is left to the mount for ink. */
export class MaskMount implements Mount {
  #isMask = false;
  #wasMask = false;
  #ringWidth = 0;
  #ring?: Declarations;

  constructor(
    private readonly host: Host,
    private readonly ink: Mount,
  ) {}

  get node(): HTMLElement | undefined {
    return this.#isMask ? undefined : this.ink.node;
  }

  adjust(values: BrushValues): BrushValues {
    return values.mask ? values : (this.ink.adjust?.(values) ?? values);
  }

  read(values: BrushValues): void {
    this.#isMask = Boolean(values.mask);
    if (this.#isMask) this.#readFocusRing();
    else this.ink.read(values);
  }

  put(values: BrushValues, style: ElementStyle): boolean {
    if (this.#isMask && !this.#wasMask) this.ink.remove();
    this.#setMasking(this.#isMask);
    this.host.styles.set(this, this.#isMask && this.#ring ? { overrides: this.#ring } : undefined);
    return this.#isMask || this.ink.put(values, style);
  }

  locate(): Place {
    if (!this.#isMask) return this.ink.locate();
    const { redraw } = this.host;
    return lazyMasking.request(redraw, redraw) ? this.#place : this.#placeMeanwhile;
  }

  show(figure: Figure, progress: number): void {
    if (!this.#isMask) this.ink.show?.(figure, progress);
  }

  remove(): void {
    this.#setMasking(false);
    this.host.styles.set(this);
    this.ink.remove();
  }

  readonly #createMask: PainterFactory = (onFail) => new lazyMasking.value!.MaskPainter(this.host, onFail);
  readonly #createWaiting: PainterFactory = () => new WaitingPainter(this.host);

  readonly #placeMeanwhile: Place = {
    painterFor: (isPlain) => (isPlain || lazyMasking.hasFailed ? createUnmasked : this.#createWaiting),
  };

  readonly #place: Place = {
    layersOf: (...take) => lazyMasking.value!.maskLayersOf(...take, this.#ringWidth),
    painterFor: (isPlain) => {
      const mayUseCanvas =
        hasLiveCanvas(this.host.element.ownerDocument) && !this.host.page!.media.isPrinting;
      return !isPlain && (mayUseCanvas || canvasFiles.canShow) ? this.#createMask : createUnmasked;
    },
  };

  /** A mask listens for the focus inside it, since the host hears only of its own. */
  #setMasking(isMask: boolean): void {
    if (isMask === this.#wasMask) return;
    this.#wasMask = isMask;
    const { element, invalidate } = this.host;
    for (const type of ['focusin', 'focusout'])
      element[isMask ? 'addEventListener' : 'removeEventListener'](type, invalidate);
  }

  /** A mask cuts off all that is outside the box. So the ring moves just inside, and the mask opens along it. */
  #readFocusRing(): void {
    const { element } = this.host;
    const inner = focusedFilling(element);
    const css = inner ? getComputedStyle(inner) : this.host.css;
    const isAuto = css.outlineStyle === 'auto';
    const hasRing = css.outlineStyle !== 'none' && (inner || element.matches(':focus'));
    const width = (this.#ringWidth = hasRing ? (isAuto ? AUTO_RING_WIDTH : parseFloat(css.outlineWidth)) : 0);
    const color = colorForAutoRing(this.host) ?? css.outlineColor;
    const plain: Declarations =
      isAuto || inner ? { 'outline-style': 'solid', 'outline-width': px(width), 'outline-color': color } : {};
    this.#ring = width ? { ...plain, 'outline-offset': px(-width) } : undefined;
  }
}
