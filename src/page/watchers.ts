// The elements that are painted, by where they are in the page, and which of them a change can reach.
import { ancestryOf, isElement } from './ancestry.js';
import { loosen, mayMatch, ANCESTORS, ANYWHERE, SELF, SIBLINGS } from './selectors.js';
import type { Dependency } from './dependents.js';

export interface Watcher {
  /** The element, then its ancestors. */
  ancestry: readonly Node[];
  /** Its paint rests on how its descendants are placed. */
  inspects: boolean;
  /** Its paint rests on a length that no rule shows, such as `2vw` in an option. */
  relative: boolean;
  invalidate(): void;
}

const own = new WeakMap<Node, Watcher>();
const inside = new WeakMap<Node, Set<Watcher>>();

export const watcherOf = (node: Node | null): Watcher | undefined => own.get(node!);

/** The watchers of a node and of all that it holds. */
export const watchersIn = (node: Node | null): Set<Watcher> | undefined => inside.get(node!);

export function addWatcher(watcher: Watcher): void {
  own.set(watcher.ancestry[0], watcher);
  for (const node of watcher.ancestry)
    if (!inside.get(node)?.add(watcher)) inside.set(node, new Set([watcher]));
}

export function removeWatcher(watcher: Watcher): void {
  own.delete(watcher.ancestry[0]);
  for (const node of watcher.ancestry) {
    const watchers = inside.get(node);
    if (watchers?.delete(watcher) && !watchers.size) inside.delete(node);
  }
}

/** The element has been restyled. With `inherited`, so has all that it holds. */
export function restyled(node: Node, inherited?: boolean): void {
  if (inherited) inside.get(node)?.forEach((watcher) => watcher.invalidate());
  else own.get(node)?.invalidate();
}

/** The painted elements under `scope`, and with `inherited`, their ancestors up to it. */
function subjectsIn(scope: Node | null, inherited: boolean): Set<Node> {
  const nodes = new Set<Node>();
  for (const { ancestry } of inside.get(scope!) ?? []) {
    for (const node of ancestry)
      if (nodes.has(node) || (nodes.add(node), node === scope || !inherited)) break;
  }
  return nodes;
}

/** Told of each call of `follow`, for elements that are not painted yet. */
export const onFollow = new Set<typeof follow>();

/** The node that holds every subject of a selector with this reach. */
export const scopeOf = (node: Node, reach: number): Node | null =>
  reach === ANYWHERE ? node.getRootNode() : reach === SIBLINGS ? node.parentNode : node;

/** Invalidates whatever `dependency` may have restyled, now that the features in `changed` have, one of them at `node`. */
export function follow(
  dependency: Dependency,
  node: Node,
  reach: number,
  changed: ReadonlySet<string>,
): void {
  const { relational } = dependency;
  const { inherited } = dependency.list;
  onFollow.forEach((call) => call(dependency, node, reach, changed));
  const subjects =
    reach === SELF
      ? [node]
      : reach === ANCESTORS
        ? ancestryOf(node)
        : subjectsIn(scopeOf(node, reach), inherited);
  let loose: string | undefined;
  for (const subject of subjects) {
    if (!isElement(subject) || !(inherited ? inside : own).has(subject)) continue;
    if (!mayMatch(subject, (loose ??= loosen(dependency, changed)))) continue;
    if (relational) {
      // So much can change a `:has()` that it is worth asking whether anything did.
      const matched = (dependency.matched ??= new WeakMap());
      const [before, now] = [matched.get(subject), mayMatch(subject, relational)];
      matched.set(subject, now);
      if (before === now && reach >= ANCESTORS && loose !== '*') continue;
    }
    restyled(subject, inherited);
  }
}
