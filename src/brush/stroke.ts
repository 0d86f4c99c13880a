import { clamp } from '../geometry/vector.js';
import { isColor } from './color-text.js';
import { fillPicture } from './fills.js';
import { FILL_TINT, FILLS, MOST_GAP } from './kinds.js';
import { makePasses } from './passes.js';
import { parsePathData, type Subpath } from './path-data.js';
import { layersOf, type Layer } from './polygons.js';
import type { BrushName } from './names.js';
import { brushes, checkNumber, refuse } from './registry.js';
import { LIMITS, MOST_DASH, MOST_LENGTH, toStyle, type StyleOptions } from './style.js';
import { lineOf, trackLine, type Track } from './track.js';

/** SVG path data, or points as `[x, y]` or `[x, y, pressure]`. Pressure runs from 0 to 1; 0.5 is the usual width. */
export type StrokePath = string | readonly (readonly number[])[];

export interface StrokeOptions extends StyleOptions {
  /** @default 'pencil' */
  brush?: BrushName;
  /** A CSS colour. Left out, it is the context's `fillStyle`, or `currentColor` in SVG. */
  color?: string;
  /** Joins the last point to the first. Path data says so itself, with `Z`. @default false */
  closed?: boolean;
  /** Shades in what the path encloses. A subpath inside another is a hole. @default 'none' */
  fill?: (typeof FILLS)[number];
  /** A CSS colour. Left out, it is a tint of `color`. */
  fillColor?: string;
  /** Degrees, clockwise from the horizontal. Left out, it is the fill's own. */
  fillAngle?: number;
  /** Pixels between the fill's lines or dots. Left out, it is the fill's own. */
  fillGap?: number;
}

/** The part of a canvas context that a stroke needs. A worklet's and a Node canvas's have it too. */
type PathContext = Pick<
  CanvasRenderingContext2D,
  'globalAlpha' | 'fillStyle' | 'beginPath' | 'moveTo' | 'lineTo' | 'fill'
>;

/** A curve fitted through pressures from 0 to 1 swings past them, by less than this. */
const PRESSURE_SLACK = 0.5;
/** Each subpath counts for at least this many pixels of a path's length, since even a dab is work. */
const LEAST_LENGTH = 10;

function subpathsOf(path: StrokePath, closed?: boolean): Subpath[] {
  if (typeof path === 'string') return parsePathData(path);
  if (!Array.isArray(path)) refuse('path', 'a list of points, or SVG path data', path);
  const points = Array.from(path, (point, i) => {
    for (const axis of [0, 1]) checkNumber(`path[${i}][${axis}]`, point?.[axis], -1e9, 1e9);
    const pressure = point[2] ?? 0.5;
    if (typeof pressure !== 'number' || !(Math.abs(pressure - 0.5) < 0.5 + PRESSURE_SLACK))
      refuse(`path[${i}][2]`, 'a number from 0 to 1', pressure);
    return [point[0], point[1], clamp(pressure, 0, 1)];
  });
  // A tap of a pointer is one point, and leaves a dab.
  return [{ points: points.length === 1 ? [points[0], points[0]] : points, closed }];
}

function tracksOf(subpaths: Subpath[], closeAll?: boolean): Track[] {
  let length = 0;
  // A move alone draws nothing, as in SVG.
  const drawn = subpaths.filter(({ points, closed }) => points.length > (closed ? 0 : 1));
  const lines = drawn.map(({ points, closed = closeAll }) => {
    const line = lineOf(closed ? [...points, points[0]] : points, closed);
    if (!closeAll)
      checkNumber("path's length", (length += Math.max(line.length, LEAST_LENGTH)), 0, MOST_LENGTH);
    return { line, closed };
  });
  return lines.map(({ line, closed }) => trackLine(line, closed));
}

function checkOptions(options: StrokeOptions): void {
  const { dash = 0, fill = 'none', fillAngle, fillGap } = options;
  for (const [option, [least, most]] of Object.entries(LIMITS)) {
    checkNumber(option, options[option as keyof typeof LIMITS] ?? least, least, most);
  }
  for (const option of ['color', 'fillColor'] as const) {
    if (!isColor(options[option] ?? 'red')) refuse(option, 'a CSS colour', options[option]);
  }
  const lengths = [dash ?? 0].flat();
  if (lengths.length !== 1 && lengths.length !== 2) refuse('dash', 'one or two numbers', dash);
  for (const length of lengths) checkNumber('dash', length, 0, MOST_DASH);
  if (!FILLS.includes(fill ?? 'none')) refuse('fill', `one of ${FILLS.join(', ')}`, fill);
  checkNumber('fillAngle', fillAngle ?? 0, -1e6, 1e6);
  checkNumber('fillGap', fillGap ?? 0, 0, MOST_GAP);
}

function marksOf(path: StrokePath, options: StrokeOptions): Layer[] {
  const { brush: name = 'pencil', fill: kind, fillColor, fillAngle: angle, fillGap: gap } = options;
  const brush = brushes.get(name) ?? refuse('brush', `one of ${[...brushes.keys()].join(', ')}`, name);
  checkOptions(options);
  const style = toStyle(brush, options);
  const subpaths = subpathsOf(path, options.closed);
  const stroke = layersOf({ passes: makePasses(tracksOf(subpaths), style), style });
  if (!kind || kind === 'none') return stroke;
  const edges = tracksOf(
    subpaths.map(({ points }) => ({ points })),
    true,
  ).filter(({ starts }) => starts);
  const fill = layersOf(fillPicture(edges, { kind, angle, gap }, style)).map((layer) => ({
    ...layer,
    color: layer.color ?? fillColor,
    opacity: layer.opacity * (fillColor ? 1 : FILL_TINT),
  }));
  return [...fill, ...stroke];
}

/**
 * Draws a brush stroke along `path` on a canvas context, and leaves the context's styles as they were.
 * @throws A `TypeError` that names a bad option or point.
 */
export function drawStroke(context: PathContext, path: StrokePath, options: StrokeOptions = {}): void {
  const layers = marksOf(path, options);
  const { fillStyle, globalAlpha } = context;
  for (const { opacity, polygons, color, rule } of layers) {
    // A canvas ignores a colour that it cannot read, and would keep the last layer's.
    context.fillStyle = fillStyle;
    context.fillStyle = color ?? options.color ?? fillStyle;
    context.globalAlpha = globalAlpha * opacity;
    context.beginPath();
    for (const polygon of polygons) {
      context.moveTo(polygon[0], polygon[1]);
      for (let i = 2; i < polygon.length; i += 2) context.lineTo(polygon[i], polygon[i + 1]);
    }
    context.fill(rule ?? 'nonzero');
  }
  Object.assign(context, { fillStyle, globalAlpha });
}

function toElement({ opacity, polygons, color, rule }: Layer): string {
  const data = polygons.map(
    (polygon) => `M${polygon.map((value) => Math.round(value * 100) / 100).join(' ')}Z`,
  );
  const paint = `${color ? ` fill="${color}"` : ''}${rule ? ` fill-rule="${rule}"` : ''}`;
  return `<path${paint} fill-opacity="${+opacity.toFixed(3)}" d="${data.join('')}"/>`;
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
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="${least.join(' ')} ${width} ${height}" fill="${options.color ?? 'currentColor'}">${layers.map(toElement).join('')}</svg>`
  );
}
