import type { Box, Insets } from './box.js';
import { offsetBox } from './offset.js';
import type { Outline, Point } from './outline.js';
import { polygonOutline } from './polygon.js';

/** Everything that decides an outline. But for `unevenOffset` it is plain JSON, so it can be sent to a worklet. */
export interface Shape extends Box {
  /** A polygon to use in place of the box. `radii` repeat round its vertices. */
  points?: readonly Point[];
  /** Where the polygon crosses itself, what it winds round twice is outside. */
  evenOdd?: boolean;
  /** Where this shape sticks out of the element, the shape of the element alone. */
  body?: Shape;
  /** How far it sticks out of `body` on each side. */
  outsets?: Insets;
  /** Its offset where the sides move by different amounts, if it has one. A worklet does not get this. */
  unevenOffset?(insets: Insets): Outline | undefined;
}

/** The shape's edge, or that edge moved in by `insets`. Most polygons have no sides to tell apart, and take the largest. */
export function outlineOf(shape: Shape, insets: Insets = [0, 0, 0, 0], spread?: boolean): Outline {
  if (!shape.points) return offsetBox(shape, insets, spread);
  const largest = Math.max(...insets);
  const isUneven = insets.some((inset) => inset < largest);
  return (isUneven && shape.unevenOffset?.(insets)) || polygonOutline(shape.points, shape, largest);
}
