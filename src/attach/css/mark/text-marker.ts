import { byPriority, type Declaration, maySetShapes } from '../syntax/declarations.js';
import { excerptOf } from '../syntax/excerpt.js';
import { LABEL, type LabelledSheet, labelSheet } from '../syntax/label-sheet.js';
import { Pairing } from '../syntax/pairing.js';
import type { RuleParent } from '../watch/listener.js';
import type { Sources } from '../watch/sources.js';
import { storeFirst } from '../watch/stored.js';
import { type DeclaringRule, isDeclaring, isScope, markRule, restyleNested } from './mark-rule.js';
import { barSubjects, indexOf, settleImport, settleSupports } from './supports-rules.js';

/** What labelling and marking add to a rule's text. */
const ADDED = /(& )?--(squircle-brush-|corner-shape-\d|border-shape-mark)[^;{]*(;|{\s*})|\s+/g;

const contentOf = (rule: CSSRule): string => rule.cssText.replace(ADDED, '');

const importsOnCorners = (rule: CSSRule): boolean =>
  rule instanceof CSSImportRule && maySetShapes(rule.supportsText ?? '');

const labelNumber = (label: string): number => Number(label.split(LABEL)[1]);

/** Text round a rule's own, in which it parses as it did in `parent`. */
function inContext(text: string, parent: CSSRule | null): string {
  if (!parent) return text;
  // After a rule, bare declarations are a rule of their own.
  if (parent instanceof CSSStyleRule) return `a{a{}${text}`;
  return isScope(parent) ? `@scope{a{}${text}` : inContext(text, parent.parentRule);
}

export function parseSheet(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

/**
 * Marks the page's rules from the text that they were made of. The text is labelled and parsed again, into a sheet that is
 * never applied. Each rule there is the twin of one of the page's, and tells which declarations the browser dropped from it.
 */
export class TextMarker {
  readonly #sources: Sources;
  readonly #labelled: LabelledSheet;

  static markSheet(sheet: CSSStyleSheet, text: string, sources: Sources): void {
    const excerpt = new TextMarker(excerptOf(text), sources);
    excerpt.#settleImports(sheet);
    const twins = excerpt.#parse();
    if (!twins.length) return;
    const pairing = excerpt.#pair(twins, sheet);
    if (pairing.isCertain) return excerpt.#markChildren(sheet, twins, pairing);
    // Rules that look alike can be told apart only by their places in the whole text.
    const whole = new TextMarker(text, sources);
    whole.#markChildren(sheet, whole.#parse());
  }

  /** Returns what stands in the rule's place. */
  static markInserted(rule: CSSRule, text: string, sources: Sources): CSSRule {
    if (rule instanceof CSSImportRule) return settleImport(rule, text);
    const source = inContext(text, rule.parentRule);
    const marker = new TextMarker(source, sources);
    const [outer] = marker.#parse();
    const twin = source === text ? outer : (outer as CSSGroupingRule | undefined)?.cssRules[1];
    return twin ? marker.#mark(rule, twin) : rule;
  }

  private constructor(text: string, sources: Sources) {
    this.#sources = sources;
    this.#labelled = labelSheet(text);
  }

  #parse(): CSSRule[] {
    const { text, declarations, bodies } = this.#labelled;
    return declarations.length || bodies.length ? [...parseSheet(text).cssRules] : [];
  }

  #nameOf(rule: CSSRule): string {
    if (rule instanceof CSSStyleRule) return this.#sources.firstSelector(rule);
    const { conditionText, name, start } = rule as Partial<
      CSSConditionRule & CSSLayerBlockRule & CSSScopeRule
    >;
    return `${rule.constructor.name} ${conditionText ?? name ?? start}`;
  }

  #declarationsOf({ style }: DeclaringRule): Declaration[] {
    const labels = [...style].filter((name) => name.startsWith(LABEL));
    return byPriority(labels.map((name) => this.#labelled.declarations[labelNumber(name)]));
  }

  #settleImports(sheet: CSSStyleSheet): void {
    const { imports } = this.#labelled;
    const rules = imports.length ? this.#sources.firstRules(sheet).filter(importsOnCorners) : [];
    if (rules.length !== imports.length) return;
    for (const [i, rule] of rules.entries()) if (rule.parentStyleSheet) settleImport(rule, imports[i]);
  }

  #pair(twins: CSSRule[], parent: RuleParent): Pairing<CSSRule> {
    const types = new Set(twins.map(({ type }) => type));
    const rules = this.#sources.firstRules(parent).filter(({ type }) => types.has(type));
    return new Pairing(twins, rules, (rule) => this.#nameOf(rule), contentOf);
  }

  #markChildren(parent: RuleParent, twins: CSSRule[], pairing = this.#pair(twins, parent)): void {
    let previous: CSSRule | undefined;
    for (const twin of twins) {
      const isLabelled = twin.cssText.includes(LABEL);
      // The others matter only as places for bare declarations, and the top of a sheet has none.
      if (!isLabelled && !twin.parentRule) continue;
      const rule = pairing.partnerOf(twin) ?? this.#restore(twin, parent, previous);
      // A rule that has been deleted has no sheet.
      if (rule?.parentStyleSheet) previous = isLabelled ? this.#mark(rule, twin) : rule;
    }
  }

  /** Where all the bare declarations between two nested rules are dropped, the browser makes no rule for them. */
  #restore(twin: CSSRule, parent: RuleParent, previous?: CSSRule): CSSRule | undefined {
    // Before `CSSNestedDeclarations`, browsers put them in a rule for `&`.
    if (!twin.parentRule || !isDeclaring(twin) || !/^(&{})?$/.test(contentOf(twin))) return undefined;
    const index = parent.insertRule(twin.cssText, previous ? indexOf(previous) + 1 : 0);
    const rule = parent.cssRules[index] as DeclaringRule;
    for (const label of [...rule.style]) rule.style.removeProperty(label);
    return rule;
  }

  #mark(rule: CSSRule, twin: CSSRule): CSSRule {
    if (isDeclaring(rule) && isDeclaring(twin) && !this.#sources.isRewritten(rule)) {
      storeFirst(rule.style, this.#declarationsOf(twin));
      markRule(rule);
      if (!(rule instanceof CSSStyleRule)) restyleNested(rule);
    }
    if (!('cssRules' in twin) || twin instanceof CSSKeyframesRule) return rule;

    const twins = [...(twin as CSSGroupingRule).cssRules];
    const label = (twins[0] as Partial<CSSStyleRule> | undefined)?.selectorText;
    if (!(rule instanceof CSSSupportsRule && label?.includes(LABEL))) {
      this.#markChildren(rule as CSSGroupingRule, twins);
      return rule;
    }
    const body = this.#labelled.bodies[labelNumber(label)];
    const settled = settleSupports(rule, body, (holder) =>
      this.#markChildren(holder as RuleParent, twins.slice(1)),
    );
    barSubjects(settled);
    restyleNested(settled);
    return settled;
  }
}
