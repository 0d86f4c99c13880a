// No event says that an element's style has changed. So the page is watched for the features that its style sheets
// depend on, and only the elements that a rule can then reach are read again. Nothing polls.
import { isElement, ownRoots } from './ancestry.js';
import { isAnimating } from './animations.js';
import { dependenciesOf, dependents, dependentsOf } from './dependents.js';
import { onMutation } from './mutations.js';
import { watchPrinting } from './printing.js';
import { INSIDE, SIBLINGS } from './selectors.js';
import { watchSize } from './sizes.js';
import {
  differences,
  INHERITED,
  readSheets,
  type Root,
  seenDeclarations,
  type StyleRule,
} from './style-rules.js';
import {
  addWatcher,
  follow,
  removeWatcher,
  restyled,
  type Watcher,
  watcherOf,
  watchersIn,
} from './watchers.js';

const POINTER = /^:(hover|active)$/;
const ALL = /^:(?!empty|has)/;

/** The states that each event may change. */
const EVENTS: [types: string, states: RegExp][] = [
  ['pointerover pointerout pointerdown pointerup pointercancel', POINTER],
  ['focusin focusout keydown keyup', /^:(focus|active|user)/],
  ['input change click reset invalid toggle fullscreenchange', ALL],
];

/** These change the browser's own colours, or what is safe to paint. */
const QUERIES = ['(prefers-color-scheme:dark)', '(forced-colors)'];

/** When more rules than this come or go, it is quicker to read every element than to follow each rule. */
const MANY_RULES = 50;

/** Set by the scheduler. */
export const wake = { wanted: false, soon(): void {}, now(): void {} };

export const afterSweep = new Set<() => void>();

/** Ancestors whose colour is on its way to another. */
export const fading = new Set<Node>();

const monitors = new Map<Node, Monitor>();
/** The monitors that have work for the next frame. */
const due = new Set<Monitor>();
/** Each feature that has changed since the last frame, and where. */
const changes = new Map<string, Set<Node>>();
/** The same for sizes, which wait until resizing pauses. */
const resized = new Map<Node, string>();
let resizing = false;

function report(feature: string, node: Node | null): void {
  if (node && dependentsOf(feature) && !changes.get(feature)?.add(node))
    changes.set(feature, new Set([node]));
}

function reportSize(feature: string, node: Node): void {
  resized.set(node, feature);
  resizing = true;
  wake.soon();
}

/** Watches one document or shadow root. */
class Monitor {
  users = 0;
  readonly #controller = new AbortController();
  readonly #options = { capture: true, passive: true, signal: this.#controller.signal };
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  /** The elements that were in each state when last asked. */
  readonly #states = new Map<string, WeakRef<Element>[]>();
  readonly #queries = new Map<string, MediaQueryList>();
  /** Which states may have changed since. */
  readonly #doubts = new Set<RegExp>();
  #features = 0;

  constructor(readonly root: Root) {
    const options = { subtree: true, childList: true, attributeOldValue: true, characterDataOldValue: true };
    this.#observer.observe(root, options);
    for (const [types, states] of EVENTS) this.#on(root, types, () => this.doubt(states));
    this.#on(root, 'load', ({ target }) => 'sheet' in target! && this.doubt(POINTER));
    this.#on(root, 'transitionrun animationstart', ({ target }) => this.#onAnimation(target as Element));
    // One long frame can outlast a transition, which is then never seen running.
    this.#on(root, 'transitionend', (event) => {
      // Libraries dispatch this as a plain event too.
      const [name] = seenDeclarations((event as Partial<TransitionEvent>).propertyName ?? '');
      if (name) restyled(event.target as Node, INHERITED.test(name));
    });
    const view = (root as Document).defaultView;
    if (view) this.#watchWindow(view);
    readSheets(root);
    this.learn();
  }

  /** Has the sheets, and the states that match, looked at before the next paint. */
  doubt(states: RegExp): void {
    this.#doubts.add(states);
    due.add(this);
    wake.soon();
  }

  takeRecords(): void {
    this.#onMutations(this.#observer.takeRecords());
  }

  /** Reports the states that have changed, and returns the rules that have. */
  update(): StyleRule[] {
    const rules = readSheets(this.root);
    for (const [state, refs] of this.#states) {
      if (![...this.#doubts].some((states) => states.test(state))) continue;
      const before = refs.flatMap((ref) => ref.deref() ?? []);
      for (const element of differences(before, this.#list(state))) report(state, element);
    }
    this.#doubts.clear();
    return rules;
  }

  stop(): void {
    this.#observer.disconnect();
    this.#controller.abort();
  }

  #on(target: EventTarget, types: string, listener: (event: Event) => unknown): void {
    for (const type of types.split(' ')) target.addEventListener(type, listener, this.#options);
  }

  #list(state: string): Element[] {
    const elements = [...this.root.querySelectorAll(`:is(${state})`)];
    this.#states.set(
      state,
      elements.map((element) => new WeakRef(element)),
    );
    return elements;
  }

  /** Starts on the states and media queries of rules that are new. */
  learn(): void {
    if (this.#features === (this.#features = dependents.size)) return;
    for (const feature of dependents.keys()) {
      if (ALL.test(feature) && !this.#states.has(feature)) this.#list(feature);
      if (feature.startsWith('@media')) this.#onQuery(feature.slice(7), () => report(feature, this.root));
    }
  }

  #onQuery(query: string, listener: () => void): void {
    // A list is held, since a browser may collect one that only its listener refers to.
    const list = !this.#queries.has(query) && (this.root as Document).defaultView?.matchMedia(query);
    if (!list) return;
    this.#queries.set(query, list);
    this.#on(list, 'change', () => (listener(), wake.soon()));
  }

  #watchWindow(view: Window): void {
    const restyleAll = (): void => restyled(this.root, true);
    const onResolution = (): void =>
      this.#onQuery(`(resolution:${view.devicePixelRatio}dppx)`, () => (onResolution(), restyleAll()));
    let scale = pinchScale();
    onResolution();
    for (const query of QUERIES) this.#onQuery(query, restyleAll);
    // Printing waits for no frame.
    watchPrinting(view, () => (restyleAll(), wake.now()), this.#options);
    this.#on(view, 'hashchange', () => this.doubt(ALL));
    this.#on(view, 'resize', () => reportSize('@viewport', this.root));
    if (view.visualViewport)
      this.#on(view.visualViewport, 'resize', () => scale !== (scale = pinchScale()) && restyleAll());
  }

  #onMutations(records: MutationRecord[]): void {
    for (const record of records) {
      // A script that ticks a box raises no event, but seldom leaves the DOM alone.
      if (onMutation(record, report))
        this.doubt(/^(class|style|data|aria|null)/.test(`${record.attributeName}`) ? /^:checked/ : ALL);
    }
    if (changes.size) wake.soon();
  }

  #onAnimation(target: Element): void {
    if (!watchersIn(target)) return;
    if (isAnimating(target, /\bcolor|--/)) restyled(target, fading.add(target).size > 0);
    else if (watcherOf(target) && isAnimating(target)) restyled(target);
  }
}

/** How many times a pinch has enlarged the page, in whole steps. */
export const pinchScale = (): number => Math.ceil((globalThis.visualViewport?.scale ?? 1) - 0.2);

const containers = new WeakSet<Node>();

/** Watches the size of each query container among `ancestry`, if any rule needs that. It reads styles. */
export function watchContainers({ ancestry, relative }: Pick<Watcher, 'ancestry' | 'relative'>): void {
  if (!relative && !dependents.has('@container') && !dependents.has('[any')) return;
  for (const node of ancestry.slice(1)) {
    if (!isElement(node) || containers.has(node)) continue;
    containers.add(node);
    // To observe an ancestor while sizes are being reported would be a ResizeObserver loop error.
    if (/size/.test(getComputedStyle(node).containerType))
      requestAnimationFrame(() => {
        const stop = watchSize(node, () =>
          node.isConnected ? reportSize('@container', node) : (containers.delete(node), stop()),
        );
      });
  }
}

/** Starts watching a document or shadow root. Returns a function that stops. */
export function watchRoot(root: Root): () => void {
  const monitor = monitors.get(root) ?? monitors.set(root, new Monitor(root)).get(root)!;
  // A new element may have come with new rules.
  if (monitor.users++) monitor.doubt(/^:checked/);
  return () => {
    if (--monitor.users) return;
    monitor.stop();
    monitors.delete(root);
    due.delete(monitor);
  };
}

/** Starts invalidating `watcher`. Returns a function that stops. */
export function watchPage(watcher: Watcher): () => void {
  const stops = watcher.ancestry
    .filter((node) => !node.parentNode && !ownRoots.has(node))
    .map((root) => watchRoot(root as Root));
  addWatcher(watcher);
  return () => {
    removeWatcher(watcher);
    stops.forEach((stop) => stop());
  };
}

/** Looks at a root's sheets before the next paint, after a change that nothing announces. */
export const doubtSheets = (root: Node): void => monitors.get(root)?.doubt(ALL);

/** Invalidates the watchers that this frame's changes can reach. */
export function sweep(): void {
  for (const monitor of monitors.values()) monitor.takeRecords();
  for (const node of fading) if (!isAnimating(node as Element, /\bcolor|--/)) fading.delete(node);
  if (fading.size) wake.soon();
  if (resizing) wake.soon();
  else {
    for (const [node, feature] of resized) {
      report(feature, node);
      watchersIn(node)?.forEach(
        (watcher) => (watcher.relative || dependents.has('[any')) && watcher.invalidate(),
      );
    }
    resized.clear();
  }
  resizing = false;

  const updates = [...due].map((monitor) => [monitor.root, monitor.update()] as const);
  due.clear();
  for (const monitor of monitors.values()) monitor.learn();
  const changed = new Set(changes.keys());
  for (const [root, rules] of updates) {
    if (rules.length > MANY_RULES || rules.some(({ selector }) => selector === '*')) restyled(root, true);
    else
      for (const one of rules.flatMap((rule) => dependenciesOf(rule.selectors)))
        follow(one, root, INSIDE, changed);
  }
  for (const [feature, nodes] of changes) {
    changes.delete(feature);
    for (const dependency of dependents.get(feature)!) {
      const reach = dependency.reaches.get(feature)!;
      for (const node of nodes) {
        // This one is reported on the parent.
        if (feature !== '~' || reach > SIBLINGS) follow(dependency, node, reach, changed);
        else if (reach) follow(dependency, node, INSIDE, changed);
        else for (const child of (node as Element).children) follow(dependency, child, reach, changed);
      }
    }
  }
  afterSweep.forEach((call) => call());
}
