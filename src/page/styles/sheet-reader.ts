// What the page's style sheets say about when a box may look different.
import { split } from '../../options/text.js';
import { differences } from '../differences.js';
import { INHERITED, seenDeclarations } from './declarations.js';
import type { SelectorIndex, SelectorList } from './selector-index.js';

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

const INHERITS_PAINT = /(^|;)\s*(all|background|border|border-.*(radius|image)|box-shadow|outline): inherit/;

/** Stand for the browser's own sheet, and for whatever a sheet that cannot be read may hold. */
const BUILT_IN =
  '[hidden],[open],[type],[tabindex],:focus-visible,:disabled,:autofill,:is(button,input,select):is(:hover,:active)';
const BUILT_IN_INHERITED = '[dir],[lang],[href]';
const UNKNOWN =
  '[any],:hover,:active,:focus-within,:is(:focus,:checked,:placeholder-shown,:invalid) ~ *,:target,:empty,:last-child';

const NO_RULES: StyleRule[] = [];

const withMedia = (conditions: string[], media?: MediaList): string[] =>
  media?.length ? [...conditions, `@media ${media.mediaText}`] : conditions;

/** Reads each rule once, and adds its selectors to the index. */
export class SheetReader {
  /** The custom properties that painting may rest on, each up to the first character that a browser may escape. */
  readonly variables = new Set<string>();
  readonly #byRoot = new WeakMap<Node, RootStyles>();
  readonly #bySheet = new WeakMap<CSSStyleSheet, [length: number, first: CSSRule, rules: StyleRule[]]>();
  readonly #byRule = new WeakMap<CSSRule, StyleRule[]>();
  /** Stands for the rules of every sheet that cannot be read. */
  #unknownRules?: StyleRule[];

  constructor(private readonly index: SelectorIndex) {}

  /** What was last read of a root's sheets. */
  of(root: Node): RootStyles | undefined {
    return this.#byRoot.get(root);
  }

  noteVariables(text: string): void {
    if (!text.includes('--')) return;
    for (const [, name] of text.matchAll(/(?:var|style)\(\s*([\w-]+)/g)) this.variables.add(name);
  }

  /** Brings what is known of a root's sheets up to date. Returns the rules that have come or gone. */
  read(root: Root): StyleRule[] {
    this.index.add(BUILT_IN, false);
    this.index.add(BUILT_IN_INHERITED, true);
    const before = this.of(root)?.sheets;
    const sheets = [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])]
      .filter(({ disabled }) => !disabled)
      .map((sheet) => this.#readSheet(sheet));
    if (before?.length === sheets.length && sheets.every((rules, i) => rules === before[i])) return [];

    const rules = sheets.flat();
    const heirs = rules
      .filter(({ declarations }) => INHERITS_PAINT.test(declarations))
      .flatMap(({ selector }) => split(selector, ','));
    const origins = heirs
      .filter((heir) => /::(before|after)/.test(heir))
      .map((heir) => heir.replace(/::\w+/, ':is(*)'));
    this.#byRoot.set(root, {
      sheets,
      heirs: heirs.join(),
      origins: origins.join(),
      options: rules.some(({ declarations }) => /--(squircle|brush)/.test(declarations)),
      unreadable: this.#unknownRules !== undefined && rules.includes(this.#unknownRules[0]),
    });
    return before ? differences(before.flat(), rules) : [];
  }

  #readSheet(sheet: CSSStyleSheet, conditions = withMedia([], sheet.media)): StyleRule[] {
    try {
      const { cssRules } = sheet;
      const [length, first, known] = this.#bySheet.get(sheet) ?? [];
      if (length === cssRules.length && first === cssRules[0]) return known!;
      const all = [...cssRules];
      const rules = all.flatMap((rule) => this.#readRule(rule, '', conditions));
      const isLoading = all.some((rule) => (rule as CSSImportRule).styleSheet === null);
      if (!isLoading) this.#bySheet.set(sheet, [all.length, all[0], rules]);
      return rules;
    } catch {
      // A font service's sheet holds only fonts.
      if (/\/\/fonts\./.test(sheet.href!)) return NO_RULES;
      this.#unknownRules ??= [{ selector: '*', declarations: '', selectors: this.index.add(UNKNOWN, true) }];
      return this.#unknownRules;
    }
  }

  #readRule(rule: CSSRule, parent: string, outer: string[]): StyleRule[] {
    const { selectorText, style, cssRules, media, containerQuery, start, styleSheet } = rule as CSSStyleRule &
      CSSImportRule &
      CSSContainerRule &
      CSSScopeRule;
    if (styleSheet) return this.#readSheet(styleSheet, withMedia(outer, media));
    if (this.#byRule.has(rule)) return this.#byRule.get(rule)!;
    const selector =
      (selectorText ?? start)?.replace(/\\.|&/g, (sign) => (sign[1] ? sign : `:is(${parent || '*'})`)) ??
      parent;
    if (containerQuery) this.noteVariables(containerQuery);
    const conditions = containerQuery ? [...outer, '@container', containerQuery] : withMedia(outer, media);
    const rules = cssRules?.length
      ? [...cssRules].flatMap((inner) => this.#readRule(inner, selector, conditions))
      : [];
    const declarations = selector && style ? seenDeclarations(style.cssText).join(';') : '';
    if (declarations) rules.push(this.#toRule(selector, declarations, conditions));
    else if (start) this.index.add(start, true);
    const isLoading = media && 'styleSheet' in rule;
    if (!isLoading) this.#byRule.set(rule, rules);
    return rules;
  }

  #toRule(selector: string, declarations: string, outer: string[]): StyleRule {
    const conditions = [...outer];
    if (/\d[sdl]?v[whibm]/.test(declarations)) conditions.push('@viewport');
    if (/\dcq/.test(declarations)) conditions.push('@container');
    this.noteVariables(declarations);
    return {
      selector,
      declarations,
      selectors: this.index.add(selector, INHERITED.test(declarations), conditions),
    };
  }
}
