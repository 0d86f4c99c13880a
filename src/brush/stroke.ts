import { makePasses } from './hand.js';
import { fillLayers, layersOf, toPathData, type Surface } from './marks.js';
import { parsePathData } from './path-data.js';
import { brushes, checkNumber, refuse, type BrushName } from './registry.js';
import { LIMITS, MOST_LENGTH, toStyle, type StyleOptions } from './style.js';
import { lineOf, trackLine, type Polyline, type Track } from './track.js';
import type { Layer } from './types.js';

/** SVG path data, or points as `[x, y]` or `[x, y, pressure]`. Pressure runs from 0 to 1; 0.5 is the usual width. */
export type StrokePath = string | readonly (readonly number[])[];

export interface StrokeOptions extends StyleOptions {
  /** @default 'pencil' */
  brush?: BrushName;
  /** A CSS colour. Left out, it is the context's `fillStyle`, or `currentColor` in SVG. */
  color?: string;
  /** Joins the last point to the first. Path data says so itself, with `Z`. @default false */
  closed?: boolean;
}

function tracksOf(path: StrokePath, closed?: boolean): Track[] {
  const isData = typeof path === 'string';
  if (!isData && !Array.isArray(path)) refuse('path', 'a list of points, or SVG path data', path);
  const subpaths: { points: Polyline; closed?: boolean }[] = isData
    ? parsePathData(path)
    : [{ points: path, closed }];
  let length = 0;
  return subpaths.map(({ points, closed }) => {
    for (const [i, point] of points.entries()) {
      for (const axis of [0, 1]) checkNumber(`path[${i}][${axis}]`, point?.[axis], -1e9, 1e9);
      checkNumber(`path[${i}][2]`, point[2] ?? 0, 0, 1);
    }
    const line = lineOf(closed ? [...points, ...points.slice(0, 1)] : points);
    checkNumber("path's length", (length += line.length), 0, MOST_LENGTH);
    return trackLine(line, closed);
  });
}

function marksOf(path: StrokePath, options: StrokeOptions): Layer[] {
  const { brush: name = 'pencil', color = '' } = options;
  const brush = brushes.get(name) ?? refuse('brush', `one of ${[...brushes.keys()].join(', ')}`, name);
  for (const [option, [least, most]] of Object.entries(LIMITS)) {
    checkNumber(option, options[option as keyof typeof LIMITS] ?? least, least, most);
  }
  // Colour syntax alone: nothing that could end an attribute, or fetch.
  if (typeof color !== 'string' || /[^\w\s#%(),./+*-]|url\(/i.test(color))
    refuse('color', 'a CSS colour', color);
  const style = toStyle(brush, options);
  return layersOf(makePasses(tracksOf(path, options.closed), style), style);
}

/**
 * Draws a brush stroke along `path` on a canvas context, and leaves the context's styles as they were.
 * @throws A `TypeError` that names a bad option or point.
 */
export function drawStroke(
  context: Surface & Pick<CanvasRenderingContext2D, 'fillStyle'>,
  path: StrokePath,
  options: StrokeOptions = {},
): void {
  const layers = marksOf(path, options);
  const { fillStyle } = context;
  context.fillStyle = options.color ?? fillStyle;
  fillLayers(context, layers);
  context.fillStyle = fillStyle;
}

/**
 * A brush stroke along `path` as an SVG document. Its `viewBox` fits the marks, in the path's own coordinates.
 * @throws A `TypeError` that names a bad option or point.
 */
export function strokeToSvg(path: StrokePath, options: StrokeOptions = {}): string {
  const layers = marksOf(path, options);
  const least = layers.length ? [Infinity, Infinity] : [0, 0];
  const most = least.map((value) => -value);
  for (const polygon of layers.flatMap(({ polygons }) => polygons)) {
    polygon.forEach((value, i) => {
      least[i % 2] = Math.min(least[i % 2], Math.floor(value));
      most[i % 2] = Math.max(most[i % 2], Math.ceil(value));
    });
  }
  const [width, height] = most.map((value, axis) => value - least[axis]);
  const paths = layers.map(
    (layer) => `<path fill-opacity="${+layer.opacity.toFixed(3)}" d="${toPathData(layer)}"/>`,
  );
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="${least.join(' ')} ${width} ${height}" fill="${options.color ?? 'currentColor'}">${paths.join('')}</svg>`
  );
}
