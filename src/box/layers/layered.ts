// The element stops painting its own background, border, shadow and outline, and layers in its shadow root paint
// them along the curve. It must then be positioned, and a stacking context.
import { isFreeform, type Shape } from '../../geometry/shape.js';
import type { Declarations } from '../../host/declarations.js';
import { NO_SHADOW } from '../blanks.js';
import { clipArea } from '../clip-path.js';
import { negate, px } from '../css.js';
import type { Layer, Paint } from '../paint.js';
import { hideOutline, NO_IMAGE } from '../parts/border.js';
import { even, type Part } from '../parts/part.js';
import { partsFor } from '../parts/parts-for.js';
import { nearestRadius } from '../radius.js';
import { type BoxStyle, positioned } from '../style.js';
import { backgroundLayers, passBackground } from './background.js';
import { clipContent } from './inner-box.js';
import { borderBoxLayer, inFlow, isOneSize, maskArea, partLayers } from './part-layers.js';

/** The author's `border-image`, which is square in any browser, but must come in front of the background. */
const borderImageLayer = ({ widths, borderImage }: BoxStyle): Layer => ({
  css:
    `inset:${px(...negate(widths))};border:solid;border-width:${px(...widths)};` +
    `border-image:inherit;border-image-source:${borderImage}`,
});

/** Takes the pointer within the shape. It is clipped in every tier, as a mask does not stop the pointer. */
function targetLayer(style: BoxStyle, shape: Shape): Layer {
  const whole = style.borderShape ? style.borderShape.areas.whole(shape) : { region: { edges: [even(0)] } };
  const clip = clipArea(whole, shape, style, 0);
  return {
    ...clip,
    css: `${clip.css}${borderBoxLayer(style).css};pointer-events:${style.details!.takesPointer ? 'auto' : 'inherit'}`,
  };
}

/** What inherits the element's background or border must not inherit how they are hidden. */
const FOR_HEIRS =
  'slot,:host::before,:host::after{background-clip:border-box!important;border-image:none!important}';

const CLIPPED_TO_TEXT = { 'background-clip': 'text', '-webkit-background-clip': 'text' };

export function layered(style: BoxStyle, shape: Shape, byWorklet: boolean): Paint {
  const along = partsFor(style);
  const confine = byWorklet ? maskArea : clipArea;
  const layersOf = (parts: Part[]): Layer[] => partLayers(parts, shape, style, confine);
  const image = !style.hasCustomBorder && style.borderImage;
  const backgrounds = backgroundLayers(style, shape, confine);
  // The element is a box to the pointer, so for a polygon it stands aside and a layer is hit instead.
  const aside = isFreeform(shape) && style.details!.takesPointer;

  const forced: Declarations = {
    ...positioned(style),
    ...nearestRadius(style, shape),
    ...hideOutline(style),
    // Isolation would flatten what has depth.
    ...(!style.details!.preserves3d && { isolation: 'isolate' }),
  };
  // `content-box` is cheaper under an opaque colour, but Firefox does not report an animation that fades one.
  // On paper `text` clips nothing, so there the layers get a copy of the background, and the element none.
  if (backgrounds.length) Object.assign(forced, style.printing ? { background: 'none' } : CLIPPED_TO_TEXT);
  if (style.background.backdrop) forced['backdrop-filter'] = forced['-webkit-backdrop-filter'] = 'none';
  if (style.widths.some(Boolean) || image) forced['border-image-source'] = NO_IMAGE;
  if (style.shadows.length) forced['box-shadow'] = NO_SHADOW;
  if (aside) forced['pointer-events'] = 'none';

  const behind = layersOf(along.shadows(style, shape, false));
  const { css, children } = borderBoxLayer(style, [
    ...(behind.length ? [{ css: 'contain:layout', children: inFlow(behind) }] : []),
    ...backgrounds,
    ...layersOf([...along.shadows(style, shape, true), ...(image ? [] : along.border(style, shape))]),
  ]);
  const under = [
    { css: passBackground(style) + css, children },
    ...(image ? [borderImageLayer(style)] : []),
    ...(isFreeform(shape) ? [targetLayer(style, shape)] : []),
  ];
  const over = style.outline ? [borderBoxLayer(style, inFlow(layersOf(along.outline(style, shape))))] : [];
  const rules = (style.hasHeirs ? FOR_HEIRS : '') + (aside ? 'slot{pointer-events:auto}' : '');
  const paint = { forced, under, over, rules, oneSize: isOneSize([...under, ...over]) };
  return style.clips ? clipContent(style, shape.body ?? shape, paint) : paint;
}
