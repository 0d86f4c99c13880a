import type { Outline, Point } from '../outline.js';

/** A line that is drawn without lifting the pen. It may run either way, and cross itself. */
export interface Subpath {
  outline: Outline;
  /** An open one is filled as if it were closed, but has no line from its end to its start. */
  closed: boolean;
}

export interface Path {
  subpaths: Subpath[];
  /** What it winds round twice is outside. */
  evenOdd: boolean;
}

/** A `border-shape` at one size. The border lies between two paths, or is a line of `width` along the only one. */
export interface BorderPath {
  outer: Path;
  inner?: Path;
  width: number;
}

/** A closed polyline. Its last point is not its first again. */
export type Ring = Point[];

/** The outside of a `border-shape`, as a brush or an arrow takes it. */
export interface Rim {
  /** What a stroke follows. */
  lines: Subpath[];
  /** What a fill covers, under either rule. */
  area: Outline[];
}
