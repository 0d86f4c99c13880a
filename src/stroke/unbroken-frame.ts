import { shapeOf } from '../box/choose-tier.js';
import type { Frame } from '../brush/drawing.js';
import { repeatsBorderImage } from '../page/traits.js';
import type { StrokeInput } from './stroke.js';

/** The box that an element's own image covers: the parts of one that breaks lie end to end in it. */
export function unbrokenFrame({ boxStyle, shape }: StrokeInput, parts: DOMRect[]): Frame {
  const { inline, vertical } = boxStyle;
  if (parts.length < 2 && !inline) return { ...shape, x: 0, y: 0 };
  const isRow = inline !== vertical;
  const [width, height] = (['width', 'height'] as const).map((side, axis) =>
    parts.slice(0, isRow === !axis ? undefined : 1).reduce((sum, part) => sum + part[side], 0),
  );
  // Blink paints the whole image on each part of a block.
  const copies = repeatsBorderImage() && !inline ? parts.length : 1;
  return { ...shapeOf(boxStyle, width / (isRow ? copies : 1), height / (isRow ? 1 : copies)), x: 0, y: 0 };
}
