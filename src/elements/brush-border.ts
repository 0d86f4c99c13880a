import { brushBorderOptions } from '../options/brush.js';
import { Stroke } from '../runtime/stroke.js';
import { dressed } from './dressed.js';

/**
 * Frames its content with a stroke of pencil, ink, charcoal or another medium.
 *
 * @tag brush-border
 * @slot - The content.
 * @fires {Event} drawn - The stroke has finished drawing itself on. See `draw`.
 */
export class BrushBorder extends dressed({
  table: brushBorderOptions,
  decorate: (element, invalidate) => new Stroke(element, invalidate),
}) {}
