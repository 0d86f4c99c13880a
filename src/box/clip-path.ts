import { type Outline, type Point } from '../geometry/outline.js';
import { toPathData, walk } from '../geometry/path-text.js';
import { HEADINGS, type Insets } from '../geometry/box.js';
import { around, move } from '../geometry/vector.js';
import { isFreeform, outlineOf, type Shape } from '../geometry/shape.js';
import { hasClipShape } from '../page/traits.js';
import { NO_RADIUS } from './blanks.js';
import { px } from './css.js';
import { type Follow, followEdge, followSides } from './follow.js';
import { areaOf, even, type Part } from './parts/part.js';
import type { BoxStyle } from './style.js';
import type { Layer, Paint } from './paint.js';
import { givenRadius } from './radius.js';

/** A `clip-path`, and whether it suits one size only. */
export type Clip = [value: string, oneSize: boolean];

const fixedClip = (outlines: Outline[], rule: string): Clip => [
  `path(${rule},"${outlines.map(toPathData).join('') || 'M0 0'}")`,
  true,
];

/** A length that is `at` in a box of `whole` pixels, and takes `share` of any change in that. */
const lengthAt = (at: number, share: number, whole: number): string =>
  share ? `calc(${+(100 * share).toFixed(4)}% + ${px(at - share * whole)})` : px(at);

/** One outline needs no fill rule, and is quicker to draw without. */
const needsEvenOdd = (outlines: Outline[], { options }: BoxStyle): boolean =>
  outlines.length > 1 || Boolean(options.points?.evenOdd);

/** A clip whose points follow the size of its box, which was `size`. */
function stretchingClip(
  outlines: Outline[],
  size: Point,
  isEvenOdd: boolean,
  { zoomed }: BoxStyle,
  follow: Follow,
): Clip {
  // Firefox applies CSS zoom to `shape()` twice.
  if (!hasClipShape() || zoomed) return fixedClip(outlines, isEvenOdd ? 'evenodd' : 'nonzero');
  const place = (point: Point): string =>
    follow(point)
      .map((share, axis) => lengthAt(point[axis], share, size[axis]))
      .join(' ');
  const commands = {
    M: (to: string) => `move to ${to}`,
    L: (to: string) => `line to ${to}`,
    C: (first: string, second: string, to: string) => `curve to ${to} with ${first}/${second}`,
    Z: () => 'close',
  };
  const steps: string[] = [];
  for (const outline of outlines) {
    walk(outline, (command, ...points) =>
      steps.push(Reflect.apply(commands[command], null, points.map(place))),
    );
  }
  const rule = isEvenOdd ? 'evenodd ' : '';
  return [`shape(${rule}${steps.join().replace('move to', 'from') || 'from 0 0,close'})`, false];
}

/**
 * A clip to the shape moved in by `insets`, for a box that cuts its own straight sides. Firefox rounds a clip's box
 * otherwise than the box itself, so the clip stands clear of those sides, or it might shave a pixel off one.
 */
export function cornerClip(style: BoxStyle, shape: Shape, insets: Insets): Clip {
  const outline = outlineOf(shape, insets);
  const cleared = outline.flatMap((corner, i) => {
    const beside = (end: Point, side: number, along: number): Point[] => [
      move(move(end, around(HEADINGS, side), along), around(HEADINGS, side - 1), 2),
    ];
    return [beside(corner[0], i - 1, -2), corner, beside(corner.at(-1)!, i, 2)];
  });
  const outlines = [outline.length === 4 && !shape.points ? cleared : outline];
  const size: Point = [shape.width, shape.height];
  return stretchingClip(outlines, size, needsEvenOdd(outlines, style), style, followEdge(style, shape, 0));
}

/** A clip to a part's area, for a box that reaches `margin` past the element's. */
export function clipTo(part: Part, shape: Shape, style: BoxStyle, margin = 0): Clip {
  const area = areaOf(part, shape, margin);
  const size: Point = [shape.width + 2 * margin, shape.height + 2 * margin];
  if (part.region)
    return stretchingClip(area, size, needsEvenOdd(area, style), style, followEdge(style, shape, margin));
  const [value] = style.printing
    ? stretchingClip(area, size, false, style, followSides(style, shape, margin))
    : fixedClip(area, 'nonzero');
  return [value, true];
}

/** Confines a layer that reaches `margin` past the box to a part's area. */
export function clipArea(part: Part, shape: Shape, style: BoxStyle, margin: number): Layer {
  const [value, oneSize] = clipTo(part, shape, style, margin);
  return { css: `clip-path:${value};`, oneSize };
}

/** A clip on a box that draws nothing on or beyond its edge. It cuts any background and any content. */
export function ownClip(style: BoxStyle, shape: Shape): Paint {
  const [clip, oneSize] = style.borderShape
    ? clipTo(style.borderShape.areas.whole(shape), shape, style)
    : cornerClip(style, shape, even(0));
  // A smoothed corner lies inside its own radius, and any other may not.
  const radius =
    shape.curvatures || isFreeform(shape) ? { 'border-radius': NO_RADIUS } : givenRadius(style, shape);
  return { forced: { ...radius, 'clip-path': clip }, oneSize };
}
