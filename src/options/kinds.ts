// Kinds of option that more than one table uses.
import { parseLength, type UnitSize } from './length.js';
import type { Option } from './table.js';
import { words } from './text.js';

export const flag = (): Option<boolean, boolean> => ({
  parse: (text) => text !== 'false',
  expects: 'true or false',
  default: false,
});

export const oneOf = <const Word extends string>(
  bySize: readonly Word[],
  preset?: NoInfer<Word>,
): Option<Word, Word> => ({
  parse: (text) => bySize.find((tierPaint) => tierPaint === text),
  expects: `one of ${bySize.join(', ')}`,
  default: preset,
});

/** A length from 0 to `most`, in pixels. It has no percentage. */
export function parsePixels(text: string, unitSize: UnitSize, most: number): number | undefined {
  const pixels = text.includes('%') ? undefined : parseLength(text, unitSize, 0)?.(0);
  return pixels! <= most ? pixels : undefined;
}

/**
 * Whether `text` is one whole value of `property`, safe to put in a style rule. `CSS.supports` alone is not
 * enough: it closes open brackets and comments, and passes anything beside a substitution function.
 */
const isValueOf = (property: string, text: string): boolean =>
  !/[^\w #%.,()/*+-]|\/\*|\b(var|env|attr|if|url|src)\(|--|^(inherit|initial|unset|revert)/.test(text) &&
  words(`${text} end`).length === 2 &&
  CSS.supports(property, text);

export const parseColor = (text: string): string | undefined => (isValueOf('color', text) ? text : undefined);

export const parseGradient = (text: string): string | undefined =>
  /^[a-z-]+-gradient\(/.test(text) && isValueOf('list-style-image', text) ? text : undefined;
