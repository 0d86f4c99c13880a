// What was read of an SVG, as plain data. Matrices lead to the CSS pixels of the sketch's frame.
import type { Matrix } from '../../geometry/matrix.js';
import type { Rgba } from '../color/pigment.js';
import type { FILLS } from '../kinds.js';
import type { Rect } from '../raster/disc.js';
import type { StyleOptions } from '../style.js';
import type { Brush } from '../types.js';

export interface Outline {
  /** SVG path data. */
  d: string;
  matrix: Matrix;
  isEvenOdd?: boolean;
}

/** An SVG gradient. Before its matrix, a linear one runs from 0 to 1 along x, and a radial one ends at the unit circle. */
export interface Ramp {
  matrix: Matrix;
  /** The x, y and radius of the circle that a radial one starts at. */
  focus?: number[];
  spread: 'pad' | 'reflect' | 'repeat';
  stops: [offset: number, color: Rgba][];
}

export interface Paint {
  /** For a gradient, about its middle. */
  color: Rgba;
  opacity: number;
  ramp?: Ramp;
  /** The layer's own pigment stands for the colour. */
  isShared?: boolean;
}

/** A shape's stroke. Lengths are in the units of its outline. */
export interface Line {
  paint: Paint;
  width: number;
  cap: string;
  join: string;
  miterLimit: number;
  dashes: number[];
  dashOffset: number;
  /** The length that the dashes take the outline to have. */
  pathLength?: number;
  /** Its lengths are CSS pixels, whatever the matrix. */
  isNonScaling?: boolean;
  /** It lies under the fill. */
  isFirst?: boolean;
}

/** The options that one shape is drawn with. */
export interface Manner extends StyleOptions {
  brush: string;
  fill: (typeof FILLS)[number];
  fillAngle?: number;
  fillGap?: number;
}

/** What the elements round an item do to it. */
export interface Nesting {
  /** It shows only within all of these, each of which is a union. */
  clips: Outline[][];
  /** The translucent groups that it is in, outermost first. */
  groups: [id: number, opacity: number][];
}

export interface Shape extends Nesting {
  kind: 'shape';
  outline: Outline;
  fill?: Paint;
  line?: Line;
  manner: Manner;
  /** The colour behind its SVG. A fill of that colour is laid flat. */
  paper: Rgba;
  /** The paper is itself ink, and so what the shape hides must be painted over, and not taken away. */
  isPaperLaid?: boolean;
}

/** What the browser goes on drawing: text, or a `cover`, such as an image, which ink must not go behind. */
export interface Kept extends Nesting {
  kind: 'label' | 'cover';
  box: Rect;
  /** Of a label's text. */
  color?: Rgba;
}

export type Item = Shape | Kept;

/** Ink hangs behind the SVG, but for what must hide something that is kept. */
export type Side = 'behind' | 'front';

export interface Sketch {
  /** It changes whenever anything else here does. */
  version: number;
  /** Each `Item` as JSON, from the bottom up. Text is quick to send to a worker, and tells it which it has drawn. */
  items: string[];
  brushes: Record<string, Brush>;
}
