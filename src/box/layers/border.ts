import { type Insets, vertices } from '../../geometry/box.js';
import { dashes, type Pattern } from '../../geometry/dashes.js';
import { mapPoints, type Outline } from '../../geometry/outline.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { around } from '../../geometry/vector.js';
import { fixedClip } from '../clip/clip.js';
import { negate, px, snap } from '../css.js';
import type { Line, BoxStyle } from '../style.js';
import type { Layer } from '../tier.js';
import { BLEED, type Confine, even, mitreOf } from './region.js';

/** A border or an outline: four lines, running inward from `start` pixels inside the edge. */
interface Ring {
  lines: Line[];
  start: number;
  margin: number;
  dash?: number[];
}

/** The stripes of each style, outer first, as `[from, to]` across its width. A third item shades one half of the box. */
const STRIPES: Record<string, [number, number, ('near' | 'far')?][] | undefined> = {
  double: [
    [0, 1 / 3],
    [2 / 3, 1],
  ],
  inset: [[0, 1, 'near']],
  outset: [[0, 1, 'far']],
  groove: [
    [0, 0.5, 'near'],
    [0.5, 1, 'far'],
  ],
  ridge: [
    [0, 0.5, 'far'],
    [0.5, 1, 'near'],
  ],
};

/** Chromium's proportions. */
const PATTERNS: Record<string, ((width: number) => Pattern) | undefined> = {
  dashed: (width) => ({ lengths: width < 3 ? [3 * width, 2 * width] : [2 * width, width], close: 'gaps' }),
  dotted: (width) => ({ lengths: [width, width], close: 'gaps', dots: width > 3 }),
};

/** As Chromium does, moves the colour's strongest channel a third of the range down or up. */
function shaded(color: string, dark: boolean): string {
  const times = `clamp(0,max(r,g,b) ${dark ? '-' : '+'} 84,255)/max(r,g,b,1)`;
  return `background:rgb(from ${color} calc(r*${times}) calc(g*${times}) calc(b*${times})/alpha);`;
}

const isShaded = (style: string): boolean => Boolean(STRIPES[style]?.[0][2]);

/** The part of the box that belongs to each side, split along the mitres. */
function wedges(shape: Shape, widths: Insets, start: number): Outline[] {
  const [width, height] = [shape.width - 2 * start, shape.height - 2 * start];
  const depth = Math.min(width / (widths[1] + widths[3]), height / (widths[0] + widths[2]));
  const [outer, inner] = [-BLEED, depth].map((times) =>
    vertices(
      shape,
      widths.map((side) => start + side * times),
    ),
  );
  return widths.map((_, i) => [[outer[i]], [around(outer, i + 1)], [around(inner, i + 1)], [inner[i]]]);
}

function ringLayers({ lines, start, margin, dash }: Ring, shape: Shape, confine: Confine): Layer[] {
  const widths = lines.map(({ width }) => width);
  // Stripes start on whole pixels, as the browser's own do.
  const across = (share: number): Insets =>
    widths.map((width) => start + (share % 1 ? snap(width * share) : width * share));
  const clip = (outlines: Outline[]): string =>
    fixedClip(
      outlines.map((outline) => mapPoints(outline, ([x, y]) => [x + margin, y + margin])),
      'nonzero',
    );

  function sideLayers({ width, style, color }: Line, side: number): Layer[] {
    const pattern = dash ? { lengths: dash, close: 'all' as const } : PATTERNS[style]?.(width);
    const stripes = (style === 'double' && width < 3 ? undefined : STRIPES[style]) ?? [[0, 1]];
    return stripes.map(([from, to, shade]) => {
      const paint = `background:${color};${shade ? shaded(color, shade === (side % 3 ? 'far' : 'near')) : ''}`;
      const band = confine({ edges: [across(from), across(to)], margin });
      if (!pattern) return { css: paint + band };
      const middle = outlineOf(
        shape,
        widths.map((width) => start + width / 2),
      );
      return { css: band, children: [{ css: paint + clip(dashes(middle, Math.max(...widths), pattern)) }] };
    });
  }

  // Sides that look alike are drawn as one, so that no seam runs between them.
  const groups = new Map<string, number[]>();
  lines.forEach(({ width, style, color }, side) => {
    const key = [style, color, PATTERNS[style] && width, isShaded(style) && side % 3 === 0].join();
    if (width) groups.set(key, [...(groups.get(key) ?? []), side]);
  });
  const parts = wedges(shape, widths, start);
  const layers = [...groups.values()].flatMap((sides) => {
    const children = sideLayers(lines[sides[0]], sides[0]);
    return groups.size > 1 ? [{ css: clip(sides.map((side) => parts[side])), children }] : children;
  });
  return layers.map((layer) => ({ ...layer, css: `inset:${px(-margin)};${layer.css}` }));
}

export function borderLayers({ border, options }: BoxStyle, shape: Shape, confine: Confine): Layer[] {
  const { borderGradient: color, borderDash } = options;
  const lines = border.map((line) =>
    color ? { ...line, color, style: isShaded(line.style) ? 'solid' : line.style } : line,
  );
  return ringLayers({ lines, start: 0, margin: BLEED, dash: borderDash }, shape, confine);
}

/** The author's `border-image`, which is square in any browser, but must come in front of the background. */
export const borderImageLayer = ({ widths, styles }: BoxStyle): Layer => ({
  css:
    `inset:${px(...negate(widths))};border:solid;border-width:${px(...widths)};` +
    `border-image:inherit;border-image-source:${styles['border-image-source']}`,
});

export function outlineLayers(
  outline: NonNullable<BoxStyle['outline']>,
  shape: Shape,
  confine: Confine,
): Layer[] {
  const { offset, color } = outline;
  // The browser's own focus ring: two pixels of colour, with a white edge that shows on dark pages.
  const rings: [Line, number][] =
    outline.style === 'auto'
      ? [
          [{ width: 3, style: 'solid', color: '#fff' }, -offset - 2],
          [{ width: 2, style: 'solid', color }, -offset - 1],
        ]
      : [[outline, -offset - outline.width]];
  return rings.flatMap(([line, start]) => {
    const margin = Math.ceil(Math.max(0, -start)) * mitreOf(shape) + BLEED;
    const lines = even(0).map(() => line);
    return ringLayers({ lines, start, margin }, shape, confine);
  });
}
