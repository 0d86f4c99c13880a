// `shape()`, of CSS Shapes 1.
import type { Point } from '../../geometry/outline.js';
import { Pen } from '../../geometry/paths/pen.js';
import { move } from '../../geometry/vector.js';
import { calculate } from '../calculate.js';
import { type Measure, parseLength } from '../length.js';
import { parseAll, split, words } from '../text.js';
import {
  diagonalOf,
  MOST_STEPS,
  parseCoordinate,
  parseLengths,
  parsePair,
  parsePosition,
  type ShapeParser,
  type Sized,
  splitAt,
  takeFillRule,
} from './values.js';

type Size = [width: number, height: number];
type Step = (pen: Pen, size: Size) => void;

/** Takes the words after a command's name. */
type StepParser = (words: string[], measure: Measure) => Step | undefined;

/** Where a command ends, given where it starts. */
type End = (start: Point, size: Size) => Point;

function parseEnd([way, ...rest]: string[], measure: Measure): End | undefined {
  if (way !== 'to' && way !== 'by') return;
  const point = (way === 'to' ? parsePosition : parsePair)(rest, measure);
  return point && ((start, size) => move(point(...size), start, way === 'by' ? 1 : 0));
}

const straight =
  (method: 'moveTo' | 'lineTo'): StepParser =>
  (words, measure) => {
    const end = parseEnd(words, measure);
    return end && ((pen, size) => pen[method](end(pen.here, size)));
  };

const alongAxis =
  (axis: number): StepParser =>
  ([way, word, ...extra], measure) => {
    if (!word || extra.length || (way !== 'to' && way !== 'by')) return;
    const name = 'xy'[axis];
    const spelt = word === `${name}-start` ? '0' : word === `${name}-end` ? '100%' : word;
    const length = way === 'to' ? parseCoordinate(spelt, axis, measure) : parseLength(word, measure);
    if (!length) return;
    return (pen, size) => {
      const at = length(size[axis]) + (way === 'by' ? pen.here[axis] : 0);
      pen.lineTo(axis ? [pen.here[0], at] : [at, pen.here[1]]);
    };
  };

/** A control point, given where its curve starts and ends. */
type Control = (start: Point, end: Point, size: Size) => Point;

function parseControl(words: string[], isRelative: boolean, measure: Measure): Control | undefined {
  const [place, named] = splitAt(words, 'from');
  const point = (named || isRelative ? parsePair : parsePosition)(place, measure);
  const anchor = ['origin', 'start', 'end'].indexOf(named?.join() ?? (isRelative ? 'start' : 'origin'));
  if (!point || anchor < 0) return;
  return (start, end, size) => move([[0, 0] as const, start, end][anchor], point(...size), 1);
}

/** It has `least` control points, or one more. */
const curved =
  (method: 'curveTo' | 'smoothTo', least: number): StepParser =>
  (all, measure) => {
    const [to, given] = splitAt(all, 'with');
    const end = parseEnd(to, measure);
    const parts = given ? split(given.join(' '), '/') : [];
    const controls = parseAll(parts, (part) => parseControl(words(part), to[0] === 'by', measure));
    if (!end || !controls || controls.length < least || controls.length > least + 1) return;
    return (pen, size) => {
      const point = end(pen.here, size);
      pen[method](
        controls.map((control) => control(pen.here, point, size)),
        point,
      );
    };
  };

const DEGREES = new Map(Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));

function parseAngle([word = '', ...extra]: string[]): number | undefined {
  const degrees = calculate(word, (unit) => DEGREES.get(unit) ?? NaN);
  return isFinite(degrees) && !extra.length && /deg|rad|turn/.test(word) ? degrees : undefined;
}

function parseRadii(words: string[], measure: Measure): Sized<Point> | undefined {
  const [across, down] = parseLengths(words, measure) ?? [];
  if (!across || words.length > 2) return;
  if (down) return (width, height) => [across(width), down(height)];
  return (...size) => [across(diagonalOf(...size)), across(diagonalOf(...size))];
}

/** The words that start a clause of an arc, each with the clause's name. They come in any order, once each. */
const CLAUSES = new Map(
  Object.entries({
    to: 'end',
    by: 'end',
    of: 'radii',
    cw: 'sweep',
    ccw: 'sweep',
    large: 'size',
    small: 'size',
    rotate: 'angle',
  }),
);

function clausesOf(words: string[]): Record<string, string[] | undefined> | undefined {
  const clauses: Record<string, string[]> = {};
  let current: string[] | undefined;
  for (const word of words) {
    const name = CLAUSES.get(word);
    if (name ? clauses[name] : !current) return;
    if (name) current = clauses[name] = [];
    current!.push(word);
  }
  return clauses;
}

const arc: StepParser = (words, measure) => {
  const { end: to = [], radii: of = [], sweep = ['ccw'], size = ['small'], angle } = clausesOf(words) ?? {};
  const end = parseEnd(to, measure);
  const radii = parseRadii(of.slice(1), measure);
  const rotation = angle ? parseAngle(angle.slice(1)) : 0;
  if (!end || !radii || rotation === undefined || sweep.length > 1 || size.length > 1) return;
  const kind = { rotation, isLarge: size[0] === 'large', isClockwise: sweep[0] === 'cw' };
  return (pen, box) => pen.arcTo({ ...kind, radii: radii(...box) }, end(pen.here, box));
};

const COMMANDS = new Map<string, StepParser>(
  Object.entries({
    move: straight('moveTo'),
    line: straight('lineTo'),
    hline: alongAxis(0),
    vline: alongAxis(1),
    curve: curved('curveTo', 1),
    smooth: curved('smoothTo', 0),
    arc,
    close: (words: string[]) => (words.length ? undefined : (pen: Pen) => pen.close()),
  }),
);

export const parseShapeFunction: ShapeParser = (text, measure) => {
  const [lead, ...commands] = split(text, ',').map(words);
  const [evenOdd, [from, ...position]] = takeFillRule(lead);
  if (from !== 'from' || !commands.length || commands.length > MOST_STEPS) return;
  const start = parsePosition(position, measure);
  const steps = parseAll(commands, ([name, ...rest]) => COMMANDS.get(name)?.(rest, measure));
  if (!start || !steps) return;
  return (...size) => {
    const pen = new Pen();
    pen.moveTo(start(...size));
    for (const step of steps) step(pen, size);
    return { subpaths: pen.subpaths, evenOdd };
  };
};
