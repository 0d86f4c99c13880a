// One rule of a sheet, as far as it bears on painting.
import { seenDeclarations } from './declarations.js';
import { insideRule, insideScope, type Nesting } from './nesting.js';
import type { SelectorList } from './selector-index.js';

/** A rule that matters, with nesting resolved. */
export interface StyleRule {
  selector: string;
  selectors: SelectorList;
  declarations: string;
  /** Missing where it stands for a sheet that cannot be read. */
  source?: CSSRule;
}

/** What stands round a rule. */
export interface Context {
  nesting: Nesting;
  /** As a `SelectorList` has them. */
  conditions: string[];
  /** The names of the layers, each with a dot after it. */
  layer: string;
}

/** The declarations of a `StyleRule` that stands for naming a layer, which may reorder any other rules. */
export const LAYER_ORDER = '@layer';

type AnyRule = Partial<
  CSSStyleRule & CSSImportRule & CSSContainerRule & CSSScopeRule & CSSLayerBlockRule & CSSLayerStatementRule
>;

export const withMedia = (conditions: string[], media?: MediaList): string[] =>
  media?.length ? [...conditions, `@media ${media.mediaText}`] : conditions;

/** The layers that a rule names, if any. */
export function layersNamedBy(rule: CSSRule): string | undefined {
  const { nameList, layerName, name } = rule as AnyRule;
  const names = rule.constructor.name === 'CSSLayerBlockRule' ? name : (nameList?.join() ?? layerName);
  return names || undefined;
}

/** What stands round the declarations and the children of `rule`. */
export function contextInside(rule: CSSRule, outer: Context): Context {
  const { selectorText, start, end, containerQuery, media } = rule as AnyRule;
  if (rule.type === rule.STYLE_RULE) return { ...outer, nesting: insideRule(selectorText!, outer.nesting) };
  if (start !== undefined) return { ...outer, nesting: insideScope(start, end ?? null, outer.nesting) };
  if (containerQuery) return { ...outer, conditions: [...outer.conditions, '@container', containerQuery] };
  if (media) return { ...outer, conditions: withMedia(outer.conditions, media) };
  const layer = layersNamedBy(rule);
  return layer ? { ...outer, layer: `${outer.layer}${layer}.` } : outer;
}

/** The selector and the declarations that a rule amounts to, apart from its children. `inner` is the context inside it. */
export function effectOf(rule: CSSRule, inner: Context): [selector: string, declarations: string] {
  const { parent } = inner.nesting;
  if (parent && 'style' in rule)
    return [parent, seenDeclarations((rule as CSSStyleRule).style.cssText).join(';')];
  if ('initialValue' in rule) return ['*', `${(rule as CSSPropertyRule).name}: initial`];
  return ['*', layersNamedBy(rule) ? LAYER_ORDER : ''];
}
