// What a root's rules ask for, and which of them can change that.
import { type Dependency, differences, type StyleRule, stylesOf } from '../../page/style-rules.js';
import type { Root } from './roots.js';

const ASKS = /--(squircle-(smoothing|shape|radius)|brush|corner-shape(-\d)?):/;
const RADIUS = /border-[\w-]*radius:/;

export interface Asked {
  sheets: StyleRule[][];
  /** A selector list for the elements that a rule asks to be painted. */
  selector: string;
  /** A rule asks for paint even where there is no radius. */
  anyway: boolean;
  /** The page is written for hyperellipse, and shrinks its radii until that has loaded. */
  scaled: boolean;
}

export const askedIn = new WeakMap<Node, Asked>();

/** The custom properties that a shape, a stroke or a radius rests on. */
export const variables = new Set<string>();

/** Those that can bring paint to an element or take it away, each with whether it can do so to descendants too. */
export const deciding = new WeakMap<Dependency, boolean>();

export const setsVariable = (declarations: string): boolean =>
  [...declarations.matchAll(/(--[\w-]+)\s*:/g)].some(([, name]) => variables.has(name));

export function noteVariables(declarations: string): void {
  for (const one of declarations.split(';')) {
    if (!/radius|corner|--(squircle|brush)/i.test(one.split(':')[0]) && !setsVariable(one)) continue;
    for (const [, name] of one.matchAll(/var\(\s*([\w-]+)/g)) variables.add(name);
  }
}

const isDirect = ({ declarations }: StyleRule): boolean =>
  ASKS.test(declarations) || RADIUS.test(declarations);

/** Brings what is known of a root up to date. Returns the deciding rules that have come or gone, or at first, `undefined`. */
export function readAsked(root: Root): StyleRule[] | undefined {
  const { sheets } = stylesOf.get(root)!;
  const before = askedIn.get(root);
  if (before?.sheets === sheets) return [];
  const rules = sheets.flat();
  const changed = differences(before?.sheets.flat() ?? [], rules);
  const indirect = changed.filter(({ declarations }) => declarations.includes('var('));
  // Twice, for a variable that rests on another.
  for (const { declarations } of [...indirect, ...indirect]) noteVariables(declarations);

  const asking = rules.filter(({ declarations }) => ASKS.test(declarations));
  askedIn.set(root, {
    sheets,
    selector: asking.map(({ selector }) => selector).join(),
    anyway: asking.some(({ declarations }) => /--(squircle-radius|brush):/.test(declarations)),
    scaled: variables.has('--corner-scale'),
  });
  const decisive = changed.filter((rule) => isDirect(rule) || setsVariable(rule.declarations));
  for (const { declarations, dependencies } of decisive)
    for (const one of dependencies) deciding.set(one, deciding.get(one) || setsVariable(declarations));
  return before && decisive;
}
