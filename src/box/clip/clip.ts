import { type Outline, type Point, round, toPathData, walk } from '../../geometry/outline.js';
import type { Shape } from '../../geometry/shape.js';
import { px } from '../css.js';
import { type Confine, regionOutlines } from '../layers/region.js';
import type { BoxStyle } from '../style.js';
import { can } from '../../page/capabilities.js';

/** A clip at one size only. */
export const fixedClip = (outlines: Outline[], rule = 'evenodd'): string =>
  `clip-path:path(${rule},"${outlines.map(toPathData).join('') || 'M0 0'}");`;

/** Whether CSS text holds a `fixedClip`. */
export const isFixed = (css: string): boolean => css.includes('path(');

/** A clip whose points each keep their distance from the nearest corner of a box that was `size`. */
export function stretchingClip(outlines: Outline[], size: Point, { zoomed }: BoxStyle): string {
  // Firefox applies CSS zoom to `shape()` twice.
  if (!can().clipShape || zoomed) return fixedClip(outlines);
  const place = (point: Point): string =>
    point
      .map((at, axis) => (at > size[axis] / 2 ? `calc(100% - ${round(size[axis] - at)}px)` : px(at)))
      .join(' ');
  const commands = {
    M: (to: string) => `move to ${to}`,
    L: (to: string) => `line to ${to}`,
    C: (first: string, second: string, to: string) => `curve to ${to} with ${first}/${second}`,
    Z: () => 'close',
  };
  const steps: string[] = [];
  for (const outline of outlines) {
    walk(outline, (command, ...points) =>
      steps.push(Reflect.apply(commands[command], null, points.map(place))),
    );
  }
  // One outline needs no fill rule, and is quicker to draw without.
  const rule = outlines.length > 1 ? 'evenodd ' : '';
  return `clip-path:shape(${rule}${steps.join().replace('move to', 'from') || 'from 0 0,close'});`;
}

export const clipRegion =
  (shape: Shape, boxStyle: BoxStyle): Confine =>
  (region) => {
    const room = 2 * (region.margin ?? 0);
    return stretchingClip(regionOutlines(shape, region), [shape.width + room, shape.height + room], boxStyle);
  };
