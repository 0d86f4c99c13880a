import type { Insets } from '../../geometry/box.js';
import { split } from '../../options/text.js';
import { isVertical, px, sidesOf } from '../css.js';
import type { BoxStyle } from '../style.js';
import type { Layer } from '../tier.js';
import { BLEED, type Confine, even, grow } from './region.js';

const EDGES: Record<string, ((boxStyle: BoxStyle) => Insets[]) | undefined> = {
  // Under a border that hides it, the background stops short, or it would show as a fringe on the curve.
  'border-box': ({ widths, walled }) => [widths.map((width) => (walled ? Math.min(width / 2, 1) : 0))],
  'border-area': ({ widths }) => [even(0), widths],
  'padding-box': ({ widths }) => [widths],
  'content-box': ({ widths, styles }) => [
    sidesOf(styles.padding).map((padding, side) => widths[side] + padding),
  ],
};

const INHERIT = 'background:inherit;background-blend-mode:inherit;print-color-adjust:inherit;';

/** Lets a frame pass the element's background on to its layers. It paints none itself: its content box is empty. */
export function passBackground({ widths: [top, right, bottom, left], styles }: BoxStyle): string {
  const border = isVertical(styles['writing-mode']) ? top + bottom : left + right;
  return `${INHERIT}background-clip:content-box;padding-inline-start:calc(100% + ${px(border)});`;
}

/**
 * Layers that inherit the element's background, so that it follows hover and transitions with no script.
 * There is one for each run of background layers with the same `background-clip`; in it the others have no image.
 */
export function backgroundLayers(boxStyle: BoxStyle, confine: Confine): Layer[] {
  const { styles, widths } = boxStyle;
  const clips = split(styles['background-clip'], ',');
  const sources = split(styles['background-image'] ?? '', ',');
  let run = 0;
  const runs = clips.map((clip, i) => (run += Number(clip !== clips[i - 1])));
  // A wider border would move an image that is placed against it.
  const margin = styles['background-origin'].includes('border') ? 0 : BLEED;
  const box =
    `inset:${px(-margin)};border:solid #0000;border-width:${px(...grow(widths, margin))};` +
    `padding:${styles.padding ?? 0};${INHERIT}background-clip:border-box;`;

  const layers = clips.flatMap((clip, i) => {
    const edges = runs[i] !== runs[i - 1] && EDGES[clip]?.(boxStyle);
    const images =
      run > 1 ? `background-image:${runs.map((other, j) => (other === runs[i] ? sources[j] : 'none'))};` : '';
    const color = runs[i] < run ? 'background-color:#0000;' : '';
    return edges ? { css: box + images + color + confine({ edges, margin }) } : [];
  });
  const filter = styles['backdrop-filter'];
  if (filter.includes('(')) {
    const css = `backdrop-filter:${filter};-webkit-backdrop-filter:${filter};`;
    layers.push({ css: css + confine({ edges: [even(0)] }) });
  }
  return layers.reverse();
}
