import { FILL_TINT } from './kinds.js';
import { boxRound, type Layer } from './polygons.js';
import { marksOf, type StrokeOptions, type StrokePath } from './stroke.js';

const toPaths = (layers: Layer[]): string =>
  layers
    .map(({ opacity, polygons, color, rule }) => {
      const data = polygons.map(
        (polygon) => `M${polygon.map((value) => Math.round(value * 100) / 100).join(' ')}Z`,
      );
      const paint = `${color ? ` fill="${color}"` : ''}${rule ? ` fill-rule="${rule}"` : ''}`;
      return `<path${paint} fill-opacity="${+opacity.toFixed(3)}" d="${data.join('')}"/>`;
    })
    .join('');

/**
 * A brush stroke along `path` as an SVG document. Its `viewBox` fits the marks, in the path's own coordinates.
 * @throws A `TypeError` that names a bad option or point.
 */
export function strokeToSvg(path: StrokePath, options: StrokeOptions = {}): string {
  const [tinted, rest] = marksOf(path, options);
  const [x, y, width, height] = boxRound([...tinted, ...rest].flatMap(({ polygons }) => polygons));
  const fill = tinted.length ? `<g opacity="${FILL_TINT}">${toPaths(tinted)}</g>` : '';
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="${x} ${y} ${width} ${height}" fill="${options.color ?? 'currentColor'}">${fill}${toPaths(rest)}</svg>`
  );
}
