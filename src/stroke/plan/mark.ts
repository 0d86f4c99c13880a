// From an element's options, style and frames to the drawing of its mark.
import { lazyBorderShapes } from '../../box/border-shape/load.js';
import { isVertical } from '../../box/css.js';
import type { Pigment } from '../../brush/color/pigment.js';
import type { Drawing, Frame } from '../../brush/drawing.js';
import { highlightRows } from '../../brush/marks.js';
import { brushes } from '../../brush/registry.js';
import { LIMITS, toStyle } from '../../brush/style.js';
import { around } from '../../geometry/vector.js';
import type { BrushValues } from '../../options/brush.js';
import { physicalSide } from '../../options/sides.js';
import type { ElementStyle } from '../read-style.js';
import type { Figure } from '../sources/source.js';
import { pigmentOf } from './pigment.js';
import { mixRgba, toRgba } from './rgba.js';

/** Unless it is told otherwise, a brush is no thicker than this share of a box's shorter side. */
const THICKEST_SHARE = 1 / 6;
const WHITE = [255, 255, 255, 255];

/** Top, right, bottom and left: whether each is among `named`. */
const physicalSides = (named: readonly string[] | undefined, style: ElementStyle): boolean[] =>
  [0, 1, 2, 3].map((side) => named?.some((name) => physicalSide(name, style) === side) ?? true);

function thicknessOf(
  values: BrushValues,
  { frames, isInline, thickness: own }: Figure,
  vertical: boolean,
  sides: boolean[],
): number {
  const [frame] = frames;
  const given = own ?? values.thickness;
  if (given !== undefined) return given;
  if (values.mark === 'highlight')
    return Math.min(highlightRows(frame, values.offset!, vertical)[1], LIMITS.thickness[1]);
  const { thickness } = brushes.get(values.brush!)!;
  // A rule is a box with one side and next to no depth, and that is no reason to thin it.
  if (sides.includes(false) && !isInline && values.mark === 'box') return thickness;
  return Math.min(thickness, Math.max(depthOf(frame, isInline, vertical) * THICKEST_SHARE, 2));
}

/** Across a line of text, or the shorter side of a box. */
const depthOf = ({ width, height }: Frame, isInline: boolean, vertical: boolean): number =>
  isInline ? (vertical ? width : height) : Math.min(width, height);

/** How far outside each side of a line of text a mark must lie to clear its letters. */
function clearanceOf(
  { mark }: BrushValues,
  sides: boolean[],
  vertical: boolean,
  thickness: number,
): number[] {
  const isFrame = mark === 'bracket' || (mark === 'box' && !sides.includes(false));
  const atEnds = isFrame ? thickness / 2 + 1 : 0;
  const alongText = mark === 'box' || mark === 'underline' ? Math.max(thickness / 2 - 1, 0) : 0;
  return vertical ? [atEnds, alongText, atEnds, alongText] : [alongText, atEnds, alongText, atEnds];
}

const hasPaintedEdge = ({ hasPicture, backgroundColor }: ElementStyle): boolean =>
  hasPicture || (toRgba(backgroundColor)?.[3] ?? 0) > 0;

/** There must be a frame. */
export function markOf(
  values: BrushValues,
  elementStyle: ElementStyle,
  figure: Figure,
  take: number,
): Drawing {
  const { mark = 'box' } = values;
  const { frames, isInline, isExact } = figure;
  const vertical = isVertical(elementStyle.writingMode);
  const sides = physicalSides(
    values.sides ?? (mark === 'bracket' ? ['inline-start', 'inline-end'] : undefined),
    elementStyle,
  );
  const thickness = thicknessOf(values, figure, vertical, sides);
  const showsEdge = hasPaintedEdge(elementStyle);
  const hugs = mark === 'box' && !values.offset!.some(Boolean) && showsEdge;
  // Text runs right up to its box, so a frame round it keeps outside, and is square enough to clear the letters.
  const isBesideText = isInline && !isExact && !hugs;
  const roundest = isBesideText ? depthOf(frames[0], isInline, vertical) / 4 : Infinity;
  const clearance = isBesideText ? clearanceOf(values, sides, vertical, thickness) : [0, 0, 0, 0];
  const offset = values.offset!.map((length, side) => length + clearance[side]);
  return {
    frames: frames.map(({ path, ...frame }) => ({
      ...frame,
      // A ring goes round the shape itself.
      ...(path && { rim: lazyBorderShapes.value!.rimOf(path, mark === 'circle' ? 0 : Math.min(...offset)) }),
      // In whole pixels a far side only moves as the box grows, and is not drawn again.
      width: Math.round(frame.width),
      height: Math.round(frame.height),
      // An underline runs straight: only a corner between two drawn sides is rounded.
      radii: frame.radii.map(([x, y], i) =>
        isInline && !(sides[i] && around(sides, i - 1))
          ? [0, 0]
          : [Math.min(x, roundest), Math.min(y, roundest)],
      ),
    })),
    mark,
    arrow: figure.arrow,
    offset,
    sides,
    rightToLeft: elementStyle.direction === 'rtl',
    vertical,
    isText: elementStyle.isText && !showsEdge && !vertical,
    style: { ...toStyle(brushes.get(values.brush!)!, { ...values, thickness }), take, hugs },
  };
}

/** On the edge of a background, a translucent brush is backed, so that the edge does not show through. */
export function markPigmentOf({ frames, offset, style }: Drawing, elementStyle: ElementStyle): Pigment {
  const { color, hasPicture, backgroundColor } = elementStyle;
  const pigment = pigmentOf(color, frames, Math.max(...offset) + style.thickness / 2);
  const [body] = style.brush.ribbons;
  const backing = hasPicture ? mixRgba(pigment.color, WHITE, 0.9) : toRgba(backgroundColor, pigment.space);
  const isBacked = style.hugs && body && backing?.[3] === 255 && !(hasPicture && body.soft);
  return isBacked ? { ...pigment, backing, backedFrom: Math.max(body.opacity, 0.1) } : pigment;
}
