// What a root's rules ask for, and which of them can change that.
import { differences } from '../../page/differences.js';
import { Page } from '../../page/page.js';
import type { SelectorList } from '../../page/styles/selector-index.js';
import type { StyleRule } from '../../page/styles/sheet-reader.js';
import { type Root, roots } from './roots.js';

const ASKS = /--(squircle-(smoothing|shape|radius)|brush|corner-shape(-\d)?):/;
const RADIUS = /border-[\w-]*radius:/;

export interface Asked {
  sheets: StyleRule[][];
  /** A selector list for the elements that a rule asks to be painted. */
  selector: string;
  /** A rule asks for paint even where there is no radius. */
  anyway: boolean;
  /** A rule sets `--corner-shape` on the root element. */
  shapesRoot: boolean;
}

export const askedIn = new WeakMap<Node, Asked>();

/** The custom properties that a shape, a stroke or a radius rests on. */
export const variables = new Set<string>();
/** How many of them every rule has been judged by. */
let judged = 0;

/** Whether the page has a `--corner-shape` of its own, which it sets on the root and reads in `var()`. That must inherit. */
export const inheritsShape = (): boolean | undefined =>
  variables.has('--corner-shape') && askedIn.get(document)?.shapesRoot;

/** Those that can bring paint to an element or take it away, each with whether it can do so to descendants too. */
export const deciding = new WeakMap<SelectorList, boolean>();

export const setsVariable = (declarations: string): boolean =>
  (declarations.match(/--[\w-]+(?=\s*:)/g) ?? []).some((name) => variables.has(name));

export function noteVariables(declarations: string): void {
  for (const one of declarations.includes('(') ? declarations.split(';') : []) {
    if (!/radius|corner|--(squircle|brush)/i.test(one.split(':')[0]) && !setsVariable(one)) continue;
    for (const [, name] of one.matchAll(/(?:var|style)\(\s*([\w-]+)/g)) variables.add(name);
  }
}

/** Notes the rule if it is a deciding one, and says whether it is. */
function judge({ declarations, selectors }: StyleRule): boolean {
  const deep = setsVariable(declarations);
  if (!deep && !ASKS.test(declarations) && !RADIUS.test(declarations)) return false;
  // A corner that inherits rests on its parent's, as it would on a variable.
  for (const [, name] of declarations.matchAll(/([\w-]+): \d inherit/g)) variables.add(name);
  // A style query round the rule counts as its radius would.
  noteVariables(`${declarations};radius:${selectors.conditions}`);
  deciding.set(selectors, deciding.get(selectors) || deep);
  return true;
}

/** A variable that has come to matter may be set by any rule, and there rest on another. */
export function judgeAgain(): void {
  while (judged < variables.size) {
    judged = variables.size;
    for (const root of roots()) askedIn.get(root)?.sheets.flat().forEach(judge);
  }
}

/** Brings what is known of a root up to date. Returns the deciding rules that have come or gone, or at first, `undefined`. */
export function readAsked(root: Root): StyleRule[] | undefined {
  const { sheets } = Page.of(document).styles.sheets.of(root)!;
  const before = askedIn.get(root);
  if (before?.sheets === sheets) return [];
  const rules = sheets.flat();
  const decisive = (before ? differences(before.sheets.flat(), rules) : rules).filter(judge);
  const asking = rules.filter(({ declarations }) => ASKS.test(declarations));
  askedIn.set(root, {
    sheets,
    selector: asking.map(({ selector }) => selector).join(),
    anyway: asking.some(({ declarations }) => /--(squircle-radius|brush):/.test(declarations)),
    shapesRoot: asking.some(
      ({ selector, declarations }) =>
        /^(:root|html)\b/.test(selector) && /--corner-shape:/.test(declarations),
    ),
  });
  judgeAgain();
  return before && decisive;
}
