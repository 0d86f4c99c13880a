// A `border-shape` part of the way to another. The result is text, so that a browser which has the property can draw it.
import { round } from '../../geometry/outline.js';
import { type Measure, parseLength } from '../length.js';
import { parseAll, split, words } from '../text.js';

const NUMBER = /[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?/gi;

/** Pixels and a percentage. There is nothing for a length that is no such sum, as one with `min()` may be. */
function termsOf(word: string, measure: Measure): number[] | undefined {
  const length = parseLength(word, measure);
  if (!length) return;
  const [pixels, percent] = [length(0), length(100) - length(0)];
  return Math.abs(length(1e4) - pixels - 100 * percent) < 0.01 ? [pixels, percent] : undefined;
}

/** Both values are in plain spelling. There is no answer unless they have the same words, and differ only in amounts. */
export function blendShapes(from: string, to: string, share: number, measure: Measure): string | undefined {
  const between = (start: number, end: number): number => round(start + (end - start) * share);

  /** Path data, or an angle. */
  function numbers(a: string, b: string): string | undefined {
    const [shapeOfA, shapeOfB] = [a, b].map((text) => text.replace(NUMBER, '#').replace(/[\s,]/g, ''));
    const starts = a.match(NUMBER)?.map(Number) ?? [];
    if (shapeOfA === shapeOfB) return b.replace(NUMBER, (end) => ` ${between(starts.shift()!, +end)}`);
  }

  function amount(a: string, b: string): string | undefined {
    const [start, end] = [termsOf(a, measure), termsOf(b, measure)];
    if (start && end)
      return `calc(${between(start[1], end[1])}% + ${between(start[0], end[0])}px)`.replace(/\(0% \+ /, '(');
    return a.includes('(') ? undefined : numbers(a, b);
  }

  function each(a: string[], b: string[], glue: string, blend: typeof amount): string | undefined {
    if (a.length !== b.length) return;
    return parseAll([...a.keys()], (i) => (a[i] === b[i] ? a[i] : blend(a[i], b[i])))?.join(glue);
  }

  const phrase: typeof amount = (a, b) => each(words(a), words(b), ' ', amount);
  const argument: typeof amount = (a, b) => each(split(a, '/'), split(b, '/'), '/', phrase);
  function shape(a: string, b: string): string | undefined {
    const [[, name, start] = [], [, other, end] = []] = [a, b].map(
      (word) => /^(\w+)\((.*)\)$/.exec(word) ?? undefined,
    );
    const inside = name && name === other && each(split(start, ','), split(end, ','), ',', argument);
    return inside ? `${name}(${inside})` : undefined;
  }
  return each(words(from), words(to), ' ', shape);
}
