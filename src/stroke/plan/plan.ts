import type { Frame } from '../../brush/drawing.js';
import type { InkLayer, InkPlan } from '../../brush/ink/plan.js';

export interface StrokeLayer extends InkLayer {
  /** It lies between the element's background and its content. */
  isBehind: boolean;
}

/** What a painter is handed. It is plain data, so that it can go to the worker as it is. */
export interface StrokePlan extends InkPlan {
  /** A stroke that boils has layers for each of its takes. */
  layers: StrokeLayer[];
  /** It stretches with the element. A page is laid out again for paper with no script run. */
  isElastic: boolean;
  /** A transform turns or scales it, so its pixels do not lie on the screen's. */
  isTurned: boolean;
}

export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The box round some others, of which there must be one. */
export function boundsOf(boxes: readonly Bounds[]): Bounds {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

export const framesOf = ({ layers }: InkPlan): Frame[] => layers[0].drawing.frames;

export const takeOf = ({ drawing }: InkLayer): number => drawing.style.take;
