// The element stops painting its own background, border, shadow and outline, and layers paint them along the curve.
import type { Shape } from '../../geometry/shape.js';
import { clipRegion } from '../clippath/clip.js';
import { NO_IMAGE } from '../css.js';
import { plainRadius } from '../fallback/fallback.js';
import type { Look, Styles } from '../look.js';
import type { Layer, Paint } from '../tier.js';
import { backgroundLayers, passBackground } from './background.js';
import { borderImageLayer, borderLayers, outlineLayers } from './border.js';
import { offCircle } from './circle.js';
import { clipContent } from './content.js';
import { type Confine, even, frame, inFlow, positioned } from './region.js';
import { shadowLayers } from './shadow.js';

/** In pixels. A blurred shadow or a focus ring this near the curve cannot be told from one on it. */
const UNSEEN_ERROR = 0.3;
/** In pixels. Up to here, a real scroll container is worth more than the exact curve. */
const SCROLLER_ERROR = 0.5;

/** Takes the pointer within the shape. It is clipped in every tier, as a mask does not stop the pointer. */
const targetLayer = (look: Look, shape: Shape, aside: boolean): Layer => ({
  css: `${frame(look, []).css};pointer-events:${aside ? 'auto' : 'inherit'};${clipRegion(shape, look)({ edges: [even(0)] })}`,
});

export function layered(look: Look, shape: Shape, confine: Confine): Paint | undefined {
  const { styles, shadows, outline } = look;
  const error = offCircle(shape);
  const scrolls = /auto|scroll/.test(styles.overflow) && !look.stroked && !look.fancy;
  if (look.inline || (look.forcedColors && !look.stroked) || (scrolls && error <= SCROLLER_ERROR)) return;

  const near = error <= UNSEEN_ERROR && !look.easing;
  const ownShadow = near && shadows.every(({ blur, inset }) => blur > 1 && !inset);
  const ownOutline = !outline || (near && outline.style === 'auto');
  const bordered = look.widths.some(Boolean);
  const image = !look.fancy && styles['border-image-source'] !== 'none';
  const backgrounds = backgroundLayers(look, confine);
  const content = look.clips ? clipContent(look, shape.body ?? shape) : undefined;

  const force: Styles = { ...positioned(look), ...plainRadius(look, shape), ...content?.force };
  // `content-box` is cheaper under an opaque colour, but Firefox does not report an animation that fades one.
  if (backgrounds.length) force['background-clip'] = 'text';
  if (/\(/.test(styles['backdrop-filter']))
    force['backdrop-filter'] = force['-webkit-backdrop-filter'] = 'none';
  if (bordered || image) force['border-image-source'] = NO_IMAGE;
  if (!ownShadow && (shadows.length || look.easing)) force['box-shadow'] = 'none';
  if (!ownOutline) force['outline-color'] = '#0000';
  if (!ownOutline && outline.style === 'auto')
    Object.assign(force, { 'outline-style': 'none', 'outline-width': '0' });
  // The element is a box to the pointer, so for a polygon it stands aside and a layer is hit instead.
  const aside = (styles['pointer-events'] ?? 'none') !== 'none';
  if (aside) force['pointer-events'] = 'none';

  const behind = ownShadow ? [] : shadowLayers(look, shape, confine, false);
  const { css, children } = frame(look, [
    ...(behind.length ? [{ css: 'contain:layout', children: inFlow(behind) }] : []),
    ...backgrounds,
    ...shadowLayers(look, shape, confine, true),
    ...(image ? [] : borderLayers(look, shape, confine)),
  ]);
  return {
    force,
    suggest: `isolation:isolate;${content?.suggest ?? ''}`,
    under: [
      { css: passBackground(look) + css, children },
      ...(image ? [borderImageLayer(look)] : []),
      ...(shape.points ? [targetLayer(look, shape, aside)] : []),
    ],
    over: ownOutline ? [] : [frame(look, inFlow(outlineLayers(outline, shape, confine)))],
    content: content?.content,
  };
}
