import type { Insets } from '../../geometry/box.js';
import type { Shape } from '../../geometry/shape.js';
import { split } from '../../options/text.js';
import { px } from '../css.js';
import { BLEED, even, grow } from '../parts/part.js';
import type { BoxStyle } from '../style.js';
import type { Layer } from '../paint.js';
import type { Confine } from './part-layers.js';

const EDGES: Record<string, ((style: BoxStyle) => Insets[]) | undefined> = {
  // Under a border that hides it, the background stops short, or it would show as a fringe on the curve.
  'border-box': ({ widths, hasOpaqueBorder }) => [
    widths.map((width) => (hasOpaqueBorder ? Math.min(width / 2, 1) : 0)),
  ],
  'border-area': ({ widths }) => [even(0), widths],
  'padding-box': ({ widths }) => [widths],
  'content-box': ({ widths, padding }) => [padding.map((length, side) => widths[side] + length)],
};

const INHERIT =
  'background:inherit;background-blend-mode:inherit;-webkit-print-color-adjust:inherit;print-color-adjust:inherit;';

/** Lets the layer over the border box pass the element's background on to its layers. It paints none itself: its content box is empty. */
export function passBackground({
  widths: [top, right, bottom, left],
  vertical,
  printing,
  computed,
}: BoxStyle): string {
  const border = vertical ? top + bottom : left + right;
  return `${INHERIT}${printing ? `background:${computed.background};` : ''}background-clip:content-box;padding-inline-start:calc(100% + ${px(border)});`;
}

/**
 * Layers that inherit the element's background, so that it follows hover and transitions with no script.
 * There is one for each run of background layers with the same `background-clip`; in it the others have no image.
 */
export function backgroundLayers(style: BoxStyle, shape: Shape, confine: Confine): Layer[] {
  const { widths, padding } = style;
  const { clips, backdrop } = style.background;
  const sources = split(style.computed['background-image'], ',');
  const within = (css: string, clip: string, edges: Insets[], margin: number): Layer => {
    const area = style.borderShape ? style.borderShape.areas.background(shape, clip) : { region: { edges } };
    const layer = confine(area, shape, style, margin);
    return { ...layer, css: css + layer.css };
  };
  let run = 0;
  const runs = clips.map((clip, i) => (run += Number(clip !== clips[i - 1])));
  // A wider border would move an image that is placed against it. A path may leave the box, and the background does not.
  const margin = style.details!.borderOrigin || shape.path ? 0 : BLEED;
  const box =
    `inset:${px(-margin)};border:solid #0000;border-width:${px(...grow(widths, margin))};` +
    `padding:${px(...padding)};${INHERIT}background-clip:border-box;`;

  const layers = clips.flatMap((clip, i) => {
    const edges = runs[i] !== runs[i - 1] && EDGES[clip]?.(style);
    const images =
      run > 1 ? `background-image:${runs.map((other, j) => (other === runs[i] ? sources[j] : 'none'))};` : '';
    const color = runs[i] < run ? 'background-color:#0000;' : '';
    return edges ? within(box + images + color, clip, edges, margin) : [];
  });
  if (backdrop) {
    // WebKitGTK takes later siblings for part of the backdrop, and would show a translucent colour twice.
    if (clips.at(-1) !== 'border-box') layers.push(within('', 'border-box', [even(0)], 0));
    layers.at(-1)!.css += `backdrop-filter:${backdrop};-webkit-backdrop-filter:${backdrop};`;
  }
  return layers.reverse();
}
