import type { Picture } from '../drawing.js';
import type { Region } from './region.js';
import type { Paint } from './types.js';

/** One laying of one paint. A shape is a few of these, and both the screen and an SVG file are made from them. */
export interface Coat {
  paint: Paint;
  /** The brush's marks. */
  picture?: Picture;
  /** From 0 to 1: how much paint lies evenly under those, all over its regions. */
  ground: number;
  /** From 0 to 1: how much of the ink beneath is taken away there, even where the coat leaves paper. */
  hides: number;
  /** It lies only within all of these. */
  regions: Region[];
  /** A hand draws a line before it shades that in, whichever lies on top. */
  turn: 'line' | 'fill';
  /** How long it takes to draw on, in pixels of line. One that takes no time always shows. */
  time: number;
}

export const lengthOf = ({ passes }: Picture): number =>
  passes.reduce((sum, { touches }) => sum + touches.at(-1)!.along, 0);

/** From 0 to 1. */
export const alphaOf = ({ color, opacity, ramp }: Paint): number =>
  (opacity * Math.min(color[3], ...(ramp?.stops ?? []).map(([, stop]) => stop[3]))) / 255;
