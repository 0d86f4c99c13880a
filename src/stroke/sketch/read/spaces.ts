// The coordinate systems of an SVG.
import type { Rect } from '../../../brush/raster/disc.js';
import { cornersOf, regionOf } from '../../../brush/sketch/region.js';
import type { Outline } from '../../../brush/sketch/types.js';
import { compose, IDENTITY, type Matrix, scaling, transform, translation } from '../../../geometry/matrix.js';

import type { Bounds } from '../../plan/plan.js';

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
