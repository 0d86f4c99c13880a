// The parts of a box that has a `border-shape`. Their areas are worked out here, for one size.
import { dashes, type Pattern } from '../../geometry/dashes.js';
import type { Outline } from '../../geometry/outline.js';
import {
  backgroundArea,
  borderArea,
  innerArea,
  outerArea,
  toOutlines,
  without,
} from '../../geometry/paths/border-path.js';
import type { Ring } from '../../geometry/paths/path.js';
import { polylinesOf } from '../../geometry/paths/polylines.js';
import type { Shape } from '../../geometry/shape.js';
import { outlineRings, PATTERNS, stripesOf } from '../parts/border.js';
import { BLEED, type Part, rectangle } from '../parts/part.js';
import { type BoxParts, type BoxStyle, isOpaque, type Line, type PathAreas } from '../style.js';
import { FARTHEST_PAINT, overhangOf } from './place.js';

/** In pixels. Two anti-aliased edges that meet leave a seam, so one runs this far under whatever would hide it. */
const UNDERLAP = 0.25;

const marginFor = (area: Ring[], shape: Shape, extra = 0): number =>
  Math.min(Math.ceil(overhangOf(area.flat(), shape) + extra) + BLEED, FARTHEST_PAINT);

const lineOf = (style: BoxStyle): Line => style.border[style.borderShape!.sideOf(style.border)];

function hasOpaqueBorder(style: BoxStyle, { path }: Shape): boolean {
  const { width, color } = lineOf(style);
  return Boolean(width || path!.inner) && isOpaque(color) && !style.hasCustomBorder;
}

/** Paints an area: all of it, or only dashes of `width` along some rings. */
function filled(
  area: Ring[],
  fill: string,
  shape: Shape,
  dashed?: [along: Ring[], width: number, Pattern],
): Part {
  const part = { outlines: toOutlines(area), margin: marginFor(area, shape) };
  if (!dashed) return { ...part, fill };
  const [along, width, pattern] = dashed;
  const outlines = toOutlines(along).flatMap((outline) => dashes(outline, width, pattern));
  return { ...part, children: [{ fill, outlines }] };
}

/** It is solid whatever its style, as CSS has it. Only the options give it dashes or a gradient. */
function border(style: BoxStyle, shape: Shape): Part[] {
  const path = shape.path!;
  const { borderGradient, borderDash } = style.options;
  const area = borderArea(path);
  if (!area.length) return [];
  const fill = borderGradient ?? lineOf(style).color;
  if (!borderDash || path.inner) return [filled(area, fill, shape)];
  const along = polylinesOf(path.outer).map(({ points }) => points);
  return [filled(area, fill, shape, [along, path.width, { lengths: borderDash, close: 'all' }])];
}

function outline(style: BoxStyle, shape: Shape): Part[] {
  return outlineRings(style).flatMap(([line, start]) => {
    const across = (share: number): Ring[] => outerArea(shape.path!, -start - share * line.width);
    const pattern = PATTERNS[line.style]?.(line.width);
    return stripesOf(line).map(([from, to]) =>
      filled(
        without(across(from), across(to)),
        line.color,
        shape,
        pattern && [across(0.5), line.width, pattern],
      ),
    );
  });
}

function shadows(style: BoxStyle, shape: Shape, inset: boolean): Part[] {
  const path = shape.path!;
  const cast = style.shadows
    .filter((shadow) => shadow.inset === inset)
    .reverse()
    .map((shadow) => ({
      ...shadow,
      area: inset ? innerArea(path, -shadow.spread) : outerArea(path, shadow.spread),
    }));
  if (!cast.length) return [];

  const isBacked = !inset && !path.inner && !path.width && style.background.opaque;
  const underlap = isBacked || hasOpaqueBorder(style, shape) ? UNDERLAP : 0;
  const edge = inset ? innerArea(path, underlap) : outerArea(path, -underlap);
  const margin = Math.max(
    ...cast.map(({ area, x, y, blur }) =>
      marginFor([...area, ...edge], shape, Math.max(Math.abs(x), Math.abs(y)) + 1.5 * blur),
    ),
  );
  const sideOf = (area: Ring[], isOutside: boolean): Outline[] =>
    isOutside ? [...toOutlines(area), rectangle(shape, margin)] : toOutlines(area);
  const children = cast.map(({ area, color, x, y, blur }): Part => ({
    outlines: sideOf(area, inset),
    fill: color,
    blur,
    shift: [x, y],
  }));
  return [{ outlines: sideOf(edge, !inset), margin, children }];
}

export const parts: BoxParts = { border, outline, shadows };

export const areas: PathAreas = {
  whole: ({ path }) => ({ outlines: toOutlines(outerArea(path!)) }),
  // A clip to the padding or content box changes nothing, as in Chromium.
  background: ({ path }, clip) => ({
    outlines: toOutlines((clip === 'border-area' ? borderArea : backgroundArea)(path!)),
  }),
  content: (style, shape) => ({
    outlines: toOutlines(innerArea(shape.path!, hasOpaqueBorder(style, shape) ? UNDERLAP : 0)),
  }),
};
