import type { Gradient, Pigment } from '../../brush/color/pigment.js';
import type { Frame } from '../../brush/drawing.js';
import { remember } from '../../page/cache.js';
import { toGradient } from './gradient.js';
import { boundsOf } from './plan.js';
import { toRgba } from './rgba.js';

const BLACK = [0, 0, 0, 255];

const gradients = new Map<string, Gradient | undefined>();

/** `color` is computed. A gradient spans the frames and `margin` round them. */
export function pigmentOf(color: string, frames: Frame[], margin: number): Pigment {
  if (!color.includes('gradient(')) return { color: toRgba(color) ?? BLACK, opacity: 1, backedFrom: 1 };
  const { x, y, width, height } = boundsOf(frames);
  const box = [x - margin, y - margin, width + 2 * margin, height + 2 * margin];
  const gradient = remember(gradients, color + box, () => toGradient(color, box), 20);
  return { color: gradient?.colors[0] ?? BLACK, gradient, opacity: 1, backedFrom: 1 };
}
