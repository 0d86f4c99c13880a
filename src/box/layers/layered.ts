// The last resort: the element stops painting its own background, border, shadow and outline, and layers in its
// shadow root paint them along the curve. It must then be positioned, and a stacking context.
import type { Shape } from '../../geometry/shape.js';
import type { BoxImage } from '../bitmap/draw.js';
import { clipArea } from '../clip/clip.js';
import { negate, px } from '../css.js';
import { NO_IMAGE, borderParts, hideOutline, outlineParts } from '../parts/border.js';
import { even, type Part } from '../parts/part.js';
import { shadowParts } from '../parts/shadow.js';
import { nearestRadius } from '../radius/radius.js';
import { type BoxStyle, type Declarations, positioned } from '../style.js';
import { type Layer, type Paint } from '../tier.js';
import { backgroundLayers, passBackground } from './background.js';
import { clipContent } from './content.js';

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
const inFlow = (children: Layer[]): Layer[] => [
  { css: 'position:relative;width:100%;height:100%', children },
];

/** The worklet draws the area, as a mask. */
const maskArea: Confine = (part, shape, style, margin) => {
  if (!part.region) return clipArea(part, shape, style, margin);
  const image: BoxImage = {
    shape,
    margin,
    filled: true,
    parts: [{ region: part.region, fill: '#000', margin }],
  };
  return { css: `mask:paint(squircle-parts);--squircle-parts:${JSON.stringify(image)};` };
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

/** The author's `border-image`, which is square in any browser, but must come in front of the background. */
const borderImageLayer = ({ widths, borderImage }: BoxStyle): Layer => ({
  css:
    `inset:${px(...negate(widths))};border:solid;border-width:${px(...widths)};` +
    `border-image:inherit;border-image-source:${borderImage}`,
});

/** Takes the pointer within the shape. It is clipped in every tier, as a mask does not stop the pointer. */
function targetLayer(style: BoxStyle, shape: Shape): Layer {
  const clip = clipArea({ region: { edges: [even(0)] } }, shape, style, 0);
  return {
    ...clip,
    css: `${clip.css}${borderBoxLayer(style).css};pointer-events:${style.details!.pointable ? 'auto' : 'inherit'}`,
  };
}

/** What inherits the element's background or border must not inherit how they are hidden. */
const FOR_HEIRS =
  'slot,:host::before,:host::after{background-clip:border-box!important;border-image:none!important}';

export function layered(style: BoxStyle, shape: Shape, masks?: boolean): Paint {
  const confine = masks ? maskArea : clipArea;
  const layersOf = (parts: Part[]): Layer[] => partLayers(parts, shape, style, confine);
  const image = !style.fancy && style.borderImage;
  const backgrounds = backgroundLayers(style, shape, confine);
  // The element is a box to the pointer, so for a polygon it stands aside and a layer is hit instead.
  const aside = shape.points && style.details!.pointable;

  const force: Declarations = {
    ...positioned(style),
    ...nearestRadius(style, shape),
    ...hideOutline(style),
    // Isolation would flatten what has depth.
    ...(!style.details!.deep && { isolation: 'isolate' }),
  };
  // `content-box` is cheaper under an opaque colour, but Firefox does not report an animation that fades one.
  // On paper `text` clips nothing, so there the layers get a copy of the background, and the element none.
  if (backgrounds.length)
    Object.assign(force, style.printing ? { background: 'none' } : { 'background-clip': 'text' });
  if (style.background.backdrop) force['backdrop-filter'] = force['-webkit-backdrop-filter'] = 'none';
  if (style.widths.some(Boolean) || image) force['border-image-source'] = NO_IMAGE;
  if (style.shadows.length) force['box-shadow'] = 'none';
  if (aside) force['pointer-events'] = 'none';

  const behind = layersOf(shadowParts(style, shape, false));
  const { css, children } = borderBoxLayer(style, [
    ...(behind.length ? [{ css: 'contain:layout', children: inFlow(behind) }] : []),
    ...backgrounds,
    ...layersOf([...shadowParts(style, shape, true), ...(image ? [] : borderParts(style, shape))]),
  ]);
  const under = [
    { css: passBackground(style) + css, children },
    ...(image ? [borderImageLayer(style)] : []),
    ...(shape.points ? [targetLayer(style, shape)] : []),
  ];
  const over = style.outline ? [borderBoxLayer(style, inFlow(layersOf(outlineParts(style, shape))))] : [];
  const rules = (style.inherited ? FOR_HEIRS : '') + (aside ? 'slot{pointer-events:auto}' : '');
  const paint = { force, under, over, rules, oneSize: isOneSize([...under, ...over]) };
  return style.clips ? clipContent(style, shape.body ?? shape, paint) : paint;
}
