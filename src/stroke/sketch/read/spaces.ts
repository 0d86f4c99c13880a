// The coordinate systems of an SVG.
import type { Rect } from '../../../brush/raster/disc.js';
import { cornersOf, regionOf } from '../../../brush/sketch/region.js';
import type { Outline } from '../../../brush/sketch/types.js';
import {
  compose,
  IDENTITY,
  invert,
  type Matrix,
  rotation,
  scaling,
  transform,
  translation,
} from '../../../geometry/matrix.js';
import { parseAngle } from '../../../options/brush.js';
import { calculate } from '../../../options/calculate.js';
import { words } from '../../../options/text.js';
import type { Bounds } from '../../plan/plan.js';
import { type Context, isNone, type StyleOf } from './context.js';

/** Values of `SVGPreserveAspectRatio`. After `none` come the nine alignments, row by row. */
const ALIGN_NONE = 1;
const SLICE = 2;

export const toMatrix = ({ a, b, c, d, e, f }: DOMMatrixReadOnly): Matrix => [a, b, c, d, e, f];

/** Without the last digits, which change as the page scrolls. */
export const rounded = (matrix: Matrix): Matrix =>
  matrix.map((value, i) => (i < 4 ? +value.toPrecision(5) : Math.round(value * 100) / 100) + 0);

export function matrixOfList({ baseVal }: SVGAnimatedTransformList): Matrix {
  const matrices = Array.from({ length: baseVal.numberOfItems }, (_, i) =>
    toMatrix(baseVal.getItem(i).matrix),
  );
  return compose(IDENTITY, ...matrices);
}

const TRANSFORMS = ['translate', 'rotate', 'scale', 'transform'];

/** An element's CSS transform about its origin. Percentages are shares of `size`. */
export function cssTransformOf(style: StyleOf, size: number[]): Matrix {
  const [translate, rotate, scale, rest] = TRANSFORMS.map((name) => (isNone(style(name)) ? '' : style(name)));
  const [x = 0, y = 0] = words(translate).map((text, axis) =>
    calculate(text, (unit) => (unit === '%' ? size[axis] / 100 : 1)),
  );
  const [across = 1, down] = words(scale).map(Number);
  const turn = rotation((parseAngle(rotate) * Math.PI) / 180 || 0);
  return compose(translation(x, y), turn, scaling(across, down), toMatrix(new DOMMatrix(rest)));
}

/** From a rendered element's user space to the sketch's. `outer` is its parent's context. */
export function matrixOf(element: SVGGraphicsElement, style: StyleOf, outer: Context): Matrix | undefined {
  // Firefox's `getScreenCTM()` leaves out where the element's own box is.
  if (style('transform-box') === 'fill-box' && !TRANSFORMS.every((name) => isNone(style(name)))) {
    const { x, y, width, height } = element.getBBox();
    const [left, top] = words(style('transform-origin')).map(parseFloat);
    const origin = translation(x + left, y + top);
    return compose(outer.matrix, origin, cssTransformOf(style, [width, height]), invert(origin));
  }
  const [base, matrix] = outer.base ?? [element.parentNode, outer.matrix];
  const [own, other] = [element, base as SVGGraphicsElement].map((one) => one.getScreenCTM());
  return own && other ? compose(matrix, invert(toMatrix(other)), toMatrix(own)) : undefined;
}

export const viewBoxOf = ({ viewBox }: SVGFitToViewBox): DOMRect | undefined =>
  viewBox.baseVal?.width && viewBox.baseVal.height ? viewBox.baseVal : undefined;

/** The size that percentages inside a viewport are shares of. */
export function innerSizeOf(element: SVGFitToViewBox, size: number[]): number[] {
  const box = viewBoxOf(element);
  return box ? [box.width, box.height] : size;
}

/** From an element's `viewBox` to a viewport of this size, by SVG 2, section 8.2. */
export function fitting(element: SVGFitToViewBox, [width, height]: number[]): Matrix {
  const box = viewBoxOf(element);
  if (!box) return IDENTITY;
  const { align, meetOrSlice } = element.preserveAspectRatio.baseVal;
  const scales = [width / box.width, height / box.height];
  if (align !== ALIGN_NONE) scales.fill((meetOrSlice === SLICE ? Math.max : Math.min)(...scales));
  const place = Math.max(align - ALIGN_NONE - 1, 0);
  return compose(
    translation(
      ((width - box.width * scales[0]) * (place % 3)) / 2,
      ((height - box.height * scales[1]) * Math.floor(place / 3)) / 2,
    ),
    scaling(scales[0], scales[1]),
    translation(-box.x, -box.y),
  );
}

/** From the unit square to a box. */
export const matrixOfBox = ({ x, y, width, height }: DOMRect): Matrix => [width, 0, 0, height, x, y];

export const outlineOfBox = ([left, top, right, bottom]: Rect, matrix: Matrix): Outline => ({
  d: `M${left} ${top}H${right}V${bottom}H${left}z`,
  matrix: rounded(matrix),
});

/** The upright box round a box that has been transformed. */
export const boxThrough = (matrix: Matrix, { x, y, width, height }: Bounds): Rect =>
  regionOf([cornersOf([x, y, x + width, y + height]).map(([x, y]) => transform(matrix, x, y))]).bounds.map(
    (at) => Math.round(at * 10) / 10,
  );
