// `@supports` conditions, as a browser that has `corner-shape` and `border-shape` would judge them.
import { parseDeclaration } from './declarations.js';
import { blankOpaque, closingParenthesis } from './statements.js';

/** Every browser supports any custom property. */
const TRUE = '(--squircle-brush: 1)';
const FALSE = `(not ${TRUE})`;
const CORNER_TEST = /(?<![\w-])\([\s_]*(corner-[a-z-]*|border-)shape[\s_]*:/gi;

/** The same condition, in which each test of a good corner declaration holds. The author's test stays legible. */
export function withCornerSupport(condition: string): string {
  let result = '';
  let done = 0;
  for (const { index: open } of blankOpaque(condition).matchAll(CORNER_TEST)) {
    const close = closingParenthesis(condition, open);
    if (open < done || !parseDeclaration(condition.slice(open + 1, close), false).length) continue;
    result += `${condition.slice(done, open)}(${condition.slice(open, close + 1)} or ${TRUE})`;
    done = close + 1;
  }
  return result + condition.slice(done);
}

/** A condition that holds if the author's own did, whether or not it has been through `withCornerSupport`. */
export const withoutCornerSupport = (condition: string): string => condition.replaceAll(TRUE, FALSE);

/** The condition of an `@import` statement, in its parentheses, and the text on either side of that. */
export function splitImport(
  statement: string,
): [before: string, condition: string, after: string] | undefined {
  const match = /supports\(/i.exec(blankOpaque(statement));
  if (!match) return undefined;
  const open = match.index + 'supports'.length;
  const end = closingParenthesis(statement, open) + 1;
  return [statement.slice(0, open), statement.slice(open, end), statement.slice(end)];
}
