import type { Drawing } from '../../brush/drawing.js';
import { TRACKS } from '../../brush/marks.js';
import type { StrokeLayer } from '../plan/plan.js';
import { cssColor } from './painter.js';

export const SVG = 'http://www.w3.org/2000/svg';

/** Whether it is a mark that no border can stand for. */
export const needsPath = ({ mark }: Drawing): boolean => mark === 'check' || mark === 'crossed-off';

/** The attributes of an SVG path that draws a layer's mark as a plain line. */
export function plainPathOf({ drawing, pigment }: StrokeLayer, thickness: number): [string, string][] {
  const lines = drawing.frames
    .flatMap((frame) => TRACKS[drawing.mark](frame, drawing))
    .map(({ spots }) => `M${spots.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(' ')}`);
  return Object.entries({
    d: lines.join(''),
    fill: 'none',
    stroke: cssColor(pigment),
    'stroke-width': `${thickness}`,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  });
}
