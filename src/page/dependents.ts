// The page's selectors, by the features that they depend on. A large sheet has thousands that no change ever
// concerns, so most are parsed only when a feature that they spell first changes.
import { INSIDE, parseSelectors, type Selector } from './selectors.js';

/** The selectors of a rule that sets something that painting reads. Rules that are alike in these share one. */
export interface SelectorList {
  text: string;
  /** What it sets reaches descendants too. */
  inherited: boolean;
  /** More features: `@viewport`, `@media …`, or `@container` and its query. */
  conditions: string[];
  dependencies?: Dependency[];
}

export interface Dependency extends Selector {
  list: SelectorList;
  /** For a relational one, whether it matched each element when last asked. */
  matched?: WeakMap<Element, boolean>;
}

/** Every state and condition is among its keys, but only `dependentsOf` gives all of a feature's dependencies. */
export const dependents = new Map<string, Dependency[]>();

/** What may be a feature that must be watched for, or that goes by another name. */
const WATCHED = /[+~]|(?<![:\\]):(?!is|not|where)[\w-]+/g;
/** After this many searches, it is quicker to parse all that is left. */
const MOST_SEARCHES = 100;

const lists = new Map<string, SelectorList>();
const unparsed = new Map<string, SelectorList>();
const searched = new Set<string>();

export const dependenciesOf = (list: SelectorList): Dependency[] =>
  (list.dependencies ??= (parseSelectors(list.text) as Dependency[]).map((dependency) => {
    dependency.list = list;
    for (const condition of list.conditions) dependency.reaches.set(condition, INSIDE);
    for (const feature of dependency.reaches.keys())
      if (!dependents.get(feature)?.push(dependency)) dependents.set(feature, [dependency]);
    return dependency;
  }));

export function dependentsOf(feature: string): Dependency[] | undefined {
  if (unparsed.size && searched.size < searched.add(feature).size) {
    for (const [key, list] of unparsed)
      if ((searched.size > MOST_SEARCHES || key.includes(feature)) && unparsed.delete(key))
        dependenciesOf(list);
  }
  return dependents.get(feature);
}

const isKnown = (feature: string): boolean => dependents.has(feature);

export function depend(text: string, inherited: boolean, conditions: string[] = []): SelectorList {
  const key = text + inherited + conditions;
  let list = lists.get(key);
  if (!list) {
    lists.set(key, (list = { text, inherited, conditions }));
    if (!searched.size && conditions.concat(text.match(WATCHED) ?? []).every(isKnown))
      unparsed.set(key, list);
    else dependenciesOf(list);
  }
  return list;
}
