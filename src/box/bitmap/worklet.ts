import { lazy } from '../../page/lazy.js';
import { addText, Worklet } from '../../page/worklet.js';
import type { Paint } from '../paint.js';
import { stretched } from './stretched.js';

export const partsWorklet = new Worklet(
  lazy('default', () => import('./parts.worklet.js?source')),
  addText,
);

/** The same paint, with the worklet to draw its image. */
export function withWorkletImage({ image, ...paint }: Paint): Paint {
  if (!image) return paint;
  return {
    ...paint,
    forced: {
      ...paint.forced,
      ...stretched('paint(squircle-parts)', '0 fill/0', image.margin),
      '--squircle-parts': JSON.stringify(image),
    },
    oneSize: paint.oneSize || image.parts.some(({ outlines }) => outlines),
  };
}
