// Just enough of CSS Syntax 3 to tell where each declaration and each rule's prelude ends.

const COMMENT = /\/\*[^]*?(?:\*\/|$)/;
const ESCAPE = /\\(?:\r\n|[^])/.source;
/** A run of plain characters is one step, since a `data:` address can be longer than a pattern may backtrack. */
const until = (ends: string): string => `[^\\\\${ends}]*(?:${ESCAPE}[^\\\\${ends}]*)*`;
/** A comment, an escape, a string or an address: what it holds is not CSS. */
export const OPAQUE = [
  COMMENT.source,
  ESCAPE,
  `"${until('"\\n')}"?`,
  `'${until("'\\n")}'?`,
  `url\\((?!\\s*["'])${until(')')}\\)?`,
].join('|');

const ANY_OPAQUE = new RegExp(OPAQUE, 'gi');
const TOKEN = new RegExp(`${OPAQUE}|[{};()[\\]]`, 'gi');

/** A stretch of text up to the next `;`, `{` or `}` that stands outside brackets. */
export interface Statement {
  start: number;
  end: number;
  /** The character at `end`, or `''` at the end of the text. */
  terminator: string;
}

export function statementsIn(text: string): Statement[] {
  const statements: Statement[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index: end } of text.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth = Math.max(0, depth - 1);
    else if (depth === 0 && '{};'.includes(token)) {
      statements.push({ start, end, terminator: token });
      start = end + 1;
    }
  }
  statements.push({ start, end: text.length, terminator: '' });
  return statements;
}

export const withoutComments = (text: string): string =>
  text.replace(ANY_OPAQUE, (token) => (token.startsWith('/*') ? ' ' : token));

/** Text of the same length in which only what is CSS can be found. */
export const blankOpaque = (text: string): string =>
  text.replace(ANY_OPAQUE, (token) => '_'.repeat(token.length));

/** The index of the `)` that closes the `(` at `open`, or the text's length. */
export function closingParenthesis(text: string, open: number): number {
  const plain = blankOpaque(text);
  let depth = 0;
  for (let i = open; i < plain.length; i++) {
    if (plain[i] === '(') depth++;
    if (plain[i] === ')') depth--;
    if (depth === 0) return i;
  }
  return text.length;
}
