import type { Rgba } from '../../../brush/color/pigment.js';
import type { Rect } from '../../../brush/raster/disc.js';
import type { Nesting } from '../../../brush/sketch/types.js';
import type { Matrix } from '../../../geometry/matrix.js';
import type { ShapeValues } from '../../../options/sketch.js';

/** A computed value, by its property's name. */
export type StyleOf = (name: string) => string;

/** What an element has from those round it, and from itself. */
export interface Context extends Nesting {
  /** From its user space to the sketch's. */
  matrix: Matrix;
  /** An element round it, and that one's matrix, to measure its own against. Left out, it is its parent. */
  base?: [Element, Matrix];
  /** The width and height that percentages are shares of. */
  viewport: number[];
  values: ShapeValues;
  /** The custom properties that `values` came from. */
  texts: Record<string, string>;
  /** What the scrollers round its SVG let show. */
  shown: Rect;
  paper: Rgba;
  isPaperLaid?: boolean;
  /** Inside a marker or a `use`, the style of the element that it is drawn for. */
  user?: StyleOf;
}

/** What reading an element needs of the whole sketch. */
export interface Services {
  /** From a computed length to user units. */
  lengthScale: number;
  /** The element that a `#fragment` or a `url()` names. It is then watched. */
  find(from: Element, reference: string): Element | undefined;
  warn(message: string, element: Element): void;
}

/** Thrown for what only the browser can draw. The element then stays as it is. */
export const UNSKETCHABLE = Symbol('unsketchable');

export function giveUp(): never {
  throw UNSKETCHABLE;
}

/** What an absent value reads as, in a browser that lacks the property too. */
export const isNone = (value: string): boolean => value === 'none' || !value;
