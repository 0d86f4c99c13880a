import { Host } from '../host/host.js';
import { sketchOptions } from '../options/sketch.js';
import { SketchStroke } from '../stroke/sketch-stroke.js';
import { givenTo, optionElement } from './option-element.js';

/**
 * Redraws the inline SVG inside it in pencil, crayon or another medium, and follows it as it changes.
 *
 * @tag brush-sketch
 * @slot - An inline `<svg>`, or elements that hold some.
 * @fires {Event} drawn - The stroke has finished drawing itself on. See `draw`.
 */
export class BrushSketch extends optionElement({ table: sketchOptions, hasInk: () => true }) {
  readonly #sketch = new SketchStroke(Host.of(this), givenTo(this));

  /** Draws the stroke on from where it is. Resolves when that ends or is interrupted. */
  show(): Promise<void> {
    return this.#run(true);
  }

  /** Draws the stroke off from where it is. Resolves when that ends or is interrupted. */
  hide(): Promise<void> {
    return this.#run(false);
  }

  /** The finished stroke as the text of an SVG file. For a sketch that is the whole picture, with its text. */
  toSvg(): Promise<string> {
    return this.#sketch.toSvg();
  }

  #run(isOn: boolean): Promise<void> {
    this.refresh();
    return this.#sketch.stroke.drawOn.run(isOn);
  }
}
