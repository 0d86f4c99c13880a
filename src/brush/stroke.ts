import { clamp } from '../geometry/vector.js';
import { isColor } from './color-text.js';
import type { Picture } from './drawing.js';
import { fillCourse } from './fills.js';
import { FILLS, MOST_GAP } from './kinds.js';
import { parsePathData, type Subpath } from './path-data.js';
import { pictureOf } from './picture.js';
import { layersOf, type Layer } from './polygons.js';
import { type BrushName, brushNames } from './names.js';
import { checkNumber, refuse } from './refuse.js';
import { brushes } from './registry.js';
import { finish } from './steps.js';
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

/** Where the brush goes for a path's stroke, and for its fill if it has one. */
export function picturesOf(path: StrokePath, options: StrokeOptions): { stroke: Picture; fill?: Picture } {
  const { brush: name = 'pencil', fill: kind, fillAngle: angle, fillGap: gap } = options;
  const brush =
    brushes.get(name) ??
    brushes.get(`${name}`.replace('colour', 'color')) ??
    refuse('brush', `one of ${brushNames().join(', ')}`, name);
  checkOptions(options);
  const style = toStyle(brush, options);
  const subpaths = subpathsOf(path, options.closed);
  const stroke = finish(pictureOf({ tracks: tracksOf(subpaths), style }));
  if (!kind || kind === 'none') return { stroke };
  const edges = tracksOf(
    subpaths.map(({ points }) => ({ points })),
    true,
  ).filter(({ starts }) => starts);
  return { stroke, fill: finish(pictureOf(fillCourse(edges, { kind, angle, gap }, style))) };
}

/** A fill with no colour of its own is `tinted`: it is faded as a whole, or it would darken where its marks overlap. */
export function marksOf(
  path: StrokePath,
  options: StrokeOptions,
  fillColor = options.fillColor,
): [tinted: Layer[], rest: Layer[]] {
  const pictures = picturesOf(path, options);
  const stroke = layersOf(pictures.stroke);
  if (!pictures.fill) return [[], stroke];
  const fill = layersOf(pictures.fill).map((layer) => ({ ...layer, color: layer.color ?? fillColor }));
  return fillColor ? [[], [...fill, ...stroke]] : [fill, stroke];
}
