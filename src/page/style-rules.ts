// What the page's style sheets say about when a box may look different.
import { split } from '../options/text.js';
import { depend, type SelectorList } from './dependents.js';

export type Root = Document | ShadowRoot;

/** A style rule that matters, with nesting resolved. */
export interface StyleRule {
  selector: string;
  selectors: SelectorList;
  declarations: string;
}

/** What is known of the sheets of one document or shadow root. */
export interface RootStyles {
  sheets: StyleRule[][];
  /** Selector lists for elements that inherit an edge or a background, and for those whose pseudo-elements do. */
  heirs: string;
  origins: string;
  /** A rule sets one of our custom properties. */
  options: boolean;
  /** A sheet is from another origin. */
  unreadable: boolean;
}

/** A declaration that never changes how a box is painted. */
const UNSEEN =
  /^\s*(transform|translate|scale|rotate|opacity|top|right|bottom|left|inset|(min-|max-)?(width|height)|margin|text-|cursor|visibility|will-|$)/;
export const INHERITED = /(^|;)\s*(--|all|color|font|line-h|writing|direction|zoom|pointer)/;
export const OPTION = /--(squircle|brush|corner|ck-)/;
const INHERITS_PAINT = /(^|;)\s*(all|background|border|border-.*(radius|image)|box-shadow|outline): inherit/;

/** Stand for the browser's own sheet, and for whatever a sheet that cannot be read may hold. */
const BUILT_IN =
  '[hidden],[open],[type],[tabindex],:focus-visible,:disabled,:autofill,:is(button,input,select):is(:hover,:active)';
const BUILT_IN_INHERITED = '[dir],[lang],[href]';
const UNKNOWN =
  '[any],:hover,:active,:focus-within,:is(:focus,:checked,:placeholder-shown,:invalid) ~ *,:target,:empty,:last-child';

/** The custom properties that painting may rest on, each up to the first character that a browser may escape. */
export const variables = new Set<string>();
export const stylesOf = new WeakMap<Node, RootStyles>();

const byRule = new WeakMap<CSSRule, StyleRule[]>();
const bySheet = new WeakMap<CSSStyleSheet, [length: number, first: CSSRule, rules: StyleRule[]]>();
const UNREADABLE: StyleRule[] = [];
const NONE: StyleRule[] = [];

/** What is in one list and not in the other. */
export function differences<T>(first: Iterable<T>, second: Iterable<T>): T[] {
  const rest = new Set(first);
  return [...[...new Set(second)].filter((item) => !rest.delete(item)), ...rest];
}

export const seenDeclarations = (text: string): string[] =>
  text.split(';').filter((one) => !UNSEEN.test(one));

export function noteVariables(text: string): void {
  if (text.includes('--'))
    for (const [, name] of text.matchAll(/(?:var|style)\(\s*([\w-]+)/g)) variables.add(name);
}

const withMedia = (conditions: string[], media?: MediaList): string[] =>
  media?.length ? [...conditions, `@media ${media.mediaText}`] : conditions;

function readRule(rule: CSSRule, parent: string, conditions: string[]): StyleRule[] {
  const { selectorText, style, cssRules, media, containerQuery, start, styleSheet } = rule as CSSStyleRule &
    CSSImportRule &
    CSSContainerRule &
    CSSScopeRule;
  if (styleSheet) return readSheet(styleSheet, withMedia(conditions, media));
  if (byRule.has(rule)) return byRule.get(rule)!;
  const selector =
    (selectorText ?? start)?.replace(/\\.|&/g, (sign) => (sign[1] ? sign : `:is(${parent || '*'})`)) ??
    parent;
  if (containerQuery) noteVariables(containerQuery);
  let around = containerQuery ? [...conditions, '@container', containerQuery] : withMedia(conditions, media);
  const rules = cssRules?.length ? [...cssRules].flatMap((inner) => readRule(inner, selector, around)) : [];
  const declarations = selector && style ? seenDeclarations(style.cssText).join(';') : '';
  if (declarations) {
    noteVariables(declarations);
    if (/\d[sdl]?v[whibm]/.test(declarations)) around = [...around, '@viewport'];
    if (/\dcq/.test(declarations)) around = [...around, '@container'];
    rules.push({ selector, selectors: depend(selector, INHERITED.test(declarations), around), declarations });
  } else if (start) depend(start, true);
  if (media && 'styleSheet' in rule) return rules; // An import that has yet to load.
  byRule.set(rule, rules);
  return rules;
}

function readSheet(sheet: CSSStyleSheet, conditions = withMedia([], sheet.media)): StyleRule[] {
  try {
    const { cssRules } = sheet;
    const [length, first, known] = bySheet.get(sheet) ?? [];
    if (length === cssRules.length && first === cssRules[0]) return known!;
    const all = [...cssRules];
    const rules = all.flatMap((rule) => readRule(rule, '', conditions));
    if (!all.some((rule) => (rule as CSSImportRule).styleSheet === null))
      bySheet.set(sheet, [all.length, all[0], rules]);
    return rules;
  } catch {
    // A font service's sheet holds only fonts.
    if (/\/\/fonts\./.test(sheet.href!)) return NONE;
    UNREADABLE[0] ??= { selector: '*', declarations: '', selectors: depend(UNKNOWN, true) };
    return UNREADABLE;
  }
}

/** Brings what is known of a root's sheets up to date. Returns the rules that have come or gone. */
export function readSheets(root: Root): StyleRule[] {
  depend(BUILT_IN, false);
  depend(BUILT_IN_INHERITED, true);
  const before = stylesOf.get(root)?.sheets;
  const sheets = [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])]
    .filter(({ disabled }) => !disabled)
    .map((sheet) => readSheet(sheet));
  if (before?.length === sheets.length && sheets.every((rules, i) => rules === before[i])) return [];

  const rules = sheets.flat();
  const heirs = rules
    .filter(({ declarations }) => INHERITS_PAINT.test(declarations))
    .flatMap(({ selector }) => split(selector, ','));
  const origins = heirs
    .filter((heir) => /::(before|after)/.test(heir))
    .map((heir) => heir.replace(/::\w+/, ':is(*)'));
  stylesOf.set(root, {
    sheets,
    heirs: heirs.join(),
    origins: origins.join(),
    options: rules.some(({ declarations }) => /--(squircle|brush)/.test(declarations)),
    unreadable: rules.includes(UNREADABLE[0]),
  });
  return before ? differences(before.flat(), rules) : [];
}
