// Where a shape's markers go, by SVG 2, section 13.7.
import { salvagePathData } from '../../../brush/path-data.js';
import type { Outline } from '../../../brush/sketch/types.js';
import {
  compose,
  type Matrix,
  rotation,
  scaling,
  stretchesOf,
  transform,
  translation,
} from '../../../geometry/matrix.js';
import type { Point } from '../../../geometry/outline.js';
import { between, distance, move, unit } from '../../../geometry/vector.js';
import { attributeLength } from './outlines.js';
import { fitting } from './spaces.js';

export const MARKER_PLACES = ['start', 'mid', 'end'] as const;

export interface Vertex {
  place: (typeof MARKER_PLACES)[number];
  point: Point;
  /** In radians: half way between the directions in and out. */
  angle: number;
}

/** From the point at `index` toward the nearest other, going by `step`. It is zero if there is none. */
function headingFrom(points: Point[], index: number, step: number): Point {
  let other = index + step;
  while (points[other] && distance(points[other], points[index]) < 1e-6) other += step;
  return unit(between(points[index], points[other] ?? points[index]));
}

export function verticesOf({ d, matrix }: Outline): Vertex[] {
  const [scale] = stretchesOf(matrix);
  const all = salvagePathData(d, scale).flatMap(({ points: open, vertices, closed }) => {
    const points = closed ? [...open, open[0]] : open;
    const last = points.length - 1;
    return (closed ? [...vertices, last] : vertices).map((index) => {
      const back = headingFrom(points, closed && !index ? last : index, -1);
      const [dx, dy] = move(headingFrom(points, closed && index === last ? 0 : index, 1), back, -1);
      return { point: move([0, 0], points[index], 1 / scale), angle: Math.atan2(dy, dx) };
    });
  });
  return all.flatMap((vertex, i) => {
    const places = MARKER_PLACES.filter(
      (_, place) => [!i, i > 0 && i < all.length - 1, i === all.length - 1][place],
    );
    return places.map((place) => ({ ...vertex, place }));
  });
}

/** From a marker's viewport, whose size is given too, to the user space of the shape that has it. */
export function markerViewport(
  marker: SVGMarkerElement,
  { place, point, angle }: Vertex,
  lineWidth: number,
): [Matrix, number[]] {
  const orient = marker.getAttribute('orient') ?? '';
  const isReversed = orient === 'auto-start-reverse' && place === 'start';
  const turn = orient.startsWith('auto')
    ? angle + (isReversed ? Math.PI : 0)
    : (marker.orientAngle.baseVal.value * Math.PI) / 180;
  const scale = marker.getAttribute('markerUnits') === 'userSpaceOnUse' ? 1 : lineWidth;
  const size = ['markerWidth', 'markerHeight'].map((name) => attributeLength(marker, name));
  const [x, y] = transform(
    fitting(marker, size),
    attributeLength(marker, 'refX'),
    attributeLength(marker, 'refY'),
  );
  return [compose(translation(...point), rotation(turn), scaling(scale), translation(-x, -y)), size];
}
