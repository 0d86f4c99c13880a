import type { Pigment } from '../../brush/color/pigment.js';
import { FILL_TINT } from '../../brush/kinds.js';
import type { BrushValues } from '../../options/brush.js';
import type { ElementStyle } from '../read-style.js';
import type { Figure } from '../sources/source.js';
import { keepTextLegible } from './highlight.js';
import { markOf, markPigmentOf } from './mark.js';
import { pigmentOf } from './pigment.js';
import type { StrokeLayer } from './plan.js';

/** The mark takes this share of the time that drawing on does, and its fill follows. */
const MARK_SHARE = 0.45;

/** Whether a stroke has ink between the element's background and its content. */
export const hasInkBehind = ({ fill, mark }: BrushValues): boolean => fill !== 'none' || mark === 'highlight';

/** A canvas keeps its colour space for life, so another space needs another layer. */
const nameOf = (kind: string, take: number, { space }: Pigment): string => `${kind} ${take} ${space}`;

/** One take of a stroke: its fill, if it has one, and its mark. */
export function layersOf(
  values: BrushValues,
  elementStyle: ElementStyle,
  figure: Figure,
  progress: number,
  take: number,
): StrokeLayer[] {
  const { fill: kind = 'none', mark } = values;
  const drawing = markOf(values, elementStyle, figure, take);
  const pigment = markPigmentOf(drawing, elementStyle);
  const isBehind = mark === 'highlight';
  if (isBehind) keepTextLegible(drawing.style, pigment, elementStyle);
  const marked = { name: nameOf('mark', take, pigment), drawing, pigment, progress, isBehind };
  if (kind === 'none') return [marked];

  const share = mark === 'none' ? 0 : MARK_SHARE;
  const { fillColor } = elementStyle;
  const fillPigment = fillColor
    ? pigmentOf(fillColor, drawing.frames, 0)
    : { ...pigment, backing: undefined, opacity: FILL_TINT };
  const filled = {
    name: nameOf('fill', take, fillPigment),
    drawing: { ...drawing, fill: { kind, angle: values.fillAngle, gap: values.fillGap } },
    pigment: fillPigment,
    progress: Math.max((progress - share) / (1 - share), 0),
    isBehind: true,
  };
  return share ? [filled, { ...marked, progress: Math.min(progress / share, 1) }] : [filled];
}
