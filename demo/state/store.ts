import { defineStudioBrush } from '../studio/definition.js';
import { Gestures } from './gestures.js';
import { readLink, writeLink } from './link.js';
import type { Design, State } from './state.js';
import { Stored } from './stored.js';
import { type SavedTrail, Trail } from './trail.js';
import { type SavedWork, Work } from './work.js';

/** Safari throws past 100 history changes in 10 seconds, which a dragged slider would reach. */
const SAVE_DELAY = 150;

/** Keeps the work in step with the page, the address and the browser's storage. */
class Store {
  readonly work: Work;
  readonly trail: Trail;
  readonly watchers = new Set<(state: State) => void>();
  /** What was wrong with the link that opened the page, until the first change. */
  linkProblem = '';
  readonly #stored = new Stored<{ work: SavedWork; trail: SavedTrail }>('work');
  /** Set while a change is not yet saved. */
  #timer?: number;

  constructor() {
    const [work, trail, isFirstVisit] = this.#stored.read((saved) => {
      const work = new Work(() => this.#changed(), saved?.work);
      return [work, new Trail(work, saved?.trail), !saved] as const;
    });
    [this.work, this.trail] = [work, trail];
    if (trail.isReturn) trail.follow();
    else this.#openLink(isFirstVisit);
    addEventListener('popstate', () => trail.follow());
    for (const type of ['pagehide', 'visibilitychange'])
      addEventListener(type, () => this.#timer && this.#save(), { capture: true });
  }

  #openLink(isFirstVisit: boolean): void {
    this.trail.begin();
    try {
      const state = readLink(location.search);
      if (!state) return;
      this.work.open(state);
      if (isFirstVisit) for (const steps of [this.work.designSteps, this.work.tuningSteps]) steps.forget();
    } catch (error) {
      this.linkProblem = (error as Error).message;
      // Reading may have got as far as the link's brush.
      defineStudioBrush(this.work.state.definition);
    }
  }

  #changed(): void {
    this.linkProblem = '';
    this.watchers.forEach((watcher) => watcher(this.work.state));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#save(), SAVE_DELAY);
  }

  #save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const isKept = this.#stored.write({ work: this.work.toJSON(), trail: this.trail.toJSON() });
    // After a reload, an older copy would win over the address.
    if (!isKept) this.#stored.clear();
    this.trail.writeAddress();
  }
}

const store = new Store();
const gestures = new Gestures();

export const { work } = store;

export const linkProblem = (): string => store.linkProblem;

/** @throws If the studio cannot take the brush. */
export const update = (change: Partial<State>): void => work.update(change, gestures.current);

/** For a preset or a pick, which replaces the design. Back then brings the last one again. */
export const startAfresh = (design: Design, hash = location.hash): void => store.trail.push(design, hash);

/** Blank text unsets the option. */
export function setOption(name: string, text: string): void {
  const entries = Object.entries({ ...work.state.options, [name]: text });
  update({ options: Object.fromEntries(entries.filter(([, text]) => text)) });
}

/** Calls `watcher` now, and after each change. */
export function watch(watcher: (state: State) => void): void {
  store.watchers.add(watcher);
  watcher(work.state);
}

/** A link that opens at the workbench, to the present state with `change` made. */
export const linkTo = (change?: Partial<State>): string =>
  new URL(`${writeLink({ ...work.state, ...change })}#playground`, location.href).href;
