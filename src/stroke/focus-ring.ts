import { px } from '../box/css.js';
import { brushes } from '../brush/registry.js';
import type { BrushValues } from '../options/brush.js';
import type { Declarations } from './painters/image.js';

/** A stroke is painted over its element's outline. This moves a focus ring out, if the stroke would hide it. */
export function ringPastStroke(
  element: Element,
  style: CSSStyleDeclaration,
  { mark, brush, thickness = brushes.get(brush!)!.thickness }: BrushValues,
): Declarations | undefined {
  const clear = Math.ceil(thickness / 2) + 2;
  // What is read may be the last answer.
  if (
    mark === 'box' &&
    element.matches(':focus-visible') &&
    Math.abs(parseFloat(style.outlineOffset)) <= clear
  )
    return { 'outline-offset': px(clear) };
}
