import type { Insets } from '../geometry/box.js';
import { mapPoints, type Outline, type Point } from '../geometry/outline.js';
import type { Rim } from '../geometry/paths/path.js';
import type { Line } from '../geometry/routes/types.js';
import { flatten } from '../geometry/sample.js';
import { outlineOf, type Shape } from '../geometry/shape.js';
import type { Pass } from './hand.js';
import type { Fill, Mark } from './kinds.js';
import type { Blocks } from './raster/blocks.js';
import { trackOutline, type Track } from './track.js';
import type { Style } from './types.js';
import type { Wash } from './wash.js';

/** A shape, and where its top left corner is. */
export interface Frame extends Shape {
  x: number;
  y: number;
  /** In place of a `path`: its edge, where the mark is to lie. */
  rim?: Rim;
}

export interface ArrowStrokes {
  shaft: Line[];
  heads: Line[];
  /** A head is shaded in, so its strokes must keep their width. */
  isFilled: boolean;
}

/** What decides where a drawing's edge lies. */
export type Outlined = Pick<Drawing, 'frames' | 'offset'>;

/** The ends of broad passes at `angle` degrees, as far as they show round a middle that begins at `inner`. */
export interface Fringe {
  kind: 'fringe';
  angle: number;
  inner: Outlined;
  /** In thicknesses: how far short of the edge a pass may stop, and how far apart two are. */
  slack: number;
  spacing: number;
}

/** Washes that reach out as far as `outer`, which is `depth` pixels away. Their strokes run at about `angle` degrees. */
export interface Washes {
  kind: 'washes';
  angle: number;
  outer: Outlined;
  depth: number;
}

export type MaskEdge = Fringe | Washes;

/** Everything that decides the marks of one colour on an element. Plain JSON, so it can be sent to a worker. */
export interface Drawing {
  /** One for a block, and one for each line of a phrase. */
  frames: Frame[];
  mark: Mark;
  /** If set, the drawing is this fill of the mark's shape, and not the mark. */
  fill?: Fill;
  /** If set, the drawing is this, along the first frame's edge. */
  maskEdge?: MaskEdge;
  /** If set, the drawing is this arrow, and its one frame is only a box round that. */
  arrow?: ArrowStrokes;
  /** How far outside each side of a frame the mark lies. */
  offset: Insets;
  /** Whether to draw the top, right, bottom and left. */
  sides: boolean[];
  rightToLeft: boolean;
  /** Text runs down the page. */
  vertical: boolean;
  /** The frames are level lines of text, and show nothing but their letters. */
  isText: boolean;
  style: Style;
}

/** Where a brush is to go. */
export interface Course {
  tracks: Track[];
  style: Style;
  /** The tracks are the rim of a pool of colour. */
  isWash?: boolean;
  /** In place of tracks. */
  blocks?: Blocks;
  /** Where the same brush goes afterwards, in another manner. */
  next?: Course;
}

/** Where a brush went. It has no colour and no resolution. */
export interface Picture {
  passes: Pass[];
  style: Style;
  wash?: Wash;
  blocks?: Blocks;
}

export const outward = (offset: Insets): Insets => offset.map((length) => -length);

/** What the track round the first frame encloses, under the even-odd rule. */
export const ringsInside = ({ frames: [frame], offset }: Outlined): Point[][] =>
  (frame.rim?.area ?? [outlineOf(frame, outward(offset), true)]).map((outline) => outline.flatMap(flatten));

/** The tracks along the given sides of `outline`, which is the frame's edge. */
export const tracksAlong = (
  outline: Outline,
  frame: Frame,
  { rightToLeft }: Drawing,
  sides: readonly boolean[],
): Track[] =>
  trackOutline(
    frame.x || frame.y ? mapPoints(outline, ([x, y]) => [x + frame.x, y + frame.y]) : outline,
    sides,
    rightToLeft,
  );
