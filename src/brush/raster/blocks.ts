// Paint that is no brush's marks, and shades itself.
import type { Rect } from './disc.js';
import type { Plane } from './plane.js';

/** A pixel of a block is as much work as this many of a stroke. */
export const BLOCK_WORK = 5;

export interface Block {
  /** In device pixels. */
  area: Rect;
  /** It changes if the block's paint does. */
  look: number;
  shade(plane: Plane, clip: Rect): void;
}

export interface Blocks {
  /** About how many CSS pixels they cover. */
  area: number;
  /** They share no pixel. */
  at(resolution: number): Iterable<Block>;
}
