// Parsers for the options that decide an outline. They need no DOM.
import { SHARPEST } from '../geometry/box.js';
import type { Point } from '../geometry/outline.js';
import { clamp } from '../geometry/vector.js';
import { calculate } from './calculate.js';
import { absolute, parseLength, type Measure } from './length.js';
import { parseAll, parseFour, split, words } from './text.js';

/** Points in pixels, given the box's size. */
export type Placed = (width: number, height: number) => Point[];

/** Anything `border-radius` takes, to `[horizontal, vertical]` for each corner. */
export function parseRadius(text: string, measure = absolute): Placed | undefined {
  const axes = parseAll(split(text, '/'), (axis) => parseFour(axis, (word) => parseLength(word, measure, 0)));
  if (!axes || axes.length > 2) return;
  const [across, down = across] = axes;
  return (width, height) => across.map((length, i) => [length(width), down[i](height)]);
}

const CURVATURES = new Map([
  ['notch', -SHARPEST],
  ['scoop', -1],
  ['bevel', 0],
  ['round', 1],
  ['squircle', 2],
  ['square', SHARPEST],
]);

/** Anything `corner-shape` takes, to the K of `superellipse(K)` for each corner. */
export const parseShape = (text: string): number[] | undefined =>
  parseFour(text, (word) => {
    const inside = /^superellipse(\(.*)/.exec(word.replaceAll('px', '?'))?.[1] ?? '';
    const curvature = CURVATURES.get(word) ?? calculate(inside, () => NaN);
    return isNaN(curvature) ? undefined : clamp(curvature, -SHARPEST, SHARPEST);
  });

/** 0 to 1, or a percentage. */
export function parseShare(text: string): number | undefined {
  const share = calculate(text.replace(/^(\d*),/, '$1.'), (unit) => (unit === '%' ? 0.01 : NaN));
  return share >= 0 && share <= 1 ? share : undefined;
}

export const MOST_POINTS = 500;

/** Its vertices, and what `polygon()` may say before them. */
export type Polygon = Placed & { evenOdd: boolean; radius?: Placed };

/** The inside of CSS `polygon()`, or the whole function. */
export function parsePoints(text: string, measure: Measure): Polygon | undefined {
  const pairs = split(text.replace(/^polygon\((.*)\)$/, '$1'), ',');
  const [lead, rule, rounding] = /^(nonzero|evenodd)? ?(?:round (.+))?$/.exec(pairs[0]) ?? [];
  const radius = rounding ? parseRadius(rounding, measure) : undefined;
  if (lead) pairs.shift();
  if (pairs.length < 3 || pairs.length > MOST_POINTS || (rounding && !radius)) return;
  const points = parseAll(pairs, (pair) => {
    const lengths = parseAll(words(pair), (word) => parseLength(word, measure));
    return lengths?.length === 2 ? lengths : undefined;
  });
  const place: Placed = (width, height) => points!.map(([x, y]) => [x(width), y(height)]);
  return points && Object.assign(place, { evenOdd: rule === 'evenodd', radius });
}
