import type { Shape } from '../../geometry/shape.js';
import { px } from '../css.js';
import { isOpaque, type BoxStyle, type Shadow } from '../style.js';
import type { Layer } from '../tier.js';
import { type Confine, even, grow, mitreOf } from './region.js';

/** How far a shadow's ink reaches from the edge that casts it. A blur fades out at three times its σ. */
export const reachOf = ({ x, y, blur, spread }: Shadow, shape: Shape): number =>
  Math.ceil(Math.max(Math.abs(x), Math.abs(y)) + 1.5 * blur + mitreOf(shape) * Math.abs(spread)) + 1;

/** The element's `inset` shadows, or its outer ones: one layer that keeps them on their side of the edge. */
export function shadowLayers(boxStyle: BoxStyle, shape: Shape, confine: Confine, inset: boolean): Layer[] {
  const { widths, styles, walled } = boxStyle;
  const shadows = boxStyle.shadows.filter((shadow) => shadow.inset === inset).reverse();
  if (!shadows.length) return [];
  const margin = Math.max(...shadows.map((shadow) => reachOf(shadow, shape)));

  const children = shadows.map(({ color, x, y, blur, spread }) => {
    const edges = [inset ? grow(widths, spread) : even(-spread)];
    const ink = `background:${color};${confine({ edges, margin, outside: inset, spread: true })}`;
    const shift = `inset:${px(y, -x, -y, x)};`;
    return blur
      ? { css: `${shift}filter:blur(${px(blur / 2)})`, children: [{ css: ink }] }
      : { css: shift + ink };
  });

  // Two anti-aliased edges that meet leave a seam, so the shadow runs on under whatever would hide it.
  const backed = isOpaque(styles['background-color']) && styles['background-clip'].endsWith('border-box');
  const edges = [inset ? grow(widths, walled ? -0.5 : 0) : even(walled || backed ? 0.5 : 0)];
  return [{ css: `inset:${px(-margin)};${confine({ edges, margin, outside: !inset })}`, children }];
}
