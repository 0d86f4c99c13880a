import type { Insets } from '../../geometry/box.js';
import { dashes, type Pattern } from '../../geometry/dashes.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { clamp } from '../../geometry/vector.js';
import { snap } from '../css.js';
import type { Declarations } from '../../host/declarations.js';
import type { BoxStyle, Line } from '../style.js';
import { NO_COLOR } from '../blanks.js';
import { BLEED, even, mitreOf, type Part } from './part.js';
import { wedges } from './wedges.js';

/** As a `border-image`, this stops a border from painting while its colour stays the author's to read. */
export const NO_IMAGE = 'linear-gradient(#0000,#0000)';

/** A border or an outline: four lines, running inward from `start` pixels inside the edge. */
interface Ring {
  lines: Line[];
  start: number;
  margin: number;
  dash?: number[];
}

/** Shares of a line's width. It may shade one half of the box. */
type Stripe = [from: number, to: number, shade?: 'near' | 'far'];

/** The stripes of each style, outer first. */
const STRIPES: Record<string, Stripe[] | undefined> = {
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
export const PATTERNS: Record<string, ((width: number) => Pattern) | undefined> = {
  dashed: (width) => ({ lengths: width < 3 ? [3 * width, 2 * width] : [2 * width, width], close: 'gaps' }),
  dotted: (width) => ({ lengths: [width, width], close: 'gaps', dots: width > 3 }),
};

/** As Chromium does, moves the colour's strongest channel a third of the range down or up. */
function shaded(color: string, dark: boolean): string {
  const rgb = /^rgba?\((\d+), (\d+), (\d+)(.*)/.exec(color);
  if (!rgb) return `color-mix(in srgb,${color},${dark ? '#000' : '#fff'} 33%)`;
  const channels = rgb.slice(1, 4).map(Number);
  const strongest = Math.max(...channels, 1);
  const times = clamp(strongest + (dark ? -84 : 84), 0, 255) / strongest;
  return `rgb(${channels.map((channel) => channel * times)}${rgb[4]}`;
}

export const stripesOf = ({ style, width }: Line): Stripe[] =>
  (style === 'double' && width < 3 ? undefined : STRIPES[style]) ?? [[0, 1]];

const isShaded = (style: string): boolean => Boolean(STRIPES[style]?.[0][2]);

function ringParts({ lines, start, margin, dash }: Ring, shape: Shape): Part[] {
  const widths = lines.map(({ width }) => width);
  // Stripes start on whole pixels, as the browser's own do.
  const across = (share: number): Insets =>
    widths.map((width) => start + (share % 1 ? snap(width * share) : width * share));

  function sideParts(line: Line, side: number): Part[] {
    const { width, style, color } = line;
    const pattern = dash ? { lengths: dash, close: 'all' as const } : PATTERNS[style]?.(width);
    return stripesOf(line).map(([from, to, shade]) => {
      const fill = shade ? shaded(color, shade === (side % 3 ? 'far' : 'near')) : color;
      const region = { edges: [across(from), across(to)] };
      if (!pattern) return { region, fill };
      const middle = outlineOf(
        shape,
        widths.map((width) => start + width / 2),
      );
      return { region, children: [{ fill, outlines: dashes(middle, Math.max(...widths), pattern) }] };
    });
  }

  // Sides that look alike are drawn as one, so that no seam runs between them.
  const groups = new Map<string, number[]>();
  lines.forEach(({ width, style, color }, side) => {
    const key = [style, color, PATTERNS[style] && width, isShaded(style) && side % 3 === 0].join();
    if (width) groups.set(key, [...(groups.get(key) ?? []), side]);
  });
  const parts = [...groups.values()].flatMap((sides): Part[] => {
    const children = sideParts(lines[sides[0]], sides[0]);
    if (groups.size < 2) return children;
    return [{ outlines: wedges(shape, widths, start).filter((_, side) => sides.includes(side)), children }];
  });
  return parts.map((part) => ({ ...part, margin }));
}

/** Whether a border or outline has dashes or dots, which are fitted to one size. */
export const isDashed = ({ border, outline, options }: BoxStyle): boolean =>
  Boolean(options.borderDash) || [...border, outline].some((line) => line?.width && line.style in PATTERNS);

export function borderParts({ border, options }: BoxStyle, shape: Shape): Part[] {
  const { borderGradient: color, borderDash } = options;
  const lines = border.map((line) =>
    color ? { ...line, color, style: isShaded(line.style) ? 'solid' : line.style } : line,
  );
  return ringParts({ lines, start: 0, margin: BLEED, dash: borderDash }, shape);
}

/** The lines of the element's outline, each with how far inside the edge it starts. */
export function outlineRings({ outline }: BoxStyle): [line: Line, start: number][] {
  if (!outline) return [];
  const { offset, color } = outline;
  if (outline.style !== 'auto') return [[outline, -offset - outline.width]];
  // The browser's own focus ring: two pixels of colour, with a white edge that shows on dark pages.
  return [
    [{ width: 3, style: 'solid', color: '#fff' }, -offset - 2],
    [{ width: 2, style: 'solid', color }, -offset - 1],
  ];
}

export function outlineParts(style: BoxStyle, shape: Shape): Part[] {
  return outlineRings(style).flatMap(([line, start]) => {
    const margin = Math.ceil(Math.max(0, -start)) * mitreOf(shape) + BLEED;
    return ringParts({ lines: even(0).map(() => line), start, margin }, shape);
  });
}

/** Stops the element painting its own outline. The browser's ring takes no colour. */
export const hideOutline = ({ outline }: BoxStyle): Declarations =>
  outline
    ? {
        'outline-color': NO_COLOR,
        ...(outline.style === 'auto' && { 'outline-style': 'none', 'outline-width': '0' }),
      }
    : {};
