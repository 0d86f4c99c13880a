// The lengths and positions that basic shapes are made of.
import type { Point } from '../../geometry/outline.js';
import type { Path } from '../../geometry/paths/path.js';
import { type Length, type Measure, parseLength } from '../length.js';
import { parseAll } from '../text.js';

/** Something that depends on the size of the reference box, and is measured from its top left. */
export type Sized<Value> = (width: number, height: number) => Value;

/** Takes what stands between a function's brackets. */
export type ShapeParser = (text: string, measure: Measure) => Sized<Path> | undefined;

/** Of a polygon's points, or a path's commands. */
export const MOST_STEPS = 1000;

/** Other options take a bare number for pixels. Here it is refused, as a browser with `border-shape` would refuse it. */
export const withUnits =
  (measure: Measure): Measure =>
  (text) =>
    Number(text) ? undefined : measure(text);

export const parseLengths = (words: string[], measure: Measure, least?: number): Length[] | undefined =>
  parseAll(words, (word) => parseLength(word, measure, least));

/** What a percentage of a length with no direction refers to. */
export const diagonalOf = (width: number, height: number): number => Math.hypot(width, height) / Math.SQRT2;

const toPoint = (x?: Length, y?: Length): Sized<Point> | undefined =>
  x && y && ((width, height) => [x(width), y(height)]);

export function parsePair(words: string[], measure: Measure): Sized<Point> | undefined {
  const [x, y] = parseLengths(words, measure) ?? [];
  return words.length === 2 ? toPoint(x, y) : undefined;
}

/** For each axis, the words for its start, its middle and its end. */
const KEYWORDS = [
  ['left', 'center', 'right'],
  ['top', 'center', 'bottom'],
];

/** A length or a keyword, along axis 0 or 1. */
export function parseCoordinate(word: string, axis: number, measure: Measure): Length | undefined {
  const halves = KEYWORDS[axis].indexOf(word);
  return halves < 0 ? parseLength(word, measure) : (whole) => (whole * halves) / 2;
}

/** Such as `right 10px`. */
function parseFromSide([side, word]: string[], axis: number, measure: Measure): Length | undefined {
  const [start, , end] = KEYWORDS[axis];
  const length = parseLength(word, measure);
  if (side === start) return length;
  return side === end && length ? (whole) => whole - length(whole) : undefined;
}

/** CSS `<position>`: one, two or four words. */
export function parsePosition(words: string[], measure: Measure): Sized<Point> | undefined {
  if (words.length === 4) {
    const sides = [words.slice(0, 2), words.slice(2)];
    const [x, y] = KEYWORDS[1].includes(words[0]) ? sides.reverse() : sides;
    return toPoint(parseFromSide(x, 0, measure), parseFromSide(y, 1, measure));
  }
  if (words.length !== 1 && words.length !== 2) return;
  const [first, second = 'center'] = words;
  const isSwapped = KEYWORDS[1].includes(first) && KEYWORDS[0].includes(second);
  const [x, y] = isSwapped ? [second, first] : [first, second];
  return toPoint(parseCoordinate(x, 0, measure), parseCoordinate(y, 1, measure));
}

/** The words before `keyword`, and if it is there, those after it. */
export function splitAt(words: string[], keyword: string): [before: string[], after?: string[]] {
  const index = words.indexOf(keyword);
  return index < 0 ? [words] : [words.slice(0, index), words.slice(index + 1)];
}

/** Takes a leading fill rule off the words. */
export function takeFillRule(words: string[]): [evenOdd: boolean, rest: string[]] {
  return [words[0] === 'evenodd', /^(evenodd|nonzero)$/.test(words[0]) ? words.slice(1) : words];
}
