// No event says that an element's style has changed. So the page is watched for the features that its style sheets
// depend on, and only the elements that a rule can then reach are read again. Nothing polls.
import { isElement, ownRoots } from '../ancestry.js';
import { isAnimating } from '../animations.js';
import { getOrMake } from '../cache.js';
import { callEach, type Stop } from '../each.js';
import type { Media } from '../media.js';
import { scheduler } from '../scheduler.js';
import { INSIDE, SELF, SIBLINGS } from '../selectors.js';
import type { Sizes } from '../sizes.js';
import { ALL_STATES, CHECKED, type MonitoredStyles, RootMonitor } from './root-monitor.js';
import { type Dependency, SelectorIndex } from './selector-index.js';
import { type Root, SheetReader, type StyleRule } from './sheet-reader.js';
import { type Watcher, Watchers } from './watchers.js';

/** When more rules than this come or go, it is quicker to read every element than to follow each rule. */
const MANY_RULES = 50;
/** The animated properties that descendants inherit, and may be painted with. */
const INHERITED_COLORS = /\bcolor|--/;

/** Whether a root that gains or loses these rules is read again whole. If not, each is followed as a `Change`. */
export const reachEverything = (rules: StyleRule[]): boolean =>
  rules.length > MANY_RULES || rules.some(({ selector }) => selector === '*');

/** The changes of style in one document and its shadow roots. */
export class StyleChanges implements MonitoredStyles {
  readonly index = new SelectorIndex();
  readonly sheets = new SheetReader(this.index);
  readonly watchers = new Watchers();
  readonly afterSweep = new Set<() => void>();
  readonly #monitors = new Map<Node, { monitor: RootMonitor; users: number }>();
  /** Each feature that has changed since the last sweep, and where. */
  readonly #changes = new Map<string, Set<Node>>();
  /** The same for sizes, which wait until resizing pauses. */
  readonly #resized = new Map<Node, string>();
  #isResizing = false;
  /** Elements whose colour is on its way to another. */
  readonly #fading = new Set<Node>();
  /** The ancestors that have been asked whether they are query containers. */
  readonly #askedAncestors = new WeakSet<Node>();
  #stopSweeps?: Stop;

  constructor(
    readonly media: Media,
    private readonly sizes: Sizes,
  ) {
    this.sheets.onChange.add((root, rules) => this.#followRules(root, rules));
  }

  /** Invalidates `watcher` whenever a change may have reached it. */
  watch(watcher: Watcher): Stop {
    const roots = watcher.ancestry.filter((node) => !node.parentNode && !ownRoots.has(node)) as Root[];
    const stops = [
      ...roots.map((root) => this.watchRoot(root)),
      this.watchers.add(watcher, watcher.ancestry),
    ];
    return () => callEach(stops);
  }

  watchRoot(root: Root): Stop {
    this.#stopSweeps ??= scheduler.beforeEachBatch(() => this.sweep());
    const entry = getOrMake(this.#monitors, root, () => ({ monitor: new RootMonitor(root, this), users: 0 }));
    // A new element may have come with new rules.
    if (entry.users) entry.monitor.recheck(CHECKED);
    entry.users++;
    return () => {
      if (--entry.users) return;
      entry.monitor.stop();
      this.#monitors.delete(root);
      if (!this.#monitors.size) this.#rest();
    };
  }

  /** Looks at a root's sheets and states before the next paint, after a change that nothing announces. */
  recheck(root: Node): void {
    this.#monitors.get(root)?.monitor.recheck(ALL_STATES);
  }

  /** Watches the size of each query container above an element, if a rule or a length needs that. It reads styles. */
  watchContainers({ ancestry, hasRelativeLengths }: Pick<Watcher, 'ancestry' | 'hasRelativeLengths'>): void {
    if (!hasRelativeLengths && !this.index.features.has('@container') && !this.index.dependsOnAnything)
      return;
    for (const node of ancestry.slice(1)) {
      if (!isElement(node) || this.#askedAncestors.has(node)) continue;
      this.#askedAncestors.add(node);
      if (/size/.test(getComputedStyle(node).containerType)) this.#watchContainer(node);
    }
  }

  /** Whether one of these nodes is animating a colour that the first would inherit. */
  isFading(ancestry: readonly Node[]): boolean {
    return this.#fading.size > 0 && ancestry.some((node) => this.#fading.has(node));
  }

  report(feature: string, node: Node | null): void {
    if (!node || !this.index.dependentsOf(feature)) return;
    getOrMake(this.#changes, feature, () => new Set()).add(node);
    scheduler.askFrame();
  }

  reportSize(feature: string, node: Node): void {
    this.#resized.set(node, feature);
    this.#isResizing = true;
    scheduler.askFrame();
  }

  animationStarted(element: Element): void {
    if (!this.watchers.within(element)) return;
    if (isAnimating(element, INHERITED_COLORS)) {
      this.#fading.add(element);
      this.watchers.restyled(element, true);
    } else if (this.watchers.at(element) && isAnimating(element)) this.watchers.restyled(element);
  }

  /** Invalidates the watchers that the changes since the last sweep can reach. */
  sweep(): void {
    const monitors = [...this.#monitors.values()].map(({ monitor }) => monitor);
    for (const monitor of monitors) monitor.takeRecords();
    this.#sweepFading();
    this.#sweepSizes();
    this.sheets.readEdits();
    for (const monitor of monitors) monitor.update();
    for (const monitor of monitors) monitor.watchNewFeatures();

    const changes = new Map(this.#changes);
    const features = new Set(changes.keys());
    this.#changes.clear();
    for (const [feature, nodes] of changes)
      for (const dependency of this.index.dependentsOf(feature)!)
        for (const node of nodes) this.#followFeature(feature, dependency, node, features);
    callEach(this.afterSweep);
  }

  #rest(): void {
    this.#stopSweeps!();
    this.#stopSweeps = undefined;
    for (const nodes of [this.#changes, this.#resized, this.#fading]) nodes.clear();
  }

  #watchContainer(container: Element): void {
    const stop = this.sizes.watchSoon(container, () => {
      if (container.isConnected) return this.reportSize('@container', container);
      this.#askedAncestors.delete(container);
      stop();
    });
  }

  #sweepFading(): void {
    for (const node of this.#fading)
      if (!isAnimating(node as Element, INHERITED_COLORS)) this.#fading.delete(node);
    if (this.#fading.size) scheduler.askFrame();
  }

  #sweepSizes(): void {
    if (this.#isResizing) {
      this.#isResizing = false;
      return scheduler.askFrame();
    }
    for (const [node, feature] of this.#resized) {
      this.report(feature, node);
      for (const watcher of this.watchers.within(node) ?? [])
        if (watcher.hasRelativeLengths || this.index.dependsOnAnything) watcher.invalidate();
    }
    this.#resized.clear();
  }

  #followRules(root: Root, rules: StyleRule[]): void {
    if (reachEverything(rules)) return this.watchers.restyled(root, true);
    const features = new Set<string>();
    for (const dependency of rules.flatMap(({ selectors }) => this.index.dependenciesOf(selectors)))
      this.watchers.follow({ dependency, node: root, reach: INSIDE, features });
  }

  #followFeature(feature: string, dependency: Dependency, node: Node, features: ReadonlySet<string>): void {
    const reach = dependency.reaches.get(feature)!;
    const follow = (node: Node, reach: number): void =>
      this.watchers.follow({ dependency, node, reach, features });
    // A change of order among siblings is reported on their parent.
    if (feature !== '~' || reach > SIBLINGS) follow(node, reach);
    else if (reach === SELF) for (const child of (node as Element).children) follow(child, SELF);
    else follow(node, INSIDE);
  }
}
