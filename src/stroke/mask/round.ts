// A mask with `mark="circle"`.
import type { Drawing, Frame } from '../../brush/drawing.js';
import type { BrushValues } from '../../options/brush.js';
import { toFour } from '../../options/text.js';
import { markOf } from '../plan/mark.js';
import type { ElementStyle } from '../read-style.js';
import type { Figure } from '../sources/source.js';

/** A ring that cleared the box's corners would be cut off, so a mask's lies inside the box. */
export const asEllipse = ({ x, y, width, height }: Frame): Frame => ({
  x,
  y,
  width,
  height,
  radii: toFour([[width / 2, height / 2]]),
  smoothing: 0,
});

/** A line of no width, outside which nothing shows. */
export function roundEdgeOf(values: BrushValues, style: ElementStyle, figure: Figure): Drawing {
  const line: BrushValues = { ...values, mark: 'box', thickness: 0, offset: toFour([0]) };
  return markOf(line, style, { ...figure, frames: figure.frames.map(asEllipse), isExact: true }, 0);
}
