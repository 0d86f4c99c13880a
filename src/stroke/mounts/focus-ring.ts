import { px } from '../../box/css.js';
import { brushes } from '../../brush/registry.js';
import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';

/** A stroke is painted over its element's outline, so a focus ring moves out. One that the author has put inside the edge stays there. */
export function clearFocusRing({ element, css }: Host, values: BrushValues): Declarations | undefined {
  const { mark, brush, thickness = brushes.get(brush!)!.thickness } = values;
  if (mark !== 'box' || !element.matches(':focus-visible')) return;
  const offset = parseFloat(css.outlineOffset);
  const shift = Math.ceil(thickness / 2 + 2 - offset);
  if (offset >= 0 && shift > 0) return { 'outline-offset': px(offset + shift) };
}
