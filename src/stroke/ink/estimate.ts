// What a plan will cost, before any of its marks are known.
import { LONGEST_OF_ARROW } from '../../brush/ink/cells.js';
import type { InkLayer, InkPlan } from '../../brush/ink/plan.js';

/** Four on a canvas, and two that are kept without colour. */
export const BYTES_A_PIXEL = 6;

/** A stroke is small if it has no more device pixels than this, and its frames no longer an edge in CSS pixels. */
const SMALL = { pixels: 80_000, edge: 640 };
/** In CSS pixels: about how much wider than its stroke a tile is, for the hand's straying. */
const SLACK = 6;

/** An arrow crosses its frame once, and a mark goes all round. */
const edgeOf = ({ drawing }: InkLayer): number =>
  drawing.frames.reduce((sum, { width, height }) => sum + (drawing.arrow ? 1 : 2) * (width + height), 0);

function areaOf(layer: InkLayer): number {
  const { frames, fill, mark, arrow, maskEdge, style } = layer.drawing;
  // The side in front is mostly empty.
  if (layer.sketch) return layer.sketch.side === 'behind' ? frames[0].width * frames[0].height : 0;
  if (arrow) return Math.min(frames[0].width * frames[0].height, (edgeOf(layer) * LONGEST_OF_ARROW) / 3);
  if (fill || mark === 'highlight') return frames.reduce((sum, { width, height }) => sum + width * height, 0);
  if (maskEdge?.kind === 'washes') return edgeOf(layer) * (maskEdge.depth + SLACK);
  return edgeOf(layer) * (1.5 * style.thickness + SLACK);
}

export const pixelsOf = ({ layers, resolution }: InkPlan): number =>
  layers.reduce((sum, layer) => sum + areaOf(layer), 0) * resolution ** 2;

const isSlow = ({ sketch, drawing }: InkLayer): boolean =>
  Boolean(sketch) || drawing.maskEdge?.kind === 'washes';

/** A word or a button: it takes about a millisecond. */
export const isSmall = (plan: InkPlan): boolean =>
  pixelsOf(plan) <= SMALL.pixels &&
  plan.layers.every((layer) => !isSlow(layer) && edgeOf(layer) <= SMALL.edge);
