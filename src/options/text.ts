/** Splits CSS text at a `separator` character that stands outside parentheses and quotes. Empty parts are kept. */
export function split(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of text.match(/"[^"]*"|\w+|[^]/g) ?? []) {
    depth += +(token === '(') - +(token === ')');
    if (token === separator && !depth) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

export const words = (text: string): string[] => split(text, ' ').filter(Boolean);

/** One space between words, however a person or a minifier wrote them: `" 24 PX "` is `24px`, `50%0` is `50% 0`. */
export const tidy = (text: string): string =>
  text
    .toLowerCase()
    .replace(/(\s|\/\*[^]*?(\*\/|$))+/g, ' ')
    .trim()
    .replace(/[%)](?=[\w#.]|[+-][\d.])/g, '$& ')
    .replace(/(\d) (?=%|(px|r?em)(?![\w(])|m?s$)/g, '$1');

export const ON_WORDS = ['true', '1', 'yes', 'on'];
export const OFF_WORDS = ['false', '0', 'no', 'off', 'none'];

/** A boolean option is on unless it says otherwise. */
export const parseFlag = (text: string): boolean => !OFF_WORDS.includes(text);

/** Parses every part, or gives `undefined` if any is bad. */
export function parseAll<T, Part = string>(
  parts: Part[],
  parse: (part: Part) => T | undefined,
): T[] | undefined {
  const values = parts.map(parse);
  return values.includes(undefined) ? undefined : (values as T[]);
}

/** One to four values as four, by the rule of CSS shorthands. */
export const toFour = <T>([a, b = a, c = a, d = b]: T[]): T[] => [a, b, c, d];

/** Parses one to four words into four values. */
export function parseFour<T>(text: string, parse: (word: string) => T | undefined): T[] | undefined {
  const values = parseAll(words(text), parse);
  return values?.length && values.length < 5 ? toFour(values) : undefined;
}

/** A value as a message quotes it. */
export const quote = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
