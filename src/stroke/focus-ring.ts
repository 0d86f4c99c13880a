import { brushes } from '../brush/registry.js';
import type { BrushValues } from '../options/brush.js';

/**
 * A stroke is painted over its element's outline. This is how many pixels a focus ring must move out to show.
 * `moved` is how far it has been moved already. One that the author has put inside the edge stays there.
 */
export function ringShift(
  element: Element,
  style: CSSStyleDeclaration,
  { mark, brush, thickness = brushes.get(brush!)!.thickness }: BrushValues,
  moved: number,
): number {
  const offset =
    mark === 'box' && element.matches(':focus-visible') ? parseFloat(style.outlineOffset) - moved : -1;
  return offset < 0 ? 0 : Math.max(Math.ceil(thickness / 2 + 2 - offset), 0);
}
