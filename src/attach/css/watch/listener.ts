import type { Root } from '../../../page/styles/root-styles.js';

export type { Root };

/** What holds a list of rules. */
export type RuleParent = CSSStyleSheet | CSSGroupingRule;

/** Hears of every change that could bring a rule to an element, or take one away. */
export interface ChangeListener {
  /** Sheets may have come, gone, moved or been switched on or off. Without a root, those of any may have. */
  sheetsChanged(root?: Root): void;
  /** All of the sheet's rules are new. */
  sheetReplaced(sheet: CSSStyleSheet): void;
  /** The rule has been inserted, deleted or edited. */
  ruleChanged(rule: CSSRule, sheet: CSSStyleSheet): void;
  /** A script has taken hold of the rule's declarations, and can change them with no further sign. */
  ruleExposed(rule: CSSRule): void;
  mediaChanged(media: MediaList): void;
  /** The node has come into a root, or has a new place in what is rendered. */
  treeAdded(node: Element | Root): void;
  /** The element's `style` attribute has changed. */
  styleChanged(element: Element, before: string): void;
  /** Something else has changed that may decide whether the element is painted. */
  elementChanged(element: Element): void;
}

/** Gives whoever is to hear of a change now, if anyone is. */
export type CurrentListener = () => ChangeListener | undefined;
