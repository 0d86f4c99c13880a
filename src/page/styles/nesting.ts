// Turns a selector inside other rules and scopes into one that stands alone, and matches at least the same elements.

/** Escapes and strings are tokens too, so that nothing is found inside them. */
const TOKEN = /\\.|"(?:\\.|[^"\\])*"|[(),&]|:scope(?![\w-])/g;

/** What stands round a rule. */
export interface Nesting {
  /** The selector list that `&` stands for, or `''` at the top of a sheet. */
  parent: string;
  /** The one that `:scope` stands for. */
  scope: string;
  /** The nearest rule round it is `@scope`, where a selector need not say where it starts. */
  isInScope: boolean;
  /** Selectors for what the limits of scopes shut out, each after a comma. */
  limits: string;
}

export const TOP_LEVEL: Nesting = { parent: '', scope: ':root', isInScope: false, limits: '' };

/** The complex selectors of a list, as `selectorText` gives it. */
export function selectorsIn(list: string): string[] {
  const selectors: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of list.matchAll(TOKEN)) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (token !== ',' || depth > 0) continue;
    selectors.push(list.slice(start, index));
    start = index + 1;
  }
  return [...selectors, list.slice(start)].map((selector) => selector.trimStart());
}

function resolve(list: string, { parent, scope, isInScope }: Nesting): string {
  if (!isInScope && !/&|:scope/.test(list)) return list;
  const meanings: Record<string, string> = { '&': `:is(${parent || '*'})`, ':scope': `:is(${scope})` };
  return selectorsIn(list)
    .map((selector) => {
      const resolved = selector.replace(TOKEN, (token) => meanings[token] ?? token);
      const isRelative = isInScope && (resolved === selector || /^[>+~]/.test(selector));
      return isRelative ? `:is(${scope}) ${resolved}` : resolved;
    })
    .join(', ');
}

/** What stands round the declarations and the children of a style rule. */
export const insideRule = (selector: string, outer: Nesting): Nesting => ({
  parent: resolve(selector, outer),
  scope: outer.scope,
  isInScope: false,
  limits: outer.limits,
});

/** The same for `@scope (start) to (end)`. With no start, its root is the parent of the sheet's element. */
export function insideScope(start: string | null, end: string | null, outer: Nesting): Nesting {
  const scope = start ? resolve(start, outer) : '*, :host';
  const inner = { parent: scope, scope, isInScope: true, limits: outer.limits };
  if (!end) return inner;
  const limit = `:is(${resolve(end, inner)})`;
  return { ...inner, limits: `${outer.limits}, ${limit}, ${limit} *` };
}
