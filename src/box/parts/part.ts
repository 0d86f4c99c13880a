// Shadows, borders and outlines are described once, as parts. A bitmap, a worklet and layers each show the same parts.
import type { Insets } from '../../geometry/box.js';
import { mapPoints, type Outline, type Point } from '../../geometry/outline.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';

/** An area bounded by offsets of the shape. */
export interface Region {
  /** One offset gives its inside, and two the ring between them. */
  edges: Insets[];
  /** Take the rest instead. */
  outside?: boolean;
  /** Radii grow as a box shadow's do. */
  spread?: boolean;
}

/** Paint within an area. It is plain JSON, so it can be sent to a worklet. */
export interface Part {
  /** An area that follows the box's size. */
  region?: Region;
  /** Or one that suits this size only, under the nonzero rule. */
  outlines?: Outline[];
  /** A colour. Only layers take a gradient. */
  fill?: string;
  /** As a `box-shadow`'s. */
  blur?: number;
  shift?: Point;
  /** Painted within this part's area. */
  children?: Part[];
  /** How far it reaches beyond the box on every side. Its children reach as far. */
  margin?: number;
}

/**
 * How far paint must reach past its region. Browsers round a box and its clip to pixels separately, and where
 * they disagree, a hairline border painted only to the box's edge would vanish.
 */
export const BLEED = 1;

export const even = (inset: number): Insets => [inset, inset, inset, inset];

export const grow = (insets: Insets, by: number): Insets => insets.map((inset) => inset + by);

/** How many times its own width an outward offset may reach. Beyond 4, a polygon's sharp point is joined round. */
export const mitreOf = ({ points }: Shape): number => (points ? 4 : 1);

/** It runs anticlockwise, so that any other outline is a hole in it under either rule. */
export const rectangle = ({ width, height }: Shape, margin: number): Outline => [
  [[-margin, -margin]],
  [[-margin, height + margin]],
  [[width + margin, height + margin]],
  [[width + margin, -margin]],
];

/** A part's area, from the top left of its margin. That of a region is under the even-odd rule. */
export function areaOf({ region, outlines = [] }: Part, shape: Shape, margin: number): Outline[] {
  const edges = region?.edges.map((insets) => outlineOf(shape, insets, region.spread)) ?? outlines;
  return [...edges, ...(region?.outside ? [rectangle(shape, margin)] : [])].map((outline) =>
    mapPoints(outline, ([x, y]) => [x + margin, y + margin]),
  );
}

export const marginOf = (parts: Part[]): number => Math.max(0, ...parts.map(({ margin = 0 }) => margin));
