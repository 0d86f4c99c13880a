// From an element's options and shape to what a painter takes, and which painter that is.
import { discsPerPixel } from '../brush/hand.js';
import { brushes } from '../brush/registry.js';
import { MOST_LENGTH, toStyle } from '../brush/style.js';
import { mapPoints, type Outline } from '../geometry/outline.js';
import { outlineOf } from '../geometry/shape.js';
import { distance } from '../geometry/vector.js';
import type { TierName } from '../options/box.js';
import { SIDES, type BrushValues } from '../options/brush.js';
import { parseColor } from '../options/kinds.js';
import { split, words } from '../options/text.js';
import { isVertical } from '../box/css.js';
import type { BoxStyle } from '../box/style.js';
import { canvas } from './painters/canvas.js';
import { clipped } from './painters/clipped.js';
import { houdini, workletReady } from './painters/houdini.js';
import type { PlacedShape, Painter, StrokePlan } from './painters/painter.js';
import { plain } from './painters/plain.js';
import { svg } from './painters/svg.js';
import { can } from '../page/capabilities.js';
import { remember } from '../page/cache.js';
import { invalidateAll, page, subscribers } from './page-events.js';

export type Flow = Pick<CSSStyleDeclaration, 'writingMode' | 'direction'>;

/**
 * A worklet's stroke is sharp at any zoom, but each resize draws every disc anew and masks the whole box.
 * Past this many discs to the pixel, strokes on the page or square pixels, `auto` takes a canvas.
 */
const WORKLET_LIMITS = { discs: 6, strokes: 16, area: 1e6 };
const PRINT_RESOLUTION = 3;

const outlines = new Map<string, Outline>();

const outlineAt = (frame: PlacedShape): Outline =>
  remember(
    outlines,
    JSON.stringify(frame),
    () => mapPoints(outlineOf(frame), ([x, y]) => [x + frame.x, y + frame.y]),
    100,
  );

/** Top, right, bottom and left: whether each is among `named`. */
export function physicalSides(
  named: readonly string[] | undefined,
  { writingMode, direction }: Flow,
): boolean[] {
  const vertical = isVertical(writingMode);
  const block = vertical ? (writingMode.endsWith('rl') ? 1 : 3) : 0;
  const inline = (vertical ? 0 : 3) + ((direction === 'rtl') !== (writingMode === 'sideways-lr') ? 2 : 0);
  const places = [0, 1, 2, 3, block, inline + 2, block + 2, inline];
  return [0, 1, 2, 3].map((side) => named?.some((name) => places[SIDES.indexOf(name)] % 4 === side) ?? true);
}

export function planOf(
  values: BrushValues,
  boxStyle: BoxStyle,
  frames: PlacedShape[],
  flow: Flow,
  progress: number,
): StrokePlan {
  const { brush, color, sides } = values;
  return {
    frames,
    resolution: page.printing ? PRINT_RESOLUTION : devicePixelRatio,
    elastic: page.printing && !boxStyle.inline,
    gradient: !boxStyle.forcedColors && !page.printing && color!.includes('gradient(') ? color : undefined,
    drawing: {
      outlines: frames.map(outlineAt),
      sides: physicalSides(sides, flow),
      rightToLeft: flow.direction === 'rtl',
      style: toStyle(brushes.get(brush!)!, values),
      progress: page.printing ? 1 : progress,
    },
  };
}

/** The stroke's colour where it has no gradient. Of a gradient that is the first, since print cannot stretch one to fit. */
export function colorOf({ color }: BrushValues, { forcedColors }: BoxStyle): string {
  if (forcedColors) return 'CanvasText';
  const stops = /gradient\((.*)\)/.exec(color!)?.[1];
  return stops ? (split(stops, ',').flatMap(words).find(parseColor) ?? '') : color!;
}

/** Near enough: from corner to corner. */
const lengthOf = (outline: Outline): number =>
  outline.reduce((sum, [start], i) => sum + distance(start, outline.at(i - 1)![0]), 0);

export function choosePainter(
  { tier }: BrushValues,
  boxStyle: BoxStyle,
  plan: StrokePlan,
): [TierName, Painter] {
  const { drawing, frames, gradient } = plan;
  const length = drawing.outlines.reduce((sum, outline) => sum + lengthOf(outline), 0);
  if (tier === 'fallback' || !can().discreteTransitions || length > MOST_LENGTH) return ['fallback', plain];
  const light =
    discsPerPixel(drawing.style) * drawing.style.passes <= WORKLET_LIMITS.discs &&
    subscribers.size <= WORKLET_LIMITS.strokes &&
    frames.every(({ width, height }) => width * height <= WORKLET_LIMITS.area);
  const wanted = tier === 'houdini' || (tier !== 'clippath' && (light || gradient));
  if (wanted && can().paintWorklet && boxStyle.paintable && !page.printing && workletReady(invalidateAll)) {
    return ['houdini', houdini];
  }
  return ['clippath', gradient ? clipped : page.printing ? svg : canvas];
}
