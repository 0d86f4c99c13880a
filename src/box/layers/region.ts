import type { Insets } from '../../geometry/box.js';
import { mapPoints, type Outline } from '../../geometry/outline.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { negate, px } from '../css.js';
import type { BoxStyle, Styles } from '../style.js';
import type { Layer } from '../tier.js';

/** An area of a layer, bounded by offsets of the shape. It is plain JSON, so it can be sent to a worklet. */
export interface Region {
  /** One offset gives its inside, and two the ring between them. */
  edges: Insets[];
  /** Take the rest of the layer instead. */
  outside?: boolean;
  /** Radii grow as a box shadow's do. */
  spread?: boolean;
  /** How far the layer reaches beyond the element on every side. */
  margin?: number;
}

/** Gives the declarations that confine a layer to a region. This is all that the layered tiers differ in. */
export type Confine = (region: Region) => string;

/**
 * How far paint must reach past its region. Browsers round a box and its clip to pixels separately, and where
 * they disagree, a hairline border painted only to the box's edge would vanish.
 */
export const BLEED = 1;

export const even = (inset: number): Insets => [inset, inset, inset, inset];

export const grow = (insets: Insets, by: number): Insets => insets.map((inset) => inset + by);

/** How many times its own width an outward offset may reach. Beyond 4, a polygon's sharp point is joined round. */
export const mitreOf = ({ points }: Shape): number => (points ? 4 : 1);

export const rectangle = (left: number, top: number, right: number, bottom: number): Outline => [
  [[left, top]],
  [[right, top]],
  [[right, bottom]],
  [[left, bottom]],
];

/** The outlines that give a region under the even-odd rule, from the layer's top left. */
export function regionOutlines(shape: Shape, { edges, outside, spread, margin = 0 }: Region): Outline[] {
  const outlines = edges.map((insets) =>
    mapPoints(outlineOf(shape, insets, spread), ([x, y]) => [x + margin, y + margin]),
  );
  return outside
    ? [...outlines, rectangle(0, 0, shape.width + 2 * margin, shape.height + 2 * margin)]
    : outlines;
}

/** Holds layers over the element's border box. What hangs out of it makes no scrollbars. */
export const borderBoxLayer = ({ widths }: BoxStyle, children: Layer[]): Layer => ({
  css: `inset:${px(...negate(widths))};contain:layout`,
  children,
});

/**
 * For layers that reach far out of a frame. When a link round the element changes its underline, Firefox forgets
 * that a frame contains its absolutely positioned children, and makes scrollbars. One in flow it does not forget.
 */
export const inFlow = (children: Layer[]): Layer[] => [
  { css: 'position:relative;width:100%;height:100%', children },
];

/** Layers are placed against the element, so it cannot be static. */
export const positioned = ({ styles }: BoxStyle): Styles =>
  styles.position === 'static' ? { position: 'relative' } : {};
