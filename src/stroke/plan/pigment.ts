import type { Gradient, Pigment } from '../../brush/color/pigment.js';
import type { Frame } from '../../brush/drawing.js';
import { remember } from '../../page/cache.js';
import { toGradient } from './gradient.js';
import { boundsOf } from './plan.js';
import { spaceFor, toRgba } from './rgba.js';

const BLACK = [0, 0, 0, 255];

const gradients = new Map<string, Gradient | undefined>();

/** `color` is computed. A gradient spans the frames and `margin` round them. */
export function pigmentOf(color: string, frames: Frame[], margin: number): Pigment {
  const space = spaceFor(color);
  const plain = { space, opacity: 1, backedFrom: 1 };
  if (!color.includes('gradient(')) return { ...plain, color: toRgba(color, space) ?? BLACK };
  const { x, y, width, height } = boundsOf(frames);
  const box = [x - margin, y - margin, width + 2 * margin, height + 2 * margin];
  const gradient = remember(gradients, space + color + box, () => toGradient(color, box, space), 20);
  return { ...plain, color: gradient?.colors[0] ?? BLACK, gradient };
}
