// Numbers, paths and elements as short SVG text.
import { simplify } from '../../geometry/simplify.js';
import type { Rgba } from '../color/pigment.js';

type Polygon = readonly (readonly number[])[];

export const shortNumber = (value: number, digits = 3): string =>
  `${+value.toFixed(digits)}`.replace(/^(-?)0\./, '$1.');

/** In path data a minus sign is enough to part two numbers. */
export const wholeNumbers = (values: number[]): string => values.join(' ').replaceAll(' -', '-');

export const matrixText = (matrix: readonly number[], digits = 4): string =>
  `matrix(${matrix.map((value) => shortNumber(value, digits)).join(' ')})`;

export const hexOf = (color: Rgba): string =>
  `#${[0, 1, 2].map((i) => Math.round(color[i]).toString(16).padStart(2, '0')).join('')}`;

/** Path data in whole numbers, of which `units` make a pixel. It is only for filling, which closes each polygon. It may stray by `tolerance` pixels. */
export function polygonData(polygons: readonly Polygon[], units: number, tolerance: number): string {
  let data = '';
  let pen = [0, 0];
  for (const polygon of polygons) {
    const points = (polygon.length > 4 ? simplify(polygon, tolerance) : polygon).map(([x, y]) => [
      Math.round(x * units),
      Math.round(y * units),
    ]);
    if (points.length < 3) continue;
    const steps = points.flatMap(([x, y], i) => {
      const from = i ? points[i - 1] : pen;
      return i && x === from[0] && y === from[1] ? [] : [x - from[0], y - from[1]];
    });
    data += `m${wholeNumbers(steps)}`;
    pen = points.at(-1)!;
  }
  return data;
}

/** Marks are filled or stroked in the colour that they inherit. This gives them one, which must be safe in an attribute. */
export const colored = (color: string, marks: string): string =>
  marks && `<g fill="${color}" stroke="${color}">${marks}</g>`;

export const faded = (opacity: number, marks: string): string =>
  opacity < 1 && marks ? `<g opacity="${shortNumber(opacity)}">${marks}</g>` : marks;
