// The basic shapes of CSS Shapes 1, but for `shape()`.
import { boxOutline, fitCorners } from '../../geometry/box.js';
import { mapPoints, type Point } from '../../geometry/outline.js';
import { readPathData } from '../../geometry/paths/path-data.js';
import type { Path } from '../../geometry/paths/path.js';
import { ellipsePath, polygonPath } from '../../geometry/paths/figures.js';
import { parseRadius } from '../corners.js';
import { parsePixels } from '../kinds.js';
import { type Length, type Measure, parseLength } from '../length.js';
import { parseAll, split, toFour, words } from '../text.js';
import {
  diagonalOf,
  MOST_STEPS,
  parseLengths,
  parsePair,
  parsePosition,
  type ShapeParser,
  type Sized,
  splitAt,
  takeFillRule,
} from './values.js';

/** A radius, from what 100% is and from the distances to the sides that it may reach. */
type Radius = (whole: number, toSides: number[]) => number;

function parseExtent(word = 'closest-side', measure: Measure): Radius | undefined {
  if (word === 'closest-side') return (_, toSides) => Math.min(...toSides);
  if (word === 'farthest-side') return (_, toSides) => Math.max(...toSides);
  return parseLength(word, measure, 0);
}

const toSides = (at: number, whole: number): number[] => [Math.abs(at), Math.abs(whole - at)];

/** A circle has one radius and an ellipse two. */
const oval =
  (count: number): ShapeParser =>
  (text, measure) => {
    const [sizes, position = ['center']] = splitAt(words(text), 'at');
    const [across, down] = [0, 1].map((axis) => parseExtent(sizes[axis], measure));
    const centre = parsePosition(position, measure);
    if (!across || !down || !centre || (sizes.length && sizes.length !== count)) return;
    return (width, height) => {
      const [x, y] = centre(width, height);
      if (count > 1)
        return ellipsePath([x, y], [across(width, toSides(x, width)), down(height, toSides(y, height))]);
      const radius = across(diagonalOf(width, height), [...toSides(x, width), ...toSides(y, height)]);
      return ellipsePath([x, y], [radius, radius]);
    };
  };

/** Left, top, width and height. */
type Rectangle = Sized<number[]>;

const rounded =
  (parseRectangle: (words: string[], measure: Measure) => Rectangle | undefined): ShapeParser =>
  (text, measure) => {
    const [sides, rounding = ['0']] = splitAt(words(text), 'round');
    const rectangle = parseRectangle(sides, measure);
    const radii = parseRadius(rounding.join(' '), measure);
    if (!rectangle || !radii) return;
    return (...size) => {
      const [left, top, width, height] = rectangle(...size);
      const box = { width, height, radii: radii(...size), smoothing: 0, curvatures: toFour([1]) };
      const outline = mapPoints(boxOutline(box, fitCorners(box)), ([x, y]) => [x + left, y + top]);
      return { subpaths: [{ outline, closed: true }], evenOdd: false };
    };
  };

function parseInset(sides: string[], measure: Measure): Rectangle | undefined {
  const lengths = parseLengths(sides, measure);
  if (!lengths?.length || lengths.length > 4) return;
  const [top, right, bottom, left] = toFour(lengths);
  /** Insets that overlap shrink alike until they meet. */
  function span(start: Length, end: Length, whole: number): Point {
    const both = start(whole) + end(whole);
    return both > whole ? [(start(whole) * whole) / both, 0] : [start(whole), whole - both];
  }
  return (width, height) => {
    const [[x, across], [y, down]] = [span(left, right, width), span(top, bottom, height)];
    return [x, y, across, down];
  };
}

function parseRect(sides: string[], measure: Measure): Rectangle | undefined {
  if (sides.length !== 4) return;
  const edges = sides.map((word, side) => (word !== 'auto' ? word : side % 3 ? '100%' : '0'));
  const [top, right, bottom, left] = parseLengths(edges, measure) ?? [];
  if (!top) return;
  return (width, height) => {
    const [x, y] = [left(width), top(height)];
    return [x, y, Math.max(right(width) - x, 0), Math.max(bottom(height) - y, 0)];
  };
}

function parseXywh(sides: string[], measure: Measure): Rectangle | undefined {
  const corner = parsePair(sides.slice(0, 2), measure);
  const size = parseLengths(sides.slice(2), measure, 0);
  if (!corner || size?.length !== 2) return;
  return (width, height) => [...corner(width, height), size[0](width), size[1](height)];
}

const polygon: ShapeParser = (text, measure) => {
  const parts = split(text, ',').map(words);
  const hasLead = /^(nonzero|evenodd|round)$/.test(parts[0][0]);
  const [evenOdd, rounding] = takeFillRule(hasLead ? parts.shift()! : []);
  const [unknown, [length, ...extra] = ['0']] = splitAt(rounding, 'round');
  const radius = length ? parsePixels(length, measure, Infinity) : undefined;
  if (radius === undefined || unknown.length || extra.length || !parts.length || parts.length > MOST_STEPS)
    return;
  const points = parseAll(parts, (pair) => parsePair(pair, measure));
  if (!points) return;
  return (width, height) => {
    const vertices = points.map((point) => point(width, height));
    return { ...polygonPath(vertices, radius), evenOdd };
  };
};

const path: ShapeParser = (text) => {
  const [, rule, data] = /^ ?(?:(nonzero|evenodd) ?, ?)?"([^"]*)" ?$/.exec(text) ?? [];
  const { subpaths, error } = readPathData(data ?? '');
  if (error || !subpaths.length) return;
  const steps = subpaths
    .flatMap(({ outline }) => outline)
    .reduce((sum, { length }) => sum + (length + 2) / 3, 0);
  const fixed: Path = { subpaths, evenOdd: rule === 'evenodd' };
  return steps > MOST_STEPS ? undefined : () => fixed;
};

export const BASIC_SHAPES: Record<string, ShapeParser> = {
  circle: oval(1),
  ellipse: oval(2),
  inset: rounded(parseInset),
  rect: rounded(parseRect),
  xywh: rounded(parseXywh),
  polygon,
  path,
};
