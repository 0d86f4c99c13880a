import { differences } from '../differences.js';
import { abort } from '../each.js';
import type { Media } from '../media.js';
import { scheduler } from '../scheduler.js';
import { INHERITED, seenDeclarations } from './declarations.js';
import { onMutation, type Styles } from './mutations.js';
import type { Root } from './sheet-reader.js';

/** Groups of states, by their pseudo-classes. */
const POINTER = /^:(hover|active)$/;
const FOCUS = /^:(focus|active|user)/;
export const CHECKED = /^:checked/;
export const ALL_STATES = /^:(?!empty|has)/;

/** The states that each event may change. */
const EVENTS: [types: string, states: RegExp][] = [
  ['pointerover pointerout pointerdown pointerup pointercancel', POINTER],
  ['focusin focusout keydown keyup', FOCUS],
  ['input change click reset invalid toggle fullscreenchange', ALL_STATES],
];

export interface MonitoredStyles extends Styles {
  readonly media: Media;
  /** As `report`, for a feature that goes on changing while the user drags an edge. */
  reportSize(feature: string, node: Node): void;
  animationStarted(element: Element): void;
}

/** Watches one document or shadow root for what can change the features of its elements. */
export class RootMonitor {
  readonly #listening = new AbortController();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  /** The elements that were in each state when last asked. */
  readonly #states = new Map<string, WeakRef<Element>[]>();
  /** The groups of states that may have changed since. */
  readonly #toRecheck = new Set<RegExp>();
  #featureCount = 0;

  constructor(
    readonly root: Root,
    private readonly styles: MonitoredStyles,
  ) {
    const options = { subtree: true, childList: true, attributeOldValue: true, characterDataOldValue: true };
    this.#observer.observe(root, options);
    for (const [types, states] of EVENTS) this.#on(root, types, () => this.recheck(states));
    this.#on(root, 'load', ({ target }) => {
      if ('sheet' in target!) this.recheck(POINTER);
    });
    this.#on(root, 'transitionrun animationstart', ({ target }) =>
      styles.animationStarted(target as Element),
    );
    // One long frame can outlast a transition, which is then never seen running.
    this.#on(root, 'transitionend', (event) => {
      // Libraries dispatch this as a plain event too.
      const [name] = seenDeclarations((event as Partial<TransitionEvent>).propertyName ?? '');
      if (name) styles.watchers.restyled(event.target as Node, INHERITED.test(name));
    });
    const view = (root as Document).defaultView;
    if (view) {
      this.#on(view, 'hashchange', () => this.recheck(ALL_STATES));
      this.#on(view, 'resize', () => styles.reportSize('@viewport', root));
    }
    styles.sheets.read(root);
    this.watchNewFeatures();
  }

  /** Has the sheets, and the states that match, looked at before the next paint. */
  recheck(states: RegExp): void {
    this.#toRecheck.add(states);
    scheduler.askFrame();
  }

  takeRecords(): void {
    this.#onMutations(this.#observer.takeRecords());
  }

  /** Reports the states and the rules that have changed since `recheck`. */
  update(): void {
    if (!this.#toRecheck.size) return;
    const groups = [...this.#toRecheck];
    this.#toRecheck.clear();
    this.styles.sheets.read(this.root);
    for (const [state, refs] of this.#states) {
      if (!groups.some((group) => group.test(state))) continue;
      const before = refs.flatMap((ref) => ref.deref() ?? []);
      for (const element of differences(before, this.#listIn(state))) this.styles.report(state, element);
    }
  }

  /** Starts on the states and media queries of rules that are new. */
  watchNewFeatures(): void {
    const { statesAndQueries } = this.styles.index;
    while (this.#featureCount < statesAndQueries.length) {
      const feature = statesAndQueries[this.#featureCount++];
      if (ALL_STATES.test(feature)) this.#listIn(feature);
      if (feature.startsWith('@media')) this.#watchQuery(feature);
    }
  }

  stop(): void {
    this.#observer.disconnect();
    abort(this.#listening);
  }

  #on(target: EventTarget, types: string, listener: (event: Event) => void): void {
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    for (const type of types.split(' ')) target.addEventListener(type, listener, options);
  }

  #listIn(state: string): Element[] {
    const elements = [...this.root.querySelectorAll(`:is(${state})`)];
    const refs = elements.map((element) => new WeakRef(element));
    this.#states.set(state, refs);
    return elements;
  }

  /** The document's monitor does this for its shadow roots too. */
  #watchQuery(feature: string): void {
    if (!('defaultView' in this.root)) return;
    this.#on(this.styles.media.query(feature.slice('@media '.length)), 'change', () =>
      this.styles.report(feature, this.root),
    );
  }

  #onMutations(records: MutationRecord[]): void {
    for (const record of records) {
      if (!onMutation(this.styles, record)) continue;
      // A script that ticks a box raises no event, but seldom leaves the DOM alone.
      const setsNoState = !record.attributeName || /^(class|style|data|aria)/.test(record.attributeName);
      this.recheck(setsNoState ? CHECKED : ALL_STATES);
    }
  }
}
