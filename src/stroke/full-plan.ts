// The drawings of any stroke: with its fill, its gradient, and a highlight's own width and strength.
import { isVertical } from '../box/css.js';
import type { Frame } from '../brush/drawing.js';
import { FILL_TINT } from '../brush/kinds.js';
import { highlightRows } from '../brush/marks.js';
import { LIMITS } from '../brush/style.js';
import { remember } from '../page/cache.js';
import { toGradient } from './color/gradient.js';
import type { Gradient, Pigment } from './color/pigment.js';
import { toRgba } from './color/rgba.js';
import { keepTextLegible } from './highlight.js';
import type { ColoredDrawing } from './painters/painter.js';
import { evenPigment, markOf, type Subject } from './plan.js';

/** The mark takes this share of the time that drawing on does, and its fill follows. */
const MARK_SHARE = 0.45;

const gradients = new Map<string, Gradient | undefined>();

/** A gradient spans the frames and `margin` round them. */
function pigmentOf(color: string, frames: Frame[], margin: number): Pigment {
  if (!color.includes('gradient(')) return evenPigment(toRgba(color));
  const left = Math.min(...frames.map(({ x }) => x)) - margin;
  const top = Math.min(...frames.map(({ y }) => y)) - margin;
  const width = Math.max(...frames.map(({ x, width }) => x + width)) + margin - left;
  const height = Math.max(...frames.map(({ y, height }) => y + height)) + margin - top;
  const box = [left, top, width, height];
  const gradient = remember(gradients, color + box, () => toGradient(color, box), 20);
  return { ...evenPigment(gradient?.colors[0]), gradient };
}

/** The fill, if there is one, and the mark. */
export function drawingsOf(subject: Subject, progress: number, take: number): ColoredDrawing[] {
  const { elementStyle, frames } = subject;
  const values = { ...subject.values };
  const { fill: kind = 'none', mark } = values;
  const { fillColor, writingMode } = elementStyle;
  if (mark === 'highlight')
    values.thickness ??= Math.min(
      highlightRows(frames[0], values.offset!, isVertical(writingMode))[1],
      LIMITS.thickness[1],
    );
  const share = kind === 'none' ? 1 : mark === 'none' ? 0 : MARK_SHARE;
  const marked = markOf({ ...subject, values }, Math.min(progress / share, 1), take, (color, margin) =>
    pigmentOf(color, frames, margin),
  );
  const { drawing, pigment } = marked;
  if (marked.behind) keepTextLegible(drawing.style, pigment, elementStyle);
  if (kind === 'none') return [marked];
  const filled = {
    drawing: {
      ...drawing,
      fill: { kind, angle: values.fillAngle, gap: values.fillGap },
      progress: Math.max((progress - share) / (1 - share), 0),
    },
    pigment: fillColor
      ? pigmentOf(fillColor, frames, 0)
      : { ...pigment, backing: undefined, opacity: FILL_TINT },
    behind: true,
  };
  return share ? [filled, marked] : [filled];
}
