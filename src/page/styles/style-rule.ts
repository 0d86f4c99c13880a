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

/** Values of `type`, which unlike a class are the same in every window. */
const STYLE_RULE = 1;
export const MEDIA_RULE = 4;
export const KEYFRAMES_RULE = 7;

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
  const { conditions, layer, nesting } = outer;
  if (rule.type === STYLE_RULE)
    return { conditions, layer, nesting: insideRule((rule as CSSStyleRule).selectorText, nesting) };
  if (rule.type === MEDIA_RULE)
    return { nesting, layer, conditions: withMedia(conditions, (rule as CSSMediaRule).media) };
  const { start, end, containerQuery } = rule as AnyRule;
  if (start !== undefined) return { ...outer, nesting: insideScope(start, end ?? null, nesting) };
  if (containerQuery) return { ...outer, conditions: [...conditions, '@container', containerQuery] };
  const names = layersNamedBy(rule);
  return names ? { ...outer, layer: `${layer}${names}.` } : outer;
}

/** The selector and the declarations that a rule amounts to, apart from its children. `inner` is the context inside it. */
export function effectOf(rule: CSSRule, inner: Context): [selector: string, declarations: string] {
  const { parent } = inner.nesting;
  if (parent && 'style' in rule)
    return [parent, seenDeclarations((rule as CSSStyleRule).style.cssText).join(';')];
  if (rule.type === MEDIA_RULE) return ['', ''];
  if ('initialValue' in rule) return ['*', `${(rule as CSSPropertyRule).name}: initial`];
  return ['*', layersNamedBy(rule) ? LAYER_ORDER : ''];
}
