import type { Shape } from '../../geometry/shape.js';
import type { BoxStyle, Shadow } from '../style.js';
import { even, grow, mitreOf, type Part } from './part.js';

/** How far a shadow's ink reaches from the edge that casts it. A blur fades out at three times its σ. */
const reachOf = ({ x, y, blur, spread }: Shadow, shape: Shape): number =>
  Math.ceil(Math.max(Math.abs(x), Math.abs(y)) + 1.5 * blur + mitreOf(shape) * Math.abs(spread)) + 1;

/** The element's `inset` shadows, or its outer ones: one part that keeps them on their side of the edge. */
export function shadowParts(style: BoxStyle, shape: Shape, inset: boolean): Part[] {
  const { widths, background, hasOpaqueBorder } = style;
  const shadows = style.shadows.filter((shadow) => shadow.inset === inset).reverse();
  if (!shadows.length) return [];
  const children = shadows.map(({ color, x, y, blur, spread }): Part => ({
    region: { edges: [inset ? grow(widths, spread) : even(-spread)], outside: inset, spread: true },
    fill: color,
    blur,
    shift: [x, y],
  }));

  // Two anti-aliased edges that meet leave a seam, so the shadow runs on under whatever would hide it.
  const backed = background.opaque && background.clips.at(-1) === 'border-box';
  const edges = [
    inset ? grow(widths, hasOpaqueBorder ? -0.5 : 0) : even(hasOpaqueBorder || backed ? 0.5 : 0),
  ];
  const margin = Math.max(...shadows.map((shadow) => reachOf(shadow, shape)));
  return [{ region: { edges, outside: !inset }, margin, children }];
}
