import { brushBorderOptions } from '../options/brush.js';
import { DrawOn } from '../stroke/draw-on.js';
import { Stroke } from '../stroke/stroke.js';
import { boxElement } from './box-element.js';

const clocks = new WeakMap<Element, DrawOn>();

/** `show()` may be called before the element is connected, when it has no stroke yet. */
const clockOf = (element: Element): DrawOn =>
  clocks.get(element) ?? clocks.set(element, new DrawOn(element)).get(element)!;

/**
 * Frames, marks or shades its content with a stroke of pencil, ink, charcoal or another medium.
 *
 * @tag brush-border
 * @slot - The content.
 * @fires {Event} drawn - The stroke has finished drawing itself on. See `draw`.
 */
export class BrushBorder extends boxElement({
  table: brushBorderOptions,
  decorate: (element, invalidate) => new Stroke(element, invalidate, undefined, clockOf(element)),
}) {
  /** Draws the stroke on from where it is. Resolves when that ends or is interrupted. */
  show(): Promise<void> {
    this.refresh();
    return clockOf(this).run(true);
  }

  /** Draws the stroke off from where it is. Resolves when that ends or is interrupted. */
  hide(): Promise<void> {
    this.refresh();
    return clockOf(this).run(false);
  }
}
