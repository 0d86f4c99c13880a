import { getOrMake } from '../cache.js';
import { TOP_LEVEL } from './nesting.js';
import {
  type Context,
  contextInside,
  effectOf,
  KEYFRAMES_RULE,
  LAYER_ORDER,
  MEDIA_RULE,
  type StyleRule,
} from './style-rule.js';

/** What has been read of one rule, or of the sheet itself. */
interface Entry {
  /** What stands round its declarations and its children. */
  inner: Context;
  parent?: Entry;
  own?: StyleRule;
  children?: Set<CSSRule>;
}

export interface RuleMaker {
  make(selector: string, declarations: string, context: Context, source: CSSRule): StyleRule;
  /** Stands for all that an unreadable sheet may hold. */
  unknown(): StyleRule;
}

function isLast(rule: CSSRule): boolean {
  const siblings = ((rule.parentRule ?? rule.parentStyleSheet) as CSSGroupingRule | null)?.cssRules;
  return siblings?.item(siblings.length - 1) === rule;
}

/** The rules of one sheet, without those that it imports. An edit that is announced costs only its own size. */
export class SheetRules {
  readonly rules = new Set<StyleRule>();
  readonly #entries = new Map<CSSRule, Entry>();
  readonly #top: Entry & { children: Set<CSSRule> };
  readonly #subsets = new Map<RegExp, Set<StyleRule>>();
  /** Each rule that has been announced, with whether it was then the last in its list. */
  readonly #edited = new Map<CSSRule, boolean>();
  /** The layers that are known to have their place in the order. */
  readonly #layers = new Set<string>();
  readonly #mediaRules = new WeakMap<MediaList, CSSRule>();
  #unknown?: StyleRule;
  #changes: StyleRule[] = [];

  /** `conditions` are those of the sheet's own media, and of the sheets that import it. */
  constructor(
    private readonly sheet: CSSStyleSheet,
    readonly conditions: string[],
    private readonly maker: RuleMaker,
  ) {
    this.#top = { inner: { nesting: TOP_LEVEL, conditions, layer: '' }, children: new Set() };
  }

  get isUnreadable(): boolean {
    return this.#unknown !== undefined;
  }

  /** The rules whose declarations match. The same pattern is quick to ask for again. */
  matching(pattern: RegExp): ReadonlySet<StyleRule> {
    const find = (): Set<StyleRule> =>
      new Set([...this.rules].filter((rule) => pattern.test(rule.declarations)));
    return getOrMake(this.#subsets, pattern, find);
  }

  /** The rule has been inserted, deleted or edited. */
  noteEdit(rule: CSSRule): void {
    if (!this.#edited.has(rule)) this.#edited.set(rule, !this.#entries.has(rule) && isLast(rule));
  }

  hasRead(rule: CSSRule): boolean {
    return this.#entries.has(rule);
  }

  ruleWith(media: MediaList): CSSRule | undefined {
    return this.#mediaRules.get(media);
  }

  /** Whether the rule's own declarations are no longer those that were read. */
  hasChanged(rule: CSSRule): boolean {
    const entry = this.#entries.get(rule);
    return entry !== undefined && effectOf(rule, entry.inner)[1] !== (entry.own?.declarations ?? '');
  }

  /** Catches up with the sheet. Returns the rules that have come or gone. */
  update(): StyleRule[] {
    for (const [rule, wasAppended] of this.#edited) this.#reread(rule, wasAppended);
    this.#edited.clear();
    this.#compareTopLevel();
    const changes = this.#changes;
    this.#changes = [];
    return changes;
  }

  #reread(rule: CSSRule, wasAppended: boolean): void {
    this.#forget(rule);
    const parent = rule.parentRule ? this.#entries.get(rule.parentRule) : this.#top;
    if (parent && rule.parentStyleSheet) this.#read(rule, parent, wasAppended);
  }

  /** Finds the edits that nobody announced, if they show in the length or at either end. */
  #compareTopLevel(): void {
    const list = this.#list();
    const known = this.#top.children;
    const ends = list.length ? [list[0], list[list.length - 1]] : [];
    if (known.size === list.length && ends.every((rule) => known.has(rule))) return;
    const present = new Set(list);
    for (const rule of known) if (!present.has(rule)) this.#forget(rule);
    for (const rule of present) if (!known.has(rule)) this.#read(rule, this.#top, false);
  }

  #list(): CSSRuleList | CSSRule[] {
    try {
      return this.sheet.cssRules;
    } catch (error) {
      // Any other error is for a sheet that is still loading. A font service's sheet holds only fonts.
      const mayMatter = (error as Error).name === 'SecurityError' && !/\/\/fonts\./.test(this.sheet.href!);
      if (mayMatter && !this.#unknown) {
        this.#unknown = this.maker.unknown();
        this.#add(this.#unknown);
      }
      return [];
    }
  }

  #read(rule: CSSRule, parent: Entry, wasAppended: boolean): void {
    const entry: Entry = { inner: contextInside(rule, parent.inner), parent };
    this.#entries.set(rule, entry);
    parent.children ??= new Set();
    parent.children.add(rule);

    const [selector, declarations] = effectOf(rule, entry.inner);
    if (declarations) entry.own = this.maker.make(selector, declarations, entry.inner, rule);
    // Libraries append each of their rules in a block of the same layer, which moves nothing.
    const layer = declarations === LAYER_ORDER ? entry.inner.layer + entry.inner.conditions : '';
    if (entry.own) this.#add(entry.own, wasAppended && this.#layers.has(layer));
    if (layer) this.#layers.add(layer);

    if (rule.type === MEDIA_RULE) this.#mediaRules.set((rule as CSSMediaRule).media, rule);
    if (rule.type === KEYFRAMES_RULE) return;
    const { cssRules } = rule as Partial<CSSGroupingRule>;
    if (cssRules?.length) for (const child of cssRules) this.#read(child, entry, wasAppended);
  }

  #forget(rule: CSSRule): void {
    const entry = this.#entries.get(rule);
    if (!entry) return;
    this.#entries.delete(rule);
    entry.parent!.children!.delete(rule);
    for (const child of entry.children ?? []) this.#forget(child);
    if (!entry.own) return;
    this.rules.delete(entry.own);
    for (const subset of this.#subsets.values()) subset.delete(entry.own);
    if (entry.own.declarations === LAYER_ORDER) this.#layers.clear();
    this.#changes.push(entry.own);
  }

  #add(rule: StyleRule, changesNothing = false): void {
    this.rules.add(rule);
    for (const [pattern, subset] of this.#subsets) if (pattern.test(rule.declarations)) subset.add(rule);
    if (!changesNothing) this.#changes.push(rule);
  }
}
