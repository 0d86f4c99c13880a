import type { Point } from '../outline.js';

export const ROUTES = ['arc', 'straight', 'curve', 'elbow', 'loop'] as const;
export type Route = (typeof ROUTES)[number];

export const HEADS = ['arrow', 'triangle', 'dot', 'bar', 'none'] as const;
export type Head = (typeof HEADS)[number];

/** An open polyline. */
export type Line = readonly Point[];

export interface Bounds {
  min: Point;
  max: Point;
}

/** Where on its shape an end is asked to be. With no side, the route chooses. */
export interface Pin {
  /** 0 to 3, clockwise from the top. */
  side?: number | 'center';
  /** How far along the side, from 0 at its left or top to 1. */
  share?: number;
}

/** One of the two things that an arrow joins. */
export interface End extends Pin {
  /** A closed polyline of at least one point. */
  outline: readonly Point[];
}

/** An arrow's place among those that join the same two ends. */
export interface Lane {
  /** How many lanes it lies to the left of their middle, as it travels. */
  place: number;
  count: number;
}

/** Everything that decides where an arrow's line runs. Lengths are pixels. */
export interface RouteRequest {
  from: End;
  to: End;
  route: Route;
  /** From -1 to 1. Positive is to the left of travel, which is upward for an arrow that points right. */
  bend?: number;
  /** Between each end of the line and its outline. */
  distance: number;
  /** A route leaves room for a head of this length. */
  headSize: number;
  lane?: Lane;
  /** A flourish makes way for a label. */
  hasLabel?: boolean;
  /** What lies outside it cannot be seen, or scrolled to. */
  room?: Bounds;
}

/** Where a line starts or stops. */
export interface Port {
  point: Point;
  /** Of length 1, away from the outline. */
  normal: Point;
}

export type Pair<T> = readonly [from: T, to: T];

export interface Routed {
  line: Line;
  /** The share of the line's length at which a label belongs. */
  middle: number;
  /** The length of a head that has room beside the next lane's. */
  headSize: number;
  /** It turns too tightly to be broken for a label. */
  isTight: boolean;
  /** The boxes that a label beside the line should keep off. */
  obstacles: Bounds[];
}
