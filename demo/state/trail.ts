import { readDesign, writeLink } from './link.js';
import { type Design, designOf } from './state.js';
import { isSame } from './steps.js';
import type { Designs, Work } from './work.js';

/** More than a browser keeps. */
const MOST_ENTRIES = 120;

export interface SavedTrail {
  entry: string;
  left: [entry: string, Designs][];
}

const newEntry = (): string => Math.random().toString(36).slice(2);

/**
 * The browser's history. A preset or a pick begins a new entry, and Back and Forward bring the designs that an entry
 * had when it was left. They leave all else alone. An entry's name is its `history.state`, and a jump to a section
 * keeps the name.
 */
export class Trail {
  #entry: string;
  readonly #left: Map<string, Designs>;
  readonly #work: Work;
  readonly #wasSaved: boolean;

  constructor(work: Work, saved?: SavedTrail) {
    this.#work = work;
    this.#wasSaved = saved !== undefined;
    this.#entry = saved?.entry ?? newEntry();
    this.#left = new Map(saved?.left);
  }

  /** Whether the page was reloaded, or come back to, and not opened by a link. */
  get isReturn(): boolean {
    // Safari drops the name of an entry whose address is written while a reload is starting.
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (this.#wasSaved && navigation?.type === 'reload') return true;
    return history.state === this.#entry || this.#left.has(history.state);
  }

  /** Forgets the entries from before a link was opened. Their addresses then speak for them. */
  begin(): void {
    this.#left.clear();
    this.#entry = newEntry();
    history.replaceState(this.#entry, '');
  }

  writeAddress(): void {
    history.replaceState(this.#entry, '', writeLink(this.#work.state) + location.hash);
  }

  push(design: Design, hash: string): void {
    const designs = [designOf(design)];
    if (!isSame(designs, this.#work.displacedBy(designs))) {
      this.writeAddress();
      this.#leave(newEntry(), designs);
      history.pushState(this.#entry, '', writeLink({ ...this.#work.state, ...design }) + hash);
    }
    this.#work.replace(designs);
  }

  /** Takes up the entry that the browser is now at. */
  follow(): void {
    const entry: string = history.state ?? this.#entry;
    if (entry !== this.#entry) {
      const designs = this.#left.get(entry) ?? this.#inAddress();
      this.#leave(entry, designs);
      this.#work.replace(designs);
    }
    this.writeAddress();
  }

  /** An address with no design, or a damaged one, leaves the present one. */
  #inAddress(): Designs {
    try {
      return [readDesign(location.search)];
    } catch {
      return [designOf(this.#work.state)];
    }
  }

  #leave(next: string, designs: Designs): void {
    this.#left.set(this.#entry, this.#work.displacedBy(designs));
    this.#left.delete(next);
    this.#entry = next;
  }

  toJSON(): SavedTrail {
    return { entry: this.#entry, left: [...this.#left].slice(-MOST_ENTRIES) };
  }
}
