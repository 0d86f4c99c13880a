// From an element's options, style and frames to what a painter takes. This is the mark alone, in one colour:
// `full-plan.ts` adds the rest.
import { isVertical } from '../box/css.js';
import type { Drawing, Frame } from '../brush/drawing.js';
import { brushes } from '../brush/registry.js';
import { toStyle } from '../brush/style.js';
import { around } from '../geometry/vector.js';
import { SIDES, type BrushValues } from '../options/brush.js';
import type { Pigment, Rgba } from './color/pigment.js';
import { mixRgba, toRgba } from './color/rgba.js';
import type { ColoredDrawing } from './painters/painter.js';
import type { ElementStyle } from './read-style.js';

/** Unless it is told otherwise, a brush is no thicker than this share of a box's shorter side. */
const THICKEST_SHARE = 1 / 6;
const BLACK = [0, 0, 0, 255];
const WHITE = [255, 255, 255, 255];

/** Top, right, bottom and left: whether each is among `named`. */
function physicalSides(
  named: readonly string[] | undefined,
  { writingMode, direction }: ElementStyle,
): boolean[] {
  const vertical = isVertical(writingMode);
  const block = vertical ? (writingMode.endsWith('rl') ? 1 : 3) : 0;
  const inline = (vertical ? 0 : 3) + ((direction === 'rtl') !== (writingMode === 'sideways-lr') ? 2 : 0);
  const places = [0, 1, 2, 3, block, inline + 2, block + 2, inline];
  return [0, 1, 2, 3].map((side) => named?.some((name) => places[SIDES.indexOf(name)] % 4 === side) ?? true);
}

export const evenPigment = (color?: Rgba | null): Pigment => ({
  opacity: 1,
  backedFrom: 1,
  color: color ?? BLACK,
});

export interface Subject {
  values: BrushValues;
  elementStyle: ElementStyle;
  frames: Frame[];
  /** The frames are lines of text. */
  inline: boolean;
  /** The mark lies exactly at its offset, however close to the text that is. */
  exact?: boolean;
}

/** `pigmentOf` is told how far outside the frames the mark reaches. There must be a frame. */
export function markOf(
  { values, elementStyle, frames, inline, exact }: Subject,
  progress: number,
  take: number,
  pigmentOf: (color: string, margin: number) => Pigment = (color) => evenPigment(toRgba(color)),
): ColoredDrawing {
  const { mark = 'box' } = values;
  const { color, hasPicture } = elementStyle;
  const brush = brushes.get(values.brush!)!;
  const vertical = isVertical(elementStyle.writingMode);
  const sides = physicalSides(
    values.sides ?? (mark === 'bracket' ? ['inline-start', 'inline-end'] : undefined),
    elementStyle,
  );
  const [{ width, height }] = frames;
  const shortest = inline ? (vertical ? width : height) : Math.min(width, height);
  // A rule is a box with one side and next to no depth, and that is no reason to thin it.
  const room =
    sides.includes(false) && !inline && mark === 'box' ? Infinity : Math.max(shortest * THICKEST_SHARE, 2);
  const thickness = values.thickness ?? Math.min(brush.thickness, room);

  const background = toRgba(elementStyle.backgroundColor) ?? [];
  const isOnEdge = mark === 'box' && !values.offset!.some(Boolean);
  const showsEdge = hasPicture || background[3] > 0;
  const hugs = isOnEdge && showsEdge;
  // Text runs right up to its box, so a frame round it keeps outside, and is square enough to clear the letters.
  const isBesideText = inline && !exact && !hugs;
  const isFrame = mark === 'bracket' || (mark === 'box' && !sides.includes(false));
  const roundest = isBesideText ? shortest / 4 : Infinity;
  const clearance = (side: number): number =>
    !isBesideText
      ? 0
      : side % 2 !== +vertical
        ? +isFrame * (thickness / 2 + 1)
        : /box|underline/.test(mark)
          ? Math.max(thickness / 2 - 1, 0)
          : 0;
  const drawing: Drawing = {
    frames: frames.map((frame) => ({
      ...frame,
      // In whole pixels a far side only moves as the box grows, and is not drawn again.
      width: Math.round(frame.width),
      height: Math.round(frame.height),
      // An underline runs straight: only a corner between two drawn sides is rounded.
      radii: frame.radii.map(([x, y], i) =>
        inline && !(sides[i] && around(sides, i - 1))
          ? [0, 0]
          : [Math.min(x, roundest), Math.min(y, roundest)],
      ),
    })),
    mark,
    offset: values.offset!.map((length, side) => length + clearance(side)),
    sides,
    rightToLeft: elementStyle.direction === 'rtl',
    vertical,
    isText: elementStyle.isText && !showsEdge && !vertical,
    style: { ...toStyle(brush, { ...values, thickness }), take, hugs },
    progress,
  };

  const pigment = pigmentOf(color, Math.max(...drawing.offset) + thickness / 2);
  const body = brush.ribbons[0];
  const backing = hasPicture ? mixRgba(pigment.color, WHITE, 0.9) : background;
  const backed =
    hugs && body && backing[3] === 255 && !(hasPicture && body.soft)
      ? { ...pigment, backing, backedFrom: Math.max(body.opacity, 0.1) }
      : pigment;

  return { drawing, pigment: backed, behind: mark === 'highlight' };
}
