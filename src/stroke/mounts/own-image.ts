// Ink as the element's own image. That needs no node, lies between the background and the content, is not cut off by
// paint containment, and breaks across lines and columns as a border does.
import { stretched } from '../../box/bitmap/stretched.js';
import { px, scrolls } from '../../box/css.js';
import { clearTrack } from '../../box/overflow.js';
import { brushes } from '../../brush/registry.js';
import type { Declarations } from '../../host/declarations.js';
import type { BrushValues } from '../../options/brush.js';
import { toFour } from '../../options/text.js';
import { canvasFiles } from '../../page/canvas-files.js';
import { hasLiveCanvas } from '../../page/canvas-image.js';
import { CanvasPicture } from '../painters/canvas-picture.js';
import { ImagePainter } from '../painters/image-painter.js';
import { inkWorklet } from '../painters/ink-worklet.js';
import type { ImageTarget, PainterFactory } from '../painters/painter.js';
import { ShadowPainter } from '../painters/shadow-painter.js';
import { WorkletPicture } from '../painters/worklet-picture.js';
import type { StrokedBox } from '../sources/frame-source.js';
import type { Figure } from '../sources/source.js';
import type { Place } from './mount.js';

/** How the image lies as a background. */
export const AS_BACKGROUND: Declarations = {
  size: '100% 100%',
  position: '0 0',
  repeat: 'no-repeat',
  origin: 'border-box',
};

export class OwnImage implements Place, ImageTarget {
  isCovered = false;
  /** The element takes an image neither as its border nor as its background. */
  isRefused = false;
  #shadow = 'none';
  #track?: Declarations;
  #background?: Declarations;

  constructor(private readonly box: StrokedBox) {}

  get isCropped(): boolean {
    return this.#background !== undefined;
  }

  /** Content would cover the stroke's inner half, so all of it lies outside the edge. */
  get isMovedOut(): boolean {
    return !this.isCropped && (this.isCovered || this.box.style!.kind === 'replaced');
  }

  /** `background` has the parts of the element's own, if that must carry the image in place of its border. */
  read(keepsOverflow: boolean, background?: Declarations): void {
    const { element, css } = this.box.host;
    this.isCovered = keepsOverflow && this.box.style!.kind !== 'replaced';
    this.#shadow = css.boxShadow;
    this.#track = scrolls(this.box.style!.computed) ? clearTrack(element) : undefined;
    this.#background = background;
  }

  /** A background ends at the edge, so there the stroke moves in. A picture would cover its inner half, so there it moves out. */
  fit(values: BrushValues, figure: Figure): { values: BrushValues; figure: Figure } {
    let { frames } = figure;
    if (!frames.length) return { values, figure };
    const half =
      (values.thickness ?? Math.min(brushes.get(values.brush!)!.thickness, frames[0].height / 6)) / 2;
    let shift = this.isCropped ? -1.3 * half - 2 : this.box.style!.kind === 'replaced' ? half : 0;
    if (this.isCropped && values.mark === 'circle') {
      // It has no room to clear the corners, and swings wider than a frame.
      frames = frames.map((frame) => ({ ...frame, radii: toFour([[frame.width / 2, frame.height / 2]]) }));
      shift = 1.6 * shift - 2;
    }
    return {
      values: { ...values, offset: values.offset!.map((length) => length + shift) },
      figure: { ...figure, frames },
    };
  }

  painterFor(isPlain: boolean): PainterFactory {
    const { host, style, values } = this.box;
    if (isPlain || this.isRefused) return this.#createShadow;
    const mayUseCanvas = hasLiveCanvas(host.element.ownerDocument) && !host.page!.media.isPrinting;
    if (mayUseCanvas || canvasFiles.canShow) return this.#createImage;
    const mayUseWorklet = style!.takesWorklet && values!.tier !== 'clippath';
    return mayUseWorklet && inkWorklet.request(host.redraw) ? this.#createWorkletImage : this.#createShadow;
  }

  asImage(image: string, margin: number): Declarations {
    const background = this.#background;
    if (background) {
      const layer = Object.entries({ ...AS_BACKGROUND, image });
      return Object.fromEntries(
        layer.map(([part, value]) => [`background-${part}`, `${value},${background[part]}`]),
      );
    }
    return {
      ...stretched(image, '0 fill/0', margin),
      // Round a phrase, WebKit repaints only as far as a shadow reaches.
      ...(this.box.style!.inline && this.asShadow(`0 0 0 ${px(margin)} #0000`)),
    };
  }

  asShadow(shadow: string): Declarations {
    return { 'box-shadow': this.#shadow === 'none' ? shadow : `${shadow},${this.#shadow}` };
  }

  show(owner: object, declarations?: Declarations): void {
    this.box.host.styles.set(owner, declarations && { overrides: { ...this.#track, ...declarations } });
  }

  readonly #createShadow: PainterFactory = () => new ShadowPainter(this);

  readonly #createImage: PainterFactory = (onFail) => {
    const { host } = this.box;
    return new ImagePainter(host, this, 'clippath', (onChange) => new CanvasPicture(host, onChange), onFail);
  };

  readonly #createWorkletImage: PainterFactory = (onFail) =>
    new ImagePainter(this.box.host, this, 'houdini', (onChange) => new WorkletPicture(onChange), onFail);
}
