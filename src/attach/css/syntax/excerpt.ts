import { maySetShapes } from './declarations.js';
import { OPAQUE } from './statements.js';

/** A block that holds only plain declarations is one token. */
const BOUNDARY = new RegExp(`${OPAQUE}|{[^{}"'/\\\\]*}|[{};]`, 'gi');

/** The top-level rules of a sheet that may set a corner. It is far quicker to skip the rest than to parse it. */
export function excerptOf(text: string): string {
  let excerpt = '';
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(BOUNDARY)) {
    if (token === '{') depth++;
    if (token === '}') depth = Math.max(0, depth - 1);
    if (depth > 0 || !'{};'.includes(token[0])) continue;
    const rule = text.slice(start, index + token.length);
    if (maySetShapes(rule) || rule.includes('@namespace')) excerpt += rule;
    start += rule.length;
  }
  return excerpt + text.slice(start);
}
