// The page's selectors, by the features that they depend on. A large sheet has thousands that no change ever
// concerns, so most are parsed only when a feature that they spell first changes.
import { getOrMake } from '../cache.js';
import { INSIDE, parseSelectors, type Selector } from '../selectors.js';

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

/** What may be a feature that must be watched for, or that goes by another name. */
const WATCHED = /[+~]|(?<![:\\]):(?!is|not|where)[\w-]+/g;
/** After this many searches, it is quicker to parse all that is left. */
const MOST_SEARCHES = 100;

export class SelectorIndex {
  /** The features that no mutation shows, so that each must be watched for, in the order that they were met. */
  readonly statesAndQueries: string[] = [];
  readonly #byFeature = new Map<string, Dependency[]>();
  readonly #lists = new Map<string, SelectorList>();
  readonly #unparsed = new Map<string, SelectorList>();
  readonly #searched = new Set<string>();

  /** Every state and condition that a selector depends on is among these. Classes and the like may not be yet. */
  get features(): ReadonlyMap<string, unknown> {
    return this.#byFeature;
  }

  /** Some sheet cannot be read, so any change of an attribute may matter. */
  get dependsOnAnything(): boolean {
    return this.#byFeature.has('[any');
  }

  add(text: string, inherited: boolean, conditions: string[] = []): SelectorList {
    const key = text + inherited + conditions;
    return getOrMake(this.#lists, key, () => {
      const list = { text, inherited, conditions };
      const watched = conditions.concat(text.match(WATCHED) ?? []);
      const canWait = !this.#searched.size && watched.every((feature) => this.#byFeature.has(feature));
      if (canWait) this.#unparsed.set(key, list);
      else this.dependenciesOf(list);
      return list;
    });
  }

  /** One for each selector in the list. */
  dependenciesOf(list: SelectorList): Dependency[] {
    list.dependencies ??= parseSelectors(list.text).map((selector) => {
      const dependency = { ...selector, list };
      for (const condition of list.conditions) dependency.reaches.set(condition, INSIDE);
      for (const feature of dependency.reaches.keys()) {
        if (/^(:|@media)/.test(feature) && !this.#byFeature.has(feature)) this.statesAndQueries.push(feature);
        getOrMake(this.#byFeature, feature, () => []).push(dependency);
      }
      return dependency;
    });
    return list.dependencies;
  }

  /** The selectors that depend on a feature, if any do. */
  dependentsOf(feature: string): Dependency[] | undefined {
    if (this.#unparsed.size && !this.#searched.has(feature)) this.#parseThoseWith(feature);
    return this.#byFeature.get(feature);
  }

  #parseThoseWith(feature: string): void {
    this.#searched.add(feature);
    for (const [key, list] of this.#unparsed) {
      if (this.#searched.size <= MOST_SEARCHES && !key.includes(feature)) continue;
      this.#unparsed.delete(key);
      this.dependenciesOf(list);
    }
  }
}
