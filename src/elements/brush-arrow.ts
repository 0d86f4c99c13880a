import { Host } from '../host/host.js';
import { arrowOptions } from '../options/arrow.js';
import { addArrowStroke } from '../stroke/arrow-stroke.js';
import { givenTo, optionElement } from './option-element.js';
import { svgOfTag } from './tag-svg.js';

/**
 * A drawn arrow between two elements. It ends on their real outlines, and stays attached as they move.
 *
 * @tag brush-arrow
 * @slot - With `from`, a label at the middle of the line. Without it, what the arrow starts at.
 * @fires {Event} drawn - The stroke has finished drawing itself on. See `draw`.
 */
export class BrushArrow extends optionElement({ table: arrowOptions, hasInk: () => true }) {
  readonly #stroke = addArrowStroke(Host.of(this), givenTo(this));

  /** Draws the arrow on from where it is. Resolves when that ends or is interrupted. */
  show(): Promise<void> {
    return this.#run(true);
  }

  /** Draws the arrow off from where it is. Resolves when that ends or is interrupted. */
  hide(): Promise<void> {
    return this.#run(false);
  }

  /** The finished arrow as the text of an SVG file, without the content. */
  toSvg(): Promise<string> {
    return svgOfTag(this, () => this.#stroke);
  }

  #run(isOn: boolean): Promise<void> {
    this.refresh();
    return this.#stroke.drawOn.run(isOn);
  }
}
