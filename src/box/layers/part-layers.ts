// The parts of a box as layers: empty elements that each paint one area.
import type { Shape } from '../../geometry/shape.js';
import type { BoxImage } from '../bitmap/draw.js';
import { clipArea } from '../clip-path.js';
import { negate, px } from '../css.js';
import type { Layer } from '../paint.js';
import type { Part } from '../parts/part.js';
import type { BoxStyle } from '../style.js';

/** Confines a layer that reaches `margin` past the box to a part's area. This is all that the tiers' layers differ in. */
export type Confine = (part: Part, shape: Shape, style: BoxStyle, margin: number) => Layer;

/** Holds layers over the element's border box. What hangs out of it makes no scrollbars. */
export const borderBoxLayer = ({ widths }: BoxStyle, children: Layer[] = []): Layer => ({
  css: `inset:${px(...negate(widths))};contain:layout`,
  children,
});

/**
 * For layers that reach far out of the border box. When a link round the element changes its underline, Firefox
 * forgets that a layer contains its absolutely positioned children, and makes scrollbars. One in flow it does not forget.
 */
export const inFlow = (children: Layer[]): Layer[] => [
  { css: 'position:relative;width:100%;height:100%', children },
];

/** The worklet draws the area, as a mask. */
export const maskArea: Confine = (part, shape, style, margin) => {
  if (!part.region) return clipArea(part, shape, style, margin);
  const image: BoxImage = {
    shape,
    margin,
    paintsMiddle: true,
    parts: [{ region: part.region, fill: '#000', margin }],
  };
  return { css: `-webkit-mask:paint(squircle-parts);--squircle-parts:${JSON.stringify(image)};` };
};

export function partLayers(parts: Part[], shape: Shape, style: BoxStyle, confine: Confine): Layer[] {
  function toLayer(part: Part, margin: number): Layer {
    const { fill, blur, shift: [x, y] = [0, 0], margin: own = 0, children } = part;
    const layer = {
      ...confine(part, shape, style, margin),
      children: children?.map((child) => toLayer(child, margin)),
    };
    const place = `inset:${px(y - own, -x - own, -y - own, x - own)};`;
    if (fill) layer.css += `background:${fill};`;
    return blur
      ? { css: `${place}filter:blur(${px(blur / 2)})`, children: [layer] }
      : { ...layer, css: place + layer.css };
  }
  return parts.map((part) => toLayer(part, part.margin ?? 0));
}

export const isOneSize = (layers: Layer[] = []): boolean =>
  layers.some(({ oneSize, children }) => oneSize || isOneSize(children));
