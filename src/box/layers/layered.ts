// The element stops painting its own background, border, shadow and outline, and layers paint them along the curve.
import type { Shape } from '../../geometry/shape.js';
import { clipRegion } from '../clip/clip.js';
import { NO_IMAGE } from '../css.js';
import { plainRadius } from '../radius/fallback.js';
import type { BoxStyle, Styles } from '../style.js';
import type { Layer, Paint } from '../tier.js';
import { backgroundLayers, passBackground } from './background.js';
import { borderImageLayer, borderLayers, outlineLayers } from './border.js';
import { offCircle } from '../radius/circle.js';
import { clipContent } from './content.js';
import { type Confine, even, borderBoxLayer, inFlow, positioned } from './region.js';
import { shadowLayers } from './shadow.js';

/** In pixels. A blurred shadow or a focus ring this near the curve cannot be told from one on it. */
const UNSEEN_ERROR = 0.3;
/** In pixels. Up to here, a real scroll container is worth more than the exact curve. */
const SCROLLER_ERROR = 0.5;

/** Takes the pointer within the shape. It is clipped in every tier, as a mask does not stop the pointer. */
const targetLayer = (boxStyle: BoxStyle, shape: Shape, aside: boolean): Layer => ({
  css: `${borderBoxLayer(boxStyle, []).css};pointer-events:${aside ? 'auto' : 'inherit'};${clipRegion(shape, boxStyle)({ edges: [even(0)] })}`,
});

export function layered(boxStyle: BoxStyle, shape: Shape, confine: Confine): Paint | undefined {
  const { styles, shadows, outline } = boxStyle;
  const error = offCircle(shape);
  const scrolls = /auto|scroll/.test(styles.overflow) && !boxStyle.stroked && !boxStyle.fancy;
  if (boxStyle.inline || (boxStyle.forcedColors && !boxStyle.stroked) || (scrolls && error <= SCROLLER_ERROR))
    return;

  const near = error <= UNSEEN_ERROR && !boxStyle.easing;
  const ownShadow = near && shadows.every(({ blur, inset }) => blur > 1 && !inset);
  const ownOutline = !outline || (near && outline.style === 'auto');
  const bordered = boxStyle.widths.some(Boolean);
  const image = !boxStyle.fancy && styles['border-image-source'] !== 'none';
  const backgrounds = backgroundLayers(boxStyle, confine);
  const content = boxStyle.clips ? clipContent(boxStyle, shape.body ?? shape) : undefined;

  const force: Styles = { ...positioned(boxStyle), ...plainRadius(boxStyle, shape), ...content?.force };
  // `content-box` is cheaper under an opaque colour, but Firefox does not report an animation that fades one.
  if (backgrounds.length) force['background-clip'] = 'text';
  if (/\(/.test(styles['backdrop-filter']))
    force['backdrop-filter'] = force['-webkit-backdrop-filter'] = 'none';
  if (bordered || image) force['border-image-source'] = NO_IMAGE;
  if (!ownShadow && (shadows.length || boxStyle.easing)) force['box-shadow'] = 'none';
  if (!ownOutline) force['outline-color'] = '#0000';
  if (!ownOutline && outline.style === 'auto')
    Object.assign(force, { 'outline-style': 'none', 'outline-width': '0' });
  // The element is a box to the pointer, so for a polygon it stands aside and a layer is hit instead.
  const aside = (styles['pointer-events'] ?? 'none') !== 'none';
  if (aside) force['pointer-events'] = 'none';

  const behind = ownShadow ? [] : shadowLayers(boxStyle, shape, confine, false);
  const { css, children } = borderBoxLayer(boxStyle, [
    ...(behind.length ? [{ css: 'contain:layout', children: inFlow(behind) }] : []),
    ...backgrounds,
    ...shadowLayers(boxStyle, shape, confine, true),
    ...(image ? [] : borderLayers(boxStyle, shape, confine)),
  ]);
  return {
    force,
    suggest: `isolation:isolate;${content?.suggest ?? ''}`,
    under: [
      { css: passBackground(boxStyle) + css, children },
      ...(image ? [borderImageLayer(boxStyle)] : []),
      ...(shape.points ? [targetLayer(boxStyle, shape, aside)] : []),
    ],
    over: ownOutline ? [] : [borderBoxLayer(boxStyle, inFlow(outlineLayers(outline, shape, confine)))],
    content: content?.content,
  };
}
