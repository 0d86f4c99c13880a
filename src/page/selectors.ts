// What a selector depends on. A feature is one thing about an element that can change: `.class`, `#id`,
// `[attribute`, `:state`, `+` for its neighbours, or `~` for its place among all its siblings.

// A reach: where the subjects of a selector lie, seen from an element whose feature has changed.
export const SELF = 0;
export const INSIDE = 1;
export const SIBLINGS = 2;
export const ANCESTORS = 3;
export const ANYWHERE = 4;

/** One complex selector. */
export interface Selector {
  /** What is left of it once negations and pseudo-elements are gone, each token with its feature. */
  tokens: [text: string, feature?: string][];
  reaches: Map<string, number>;
  /** It holds `:has()`. This is then all of it but for a pseudo-element. */
  relational?: string;
}

const TOKEN =
  /(\[[\w-]+)(?:"(?:\\.|[^"])*"|[^\]])*\]|([.#]|::?)?(?:\\[\da-f]+ |\\.|[^\s.#:,()[>+~])+\(?|\s*[,>+~]\s*|[^]/g;
const ANY = ':is(*)';

function featureOf(text: string, attribute?: string, sign?: string): string | undefined {
  if (/^:(nth|.*of-type)|^ ?~/.test(text)) return '~';
  if (/^:.*-child|^ ?\+ /.test(text)) return '+';
  if (/^:(:|.*\($|root|scope|host|defined|.*link|visited)/.test(text)) return;
  // Nearly every element is read-only, so its opposite is quicker to list.
  return attribute ?? (sign && text.replace(':read-only', ':read-write'));
}

/** Parses a selector list as `selectorText` gives it. */
export function parseSelectors(list: string): Selector[] {
  const selectors: Selector[] = [];
  let selector!: Selector;
  let text = '';
  let depth = 0;
  /** The depths at which a group that is left out, and a `:has()`, were opened. */
  let dropped = Infinity;
  let has = Infinity;
  const widen = (reach: number): void =>
    selector.reaches.forEach((own, feature) =>
      selector.reaches.set(feature, own === ANCESTORS ? ANYWHERE : Math.max(own, reach)),
    );

  for (const [token, attribute, sign] of `,${list}`.matchAll(TOKEN)) {
    const bare = token.trim();
    if (bare === ',' && !depth) {
      selectors.push((selector = { tokens: [], reaches: new Map() }));
      text = '';
      continue;
    }
    if (token === ':has(') has = Math.min(has, depth);
    const inHas = has < Infinity;
    const crosses = /^::(part|slotted)/.test(token);
    if (/^ ?[+~] /.test(token)) widen(inHas ? ANYWHERE : SIBLINGS);
    else if (!inHas && (crosses || /^>?$/.test(bare))) widen(INSIDE);

    // Any element that comes or goes may be what a `:has()` looks for.
    const feature = token === ':has(' ? ':has' : featureOf(token, attribute, sign);
    const reach = inHas ? ANCESTORS : depth > dropped && list.includes(' of ') ? SIBLINGS : SELF;
    if (feature) selector.reaches.set(feature, Math.max(selector.reaches.get(feature) ?? 0, reach));

    const opens = token.endsWith('(') && !token.endsWith('\\(');
    const loosened = sign === '::' || (opens && !/^:(is|where|host)/.test(token));
    if (depth <= dropped) selector.tokens.push([crosses ? ':host' : loosened ? ANY : token, feature]);
    if (sign !== '::') text += token;
    if (opens && loosened) dropped = Math.min(dropped, depth);
    depth += +opens - +(token === ')');
    if (depth <= dropped) dropped = Infinity;
    if (inHas || selector.relational) selector.relational = text;
    if (depth <= has) has = Infinity;
  }
  return selectors;
}

/** A selector for all that `selector` matches now, or matched before the `changed` features changed. */
export function loosen({ tokens }: Selector, changed: ReadonlySet<string | undefined>): string {
  let text = '';
  /** Where the complex selector under way starts, in each group that is open. */
  const starts = [0];
  for (const [token, feature] of tokens) {
    // What stood beside the element may be gone.
    if (!changed.has(feature)) text += token;
    else text = /^\s*[+~]/.test(token) ? text.slice(0, starts.at(-1)) : text + ANY;
    if (/^[,)]/.test(token)) starts.pop();
    if (/^,|^:.*\($/.test(token)) starts.push(text.length);
  }
  // Elements of another tree cannot be tested from here.
  return /:(host|scope)/.test(text) ? '*' : text;
}

/** A selector that the browser refuses may match anything. */
export function mayMatch(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return true;
  }
}
