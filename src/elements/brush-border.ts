import { brushBorderOptions } from '../options/brush.js';
import { Stroke } from '../stroke/stroke.js';
import { boxElement } from './box-element.js';

/**
 * Frames its content with a stroke of pencil, ink, charcoal or another medium.
 *
 * @tag brush-border
 * @slot - The content.
 * @fires {Event} drawn - The stroke has finished drawing itself on. See `draw`.
 */
export class BrushBorder extends boxElement({
  table: brushBorderOptions,
  decorate: (element, invalidate) => new Stroke(element, invalidate),
}) {}
