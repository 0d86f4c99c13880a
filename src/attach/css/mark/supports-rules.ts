// Makes `@supports` hold for elements as it would with `corner-shape`. For pseudo-elements, which cannot be shaped, it holds
// as the browser judges it, so they keep the author's fallback. A condition cannot be edited: its rule is replaced.
import { splitImport, withCornerSupport, withoutCornerSupport } from '../syntax/conditions.js';
import { blankOpaque } from '../syntax/statements.js';
import { excluding, type Subject, subjectsOf } from '../syntax/subjects.js';
import type { RuleParent } from '../watch/listener.js';
import { childrenOf, isDeclaring, nearestSelector } from './mark-rule.js';

const parentOf = (rule: CSSRule): RuleParent => (rule.parentRule ?? rule.parentStyleSheet) as RuleParent;

export const indexOf = (rule: CSSRule): number => Array.prototype.indexOf.call(parentOf(rule).cssRules, rule);

/** The text between a grouping rule's braces. */
function bodyOf({ cssText }: CSSRule): string {
  return cssText.slice(blankOpaque(cssText).indexOf('{') + 1, -1);
}

/** Inserts a rule before `rule`, and returns it. */
function insertBefore(rule: CSSRule, text: string): CSSRule {
  const parent = parentOf(rule);
  return parent.cssRules[parent.insertRule(text, indexOf(rule))];
}

function remove(rule: CSSRule): void {
  parentOf(rule).deleteRule(indexOf(rule));
}

const stylesPseudoElement = (rule: CSSRule): boolean =>
  (isDeclaring(rule) && subjectsOf(nearestSelector(rule)).has('pseudo-element')) ||
  childrenOf(rule).some(stylesPseudoElement);

/** The condition that the rule must have in place of its own, if any. */
function conditionFor(rule: CSSSupportsRule): string | undefined {
  const condition = withCornerSupport(rule.conditionText);
  const holds = CSS.supports(condition);
  if (holds === CSS.supports(rule.conditionText)) return undefined;
  const isForPseudoElements = holds
    ? !subjectsOf(nearestSelector(rule)).has('element')
    : stylesPseudoElement(rule);
  return isForPseudoElements ? undefined : condition;
}

/**
 * Replaces the rule if its condition must change, and returns what stands in its place. `markInside` marks what a rule
 * holds. `body` is that as it was written: serialising loses a shorthand with `var()` that a longhand partly overrides.
 */
export function settleSupports(
  rule: CSSSupportsRule,
  body: string,
  markInside: (rule: CSSRule) => void,
): CSSRule {
  const condition = conditionFor(rule);
  if (!condition) {
    markInside(rule);
    return rule;
  }
  let replacement = insertBefore(rule, `@supports ${condition} {${body}}`);
  if (bodyOf(replacement) === bodyOf(rule)) {
    markInside(replacement);
  } else {
    // A script has edited it.
    remove(replacement);
    markInside(rule);
    replacement = insertBefore(rule, `@supports ${condition} {${bodyOf(rule)}}`);
  }
  remove(rule);
  return replacement;
}

/** The same for `@import … supports(…)`, as it was written: Firefox drops the media of one whose condition fails. */
export function settleImport(rule: CSSRule, statement: string): CSSRule {
  const [before, written, after] = splitImport(statement) ?? [];
  if (!written) return rule;
  const condition = withCornerSupport(written);
  if (CSS.supports(condition) === CSS.supports(written)) return rule;
  const replacement = insertBefore(rule, `${before}(${condition})${after}`);
  remove(rule);
  return replacement;
}

/** The kind of subject that a rule which is switched on must not style. */
function subjectBarredBy(rule: CSSRule): Subject | undefined {
  if (!(rule instanceof CSSSupportsRule)) return undefined;
  const { conditionText } = rule;
  if (!/-shape/i.test(conditionText) || !CSS.supports(conditionText)) return undefined;
  if (!CSS.supports(withCornerSupport(conditionText))) return 'element';
  return CSS.supports(withoutCornerSupport(conditionText)) ? undefined : 'pseudo-element';
}

function bar(rule: CSSRule, subject: Subject): void {
  // A nested rule for a pseudo-element needs its parent's selector.
  const needsSelector = subject === 'element' && childrenOf(rule).some(stylesPseudoElement);
  if (rule instanceof CSSStyleRule && !needsSelector) {
    const selector = excluding(rule.selectorText, subject);
    if (selector !== rule.selectorText) rule.selectorText = selector;
  } else if (isDeclaring(rule)) {
    const subjects = subjectsOf(nearestSelector(rule));
    if (subjects.size === 1 && subjects.has(subject)) rule.style.cssText = '';
  }
  for (const child of childrenOf(rule)) bar(child, subject);
}

/** Keeps the rule, and all in it, from the subjects for which an `@supports` at or round it does not hold. */
export function barSubjects(rule: CSSRule): void {
  for (let around: CSSRule | null = rule; around; around = around.parentRule) {
    const subject = subjectBarredBy(around);
    if (subject) bar(rule, subject);
  }
}
