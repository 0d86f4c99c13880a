// `border-shape`, of CSS Borders 4: `[ <basic-shape> <geometry-box>? ]{1,2}`. It needs no DOM.
import type { Path } from '../../geometry/paths/path.js';
import { absolute, type Measure } from '../length.js';
import { tidy, words } from '../text.js';
import { BASIC_SHAPES } from './basic-shapes.js';
import { parseShapeFunction } from './shape-function.js';
import { type Sized, withUnits } from './values.js';

export type GeometryBox = 'margin' | 'border' | 'half-border' | 'padding' | 'content';

export interface BoxedShape {
  /** The box that its lengths refer to. */
  box: GeometryBox;
  path: Sized<Path>;
}

export interface BorderShapeValue {
  /** The value in plain spelling, safe to put in a style rule. */
  css: string;
  outer: BoxedShape;
  inner?: BoxedShape;
}

/** SVG's boxes stand for those of CSS. */
const BOXES = new Map<string, GeometryBox>([
  ['margin-box', 'margin'],
  ['border-box', 'border'],
  ['half-border-box', 'half-border'],
  ['padding-box', 'padding'],
  ['content-box', 'content'],
  ['fill-box', 'content'],
  ['stroke-box', 'border'],
  ['view-box', 'border'],
]);

const SHAPES = new Map(Object.entries({ ...BASIC_SHAPES, shape: parseShapeFunction }));

/** Path data keeps its case. */
const tidyAroundStrings = (text: string): string =>
  text
    .replace(/\/\*[^]*?(\*\/|$)/g, ' ')
    .split(/("[^"]*"|'[^']*')/)
    .map((part, i) =>
      i % 2
        ? `"${part
            .slice(1, -1)
            .replace(/\\\r?\n/g, '')
            .replace(/\s+/g, ' ')}"`
        : tidy(part),
    )
    .join('');

/** Nothing for a value that CSS would drop, or for `none`. */
export function parseBorderShape(text: string, measure: Measure = absolute): BorderShapeValue | undefined {
  const css = tidyAroundStrings(text);
  const shapes: { word: string; path: Sized<Path>; box?: GeometryBox }[] = [];
  for (const word of words(css)) {
    const last = shapes.at(-1);
    if (last && !last.box && BOXES.has(word)) {
      last.box = BOXES.get(word);
      continue;
    }
    const [, name, inside] = /^([a-z]+)\((.*)\)$/.exec(word) ?? [];
    const path = shapes.length < 2 && SHAPES.get(name)?.(inside, withUnits(measure));
    if (!path) return;
    shapes.push({ word, path });
  }

  const [first, second] = shapes;
  if (!first) return;
  const outer = { path: first.path, box: first.box ?? (second ? 'border' : 'half-border') };
  const inner = second && { path: second.path, box: second.box ?? 'padding' };
  // The same shape twice is one line, as in Chromium.
  const isOne = !inner || (second.word === first.word && inner.box === outer.box);
  return isOne ? { css, outer } : { css, outer, inner };
}
