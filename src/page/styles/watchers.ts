// The elements that are painted, by where they are in the page, and which of them a change can reach.
import { ancestryOf, isElement } from '../ancestry.js';
import { ANCESTORS, ANYWHERE, loosen, mayMatch, SELF, SIBLINGS } from '../selectors.js';
import { TreeIndex } from '../tree-index.js';
import type { Dependency } from './selector-index.js';

export interface Watcher {
  /** The element, then its ancestors. */
  readonly ancestry: readonly Node[];
  /** Its paint rests on how its descendants are placed. */
  readonly dependsOnContent: boolean;
  /** Its paint rests on a length that no rule shows, such as `2vw` in an option. */
  readonly hasRelativeLengths: boolean;
  /** A child inherits what we override on it, so the two must be read together. */
  readonly hasHeirs: boolean;
  invalidate(): void;
}

/** Some features have changed that a selector depends on. */
export interface Change {
  dependency: Dependency;
  /** Where one of them did. */
  node: Node;
  /** Where the selector's subjects lie, seen from there. */
  reach: number;
  features: ReadonlySet<string>;
}

/** The node that holds every subject of a selector with this reach. */
export const scopeOf = (node: Node, reach: number): Node | null =>
  reach === ANYWHERE ? node.getRootNode() : reach === SIBLINGS ? node.parentNode : node;

export class Watchers extends TreeIndex<Watcher> {
  /** Each is told of every change, for the elements that are not painted yet. */
  readonly onChange = new Set<(change: Change) => void>();

  /** The element has been restyled. With `inherited`, so has all that it holds. */
  restyled(node: Node, inherited?: boolean): void {
    if (inherited) this.within(node)?.forEach((watcher) => watcher.invalidate());
    else this.at(node)?.invalidate();
  }

  /** What a node holds has changed. */
  contentChanged(parent: Node): void {
    for (const node of ancestryOf(parent)) {
      const watcher = this.at(node);
      if (node === parent || watcher?.dependsOnContent) watcher?.invalidate();
    }
  }

  /** Invalidates whatever the change may have restyled. */
  follow(change: Change): void {
    const { dependency, reach, features } = change;
    const { relational, list } = dependency;
    this.onChange.forEach((listener) => listener(change));
    let loosened: string | undefined;
    for (const subject of this.#subjectsOf(change)) {
      if (!isElement(subject) || !(list.inherited ? this.within(subject) : this.at(subject))) continue;
      loosened ??= loosen(dependency, features);
      if (!mayMatch(subject, loosened)) continue;
      if (relational) {
        // So much can change a `:has()` that it is worth asking whether anything did.
        dependency.matched ??= new WeakMap();
        const [before, now] = [dependency.matched.get(subject), mayMatch(subject, relational)];
        dependency.matched.set(subject, now);
        if (before === now && reach >= ANCESTORS && loosened !== '*') continue;
      }
      this.restyled(subject, list.inherited);
    }
  }

  #subjectsOf({ dependency, node, reach }: Change): Iterable<Node> {
    if (reach === SELF) return [node];
    if (reach === ANCESTORS) return ancestryOf(node);
    // The painted elements in reach, and if they may inherit the change, their ancestors that are.
    const scope = scopeOf(node, reach);
    const subjects = new Set<Node>();
    for (const { ancestry } of this.within(scope) ?? []) {
      for (const one of ancestry) {
        if (subjects.has(one)) break;
        subjects.add(one);
        if (one === scope || !dependency.list.inherited) break;
      }
    }
    return subjects;
  }
}
