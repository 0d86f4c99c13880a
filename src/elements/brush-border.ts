import { brushBorderOptions } from '../options/brush.js';
import { addFrameStroke } from '../stroke/frame-stroke.js';
import { inkQueue } from '../stroke/ink/queue.js';
import { boxElement, boxOf } from './box-element.js';
import { svgOfTag } from './tag-svg.js';

/**
 * Frames, marks or shades its content with a stroke of pencil, ink, charcoal or another medium.
 *
 * @tag brush-border
 * @slot - The content.
 * @fires {Event} drawn - The stroke has finished drawing itself on. See `draw`.
 */
export class BrushBorder extends boxElement({ table: brushBorderOptions }) {
  readonly #stroke = addFrameStroke(boxOf<typeof brushBorderOptions>(this), { hasRoot: true });

  override connectedCallback(): void {
    super.connectedCallback();
    if (boxOf(this).host.page) inkQueue.prepare();
  }

  /** Draws the stroke on from where it is. Resolves when that ends or is interrupted. */
  show(): Promise<void> {
    this.refresh();
    return this.#stroke.drawOn.run(true);
  }

  /** Draws the stroke off from where it is. Resolves when that ends or is interrupted. */
  hide(): Promise<void> {
    this.refresh();
    return this.#stroke.drawOn.run(false);
  }

  /** The finished stroke as the text of an SVG file, without the content. */
  toSvg(): Promise<string> {
    return svgOfTag(this, () => this.#stroke);
  }
}
