import { stopInheritance } from '../../../page/custom-properties.js';
import {
  BORDER_MARK,
  borderShapeWinner,
  markName,
  markValue,
  PAIRS,
  revertName,
  revertValue,
  winnerFor,
} from '../syntax/marks.js';
import { readStored } from '../watch/stored.js';

/** A style rule, or the declarations that stand bare among nested rules. */
export type DeclaringRule = CSSRule & { style: CSSStyleDeclaration };

/** Other rules with declarations, such as keyframes and `@page`, have a `type` of their own or a `name`. */
export const isDeclaring = (rule: CSSRule): rule is DeclaringRule =>
  rule instanceof CSSStyleRule || (rule.type === 0 && 'style' in rule && !('name' in rule));

export const childrenOf = (rule: CSSRule): CSSRule[] => [
  ...((rule as Partial<CSSGroupingRule>).cssRules ?? []),
];

/** Not every browser that is supported has the class. */
export const isScope = (rule: CSSRule): boolean => 'start' in rule;

/** The rule if it is a style rule, or else the one that its bare declarations belong to. */
function nearestStyleRule(rule: CSSRule | null): CSSStyleRule | undefined {
  if (!rule || isScope(rule)) return undefined;
  return rule instanceof CSSStyleRule ? rule : nearestStyleRule(rule.parentRule);
}

export const nearestSelector = (rule: CSSRule): string => nearestStyleRule(rule)?.selectorText ?? '';

/** Firefox 153 restyles nothing when bare declarations come, go or change, unless the selector above them is set. */
export function restyleNested(rule: CSSRule): void {
  const owner = nearestStyleRule(rule);
  if (owner) owner.selectorText = `${owner.selectorText}`;
}

function setMark(style: CSSStyleDeclaration, name: string, value?: string, important?: boolean): void {
  // WebKit would not replace an important one.
  if (style.getPropertyValue(name)) style.removeProperty(name);
  if (value) style.setProperty(name, value, important ? 'important' : '');
}

/** Makes the rule's marks agree with the shape declarations that are stored in it. */
export function markRule(rule: DeclaringRule): void {
  const { style } = rule;
  if (!style.cssText.includes('-shape')) return;
  const declarations = readStored(style);
  const selector = nearestSelector(rule);
  const winners = new Map(PAIRS.map((pair) => [markName(pair), winnerFor(declarations, pair)]));
  for (const [name, winner] of winners.set(BORDER_MARK, borderShapeWinner(declarations))) {
    setMark(style, name, winner && markValue(winner, selector), winner?.important);
    const reverted = winner && revertValue(winner, selector);
    if (reverted) stopInheritance(document, [revertName(name)]);
    setMark(style, revertName(name), reverted, true);
  }
}

/** The same for the bare declarations that take their selector from the rule. */
export function markWithBareDeclarations(rule: CSSRule): void {
  if (isDeclaring(rule)) markRule(rule);
  for (const child of childrenOf(rule)) if (!(child instanceof CSSStyleRule)) markWithBareDeclarations(child);
}
