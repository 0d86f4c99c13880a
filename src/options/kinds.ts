// Kinds of option that more than one table uses.
import { parseLength, type Measure } from './length.js';
import { findSpelt } from './spelling.js';
import { isValueOf } from './surroundings.js';
import type { Option } from './table.js';
import { parseFlag } from './text.js';

export const flag = (): Option<boolean, boolean> => ({
  parse: parseFlag,
  expects: 'true or false',
  default: false,
});

export const oneOf = <const Word extends string>(
  choices: readonly Word[],
  preset?: NoInfer<Word>,
): Option<Word, Word> => ({
  parse: (text) => findSpelt(choices, text),
  expects: `one of ${choices.join(', ')}`,
  default: preset,
});

/** A length from 0 to `most`, in pixels. It has no percentage. */
export function parsePixels(text: string, measure: Measure, most: number): number | undefined {
  const pixels = text.includes('%') ? undefined : parseLength(text, measure, 0)?.(0);
  return pixels! <= most ? pixels : undefined;
}

/**
 * Tidied text as one whole value of `property`, safe to put in a style rule. The browser passes brackets
 * that are left open, so those are closed.
 */
const asValueOf = (property: string, text: string): string | undefined =>
  isValueOf(property, text) ? text + ')'.repeat(text.split('(').length - text.split(')').length) : undefined;

export const parseColor = (text: string): string | undefined => asValueOf('color', text);

export const parseGradient = (text: string): string | undefined =>
  /^[a-z-]+-gradient\(/.test(text) ? asValueOf('list-style-image', text) : undefined;

/** Lets `none` turn an option off, as a media query or a state may need to. */
export const orNone =
  <Value>(parse: Option<Value>['parse']): Option<Value>['parse'] =>
  (text, measure) =>
    text === 'none' ? null : parse(text, measure);
