// This file and `watch/` load at once for `squircle-brush/css`. The rest comes only if the page has work for it.
import { hasCornerShape } from '../../page/capabilities.js';
import { lazy } from '../../page/lazy.js';
import type { Finder } from './find/finder.js';
import { MISSING } from './syntax/declarations.js';
import type { ChangeListener } from './watch/listener.js';
import { Lookout } from './watch/lookout.js';
import { type Polyfill, startPolyfill } from './watch/polyfill.js';
import { RootWatcher } from './watch/root-watcher.js';
import { watchCssom } from './watch/watch-cssom.js';

const finderCode = lazy('Finder', () => import('./find/finder.js'));

/** Set on the document, so that a second copy of the library leaves it to the first. */
const FOLLOWER = Symbol.for('squircle-brush/css');

export class RuleFollower {
  /** It has been told to take all paint off. */
  isStopped = false;
  readonly #document: Document;
  readonly #polyfill?: Polyfill;
  readonly #roots: RootWatcher;
  readonly #selectors: string[] = [];
  #lookout?: Lookout;
  #finder?: Finder;

  constructor(document: Document) {
    this.#document = document;
    this.#polyfill = MISSING.length ? startPolyfill() : undefined;
    const listener = (): ChangeListener | undefined => this.#finder ?? this.#lookout;
    this.#roots = new RootWatcher(listener, this.#polyfill?.inline);
    if (hasCornerShape) this.#lookout = new Lookout(this.#roots, this.#load, this.#polyfill?.sources);
    watchCssom(listener, this.#polyfill?.sources);
    this.#roots.start(document);
    if (!hasCornerShape) this.#load();
  }

  /** Paints again after `stop`. `selector` names more elements to look at. */
  start(selector?: string): void {
    if (selector) this.#selectors.push(selector);
    this.isStopped = false;
    if (this.#finder) this.#finder.start(this.#selectors);
    else this.#load();
  }

  refresh(): void {
    this.#finder?.refresh();
  }

  stop(): void {
    this.isStopped = true;
    this.#finder?.stop();
  }

  readonly #load = (): void => {
    // What happens while the code loads is found when it starts.
    this.#lookout = undefined;
    const Finder = finderCode.request(this.#load);
    if (!Finder || this.#finder) return;
    this.#finder = new Finder(this.#document, this.#roots, this.#polyfill);
    if (!this.isStopped) this.#finder.start(this.#selectors);
  };
}

/** Shapes and strokes whatever the page's style rules ask for, from now on. An old browser keeps its plain radius. */
export function followStyleRules(
  document: Document & { [FOLLOWER]?: RuleFollower },
): RuleFollower | undefined {
  if (document.adoptedStyleSheets) document[FOLLOWER] ??= new RuleFollower(document);
  return document[FOLLOWER];
}
