import { mayDropBorderShape, maySetShapes } from '../syntax/declarations.js';
import type { RuleParent } from './listener.js';

/**
 * The text that scripts have made sheets and rules from, since the browser drops `corner-shape` from it, and how rules
 * stood before scripts edited them. It is kept until the code that marks rules, and the sheet's own text, have loaded.
 */
export class Sources {
  readonly #texts = new WeakMap<CSSStyleSheet, string>();
  readonly #edits = new WeakMap<CSSStyleSheet, Map<CSSRule, string>>();
  readonly #firstRules = new WeakMap<RuleParent, CSSRule[]>();
  readonly #firstSelectors = new WeakMap<CSSRule, string>();
  readonly #rewritten = new WeakSet<CSSRule>();
  readonly #edited = new WeakSet<CSSStyleSheet>();
  /** While this is set, edits are our own. */
  isPaused = false;
  /** Some text has held a `border-shape`. */
  hasBorderShape = false;

  noteText(sheet: CSSStyleSheet, text: string): void {
    this.hasBorderShape ||= mayDropBorderShape(text);
    this.#texts.set(sheet, text);
    this.#edits.delete(sheet);
    this.#edited.delete(sheet);
    this.#firstRules.delete(sheet);
  }

  /** Call before a rule is inserted or deleted. */
  noteRules(parent: RuleParent): void {
    if (!this.isPaused && !this.#firstRules.has(parent)) this.#firstRules.set(parent, [...parent.cssRules]);
  }

  /** Call before the selector changes. */
  noteSelector(rule: CSSStyleRule): void {
    if (!this.#firstSelectors.has(rule)) this.#firstSelectors.set(rule, rule.selectorText);
  }

  /** The rule's declarations owe nothing to its text any more. */
  noteRewritten(rule: CSSRule): void {
    this.#rewritten.add(rule);
  }

  /** The rule has been edited, or made from `text`. */
  noteEdit(rule: CSSRule, text = ''): void {
    const sheet = rule.parentStyleSheet;
    if (this.isPaused || !sheet) return;
    this.hasBorderShape ||= mayDropBorderShape(text);
    this.#edited.add(sheet);
    const edits = this.#edits.get(sheet) ?? new Map<CSSRule, string>();
    this.#edits.set(sheet, edits);
    if (!edits.has(rule)) edits.set(rule, maySetShapes(text) ? text : '');
  }

  takeText(sheet: CSSStyleSheet): string | undefined {
    const text = this.#texts.get(sheet);
    this.#texts.delete(sheet);
    return text;
  }

  /** The rules that have been edited or inserted, each with its text if that may set a corner. */
  takeEdits(sheet: CSSStyleSheet): Map<CSSRule, string> {
    const edits = this.#edits.get(sheet) ?? new Map<CSSRule, string>();
    this.#edits.delete(sheet);
    return edits;
  }

  firstRules(parent: RuleParent): CSSRule[] {
    return this.#firstRules.get(parent) ?? [...parent.cssRules];
  }

  firstSelector(rule: CSSStyleRule): string {
    return this.#firstSelectors.get(rule) ?? rule.selectorText;
  }

  isEdited(sheet: CSSStyleSheet): boolean {
    return this.#edited.has(sheet) || this.#firstRules.has(sheet);
  }

  isRewritten(rule: CSSRule): boolean {
    return this.#rewritten.has(rule);
  }
}
