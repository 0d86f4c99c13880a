import type { Point } from '../geometry/outline.js';
import { flatten } from '../geometry/sample.js';
import { distance, mix } from '../geometry/vector.js';
import { checkNumber, refuse } from './registry.js';
import { MOST_LENGTH } from './style.js';

export interface Subpath {
  /** Each is `[x, y]` or `[x, y, pressure]`. */
  points: (readonly number[])[];
  closed?: boolean;
}

/** What each command takes: `x` and `y` may be relative, `r` is a radius, `n` is any number and `f` a flag. */
const ARGUMENTS: Record<string, string> = {
  M: 'xy',
  L: 'xy',
  H: 'x',
  V: 'y',
  C: 'xyxyxy',
  S: 'xyxy',
  Q: 'xyxy',
  T: 'xy',
  A: 'rrnffxy',
  Z: '',
};
const COMMAND = /[\s,]*([MLHVCSQTAZ])/iy;
const NUMBER = /[\s,]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const MOST_POINTS = 1_000_000;
const FLAG = /[\s,]*([01])/y;

/** An elliptical arc as points, by the conversion in SVG 2, appendix B.2. */
function arc(from: Point, [radiusX, radiusY, degrees, large, sweep, ...to]: number[]): Point[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  // Half of the chord, in the space where the ellipse is a unit circle.
  const [x, y] = [(cos * dx + sin * dy) / Math.abs(radiusX), (cos * dy - sin * dx) / Math.abs(radiusY)];
  const chord = Math.hypot(x, y);
  if (!(chord > 0 && chord < Infinity)) return [[to[0], to[1]]];
  const [rx, ry] = [radiusX, radiusY].map((radius) => Math.abs(radius) * Math.max(chord, 1));
  const small = Math.asin(Math.min(chord, 1));
  const half = (large ? Math.PI - small : small) * (sweep ? 1 : -1);
  const start = Math.atan2(y, x) + (sweep ? Math.PI : -Math.PI) / 2 - half;
  const pieces = Math.min(Math.ceil(Math.abs(half) * Math.sqrt(10 * Math.max(rx, ry))), 400);
  return Array.from({ length: pieces }, (_, i) => {
    const angle = start + (2 * half * (i + 1)) / pieces;
    const [a, b] = [rx * (Math.cos(angle) - Math.cos(start)), ry * (Math.sin(angle) - Math.sin(start))];
    return [from[0] + cos * a - sin * b, from[1] + sin * a + cos * b];
  });
}

/** `vertices` are the indices of the points at which a command ends. */
export interface ReadSubpath {
  points: Point[];
  vertices: number[];
  closed?: boolean;
}

/** Reads SVG path data into polylines, enlarged by `scale`. An error calls it `field`. */
export function parsePathData(text: string, field = 'path', scale = 1): Subpath[] {
  return readInto([], text, field, scale);
}

/** As `parsePathData`, but like a browser it takes whatever comes before an error. */
export function salvagePathData(text: string, scale: number): ReadSubpath[] {
  const subpaths: ReadSubpath[] = [];
  try {
    return readInto(subpaths, text, 'path', scale);
  } catch {
    return subpaths.filter(({ points }) => points.length);
  }
}

function readInto(subpaths: ReadSubpath[], text: string, field: string, scale: number): ReadSubpath[] {
  let [length, count] = [0, 0];
  const end = text.trimEnd().length;
  let index = 0;
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    if (match) index = pattern.lastIndex;
    return match?.[1];
  };
  const fail = (): never =>
    refuse(`${field}, at character ${index},`, 'SVG path data', text.slice(index, index + 20));

  let here: Point = [0, 0];
  /** The last control point, under the command that would mirror it. */
  let controls: Record<string, Point> = {};
  for (let repeat = ''; index < end;) {
    const letter = read(COMMAND) ?? (repeat || fail());
    const command = letter.toUpperCase();
    if (command !== 'M' && !subpaths.length) fail();
    const values = [...ARGUMENTS[command]].map(
      (kind) =>
        +(read(kind === 'f' ? FLAG : NUMBER) ?? fail()) * ('xyr'.includes(kind) ? scale : 1) +
        ((letter !== command && here['xy'.indexOf(kind)]) || 0),
    );
    repeat = { M: 'L', m: 'l', Z: '', z: '' }[letter] ?? letter;

    if (command === 'H') values.push(here[1]);
    if (command === 'V') values.unshift(here[0]);
    if ('ST'.includes(command)) values.unshift(...mix(controls[command] ?? here, here, 2));
    const [a, b, c] = [0, 2, 4].map((i): Point => [values[i], values[i + 1]]);
    controls = { [values.length > 4 ? 'S' : 'T']: values.length > 4 ? b : a };
    if (!'CSQT'.includes(command)) controls = {};

    if (command === 'M' || subpaths.at(-1)!.closed)
      subpaths.push({ points: command === 'M' ? [] : [here], vertices: command === 'M' ? [] : [0] });
    const subpath = subpaths.at(-1)!;
    const curve = values.length > 4 ? [here, a, b, c] : [here, mix(here, a, 2 / 3), mix(b, a, 2 / 3), b];
    for (const value of values) checkNumber(`${field}, before character ${index},`, value, -1e9, 1e9);
    if (command === 'Z') subpath.closed = true;
    else {
      for (const point of command === 'A' ? arc(here, values) : values.length > 2 ? flatten(curve) : [a]) {
        length += distance(subpath.points.at(-1) ?? point, point);
        subpath.points.push(point);
        count++;
      }
      subpath.vertices.push(subpath.points.length - 1);
    }
    // A few bytes of text can stand for hundreds of points, so the limits hold while it is read.
    checkNumber(`${field}'s length`, length, 0, MOST_LENGTH);
    checkNumber(`${field}'s points`, count, 0, MOST_POINTS);
    here = subpath.points.at(subpath.closed ? 0 : -1)!;
  }
  return subpaths;
}
