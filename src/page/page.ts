import { getOrMake } from './cache.js';
import { abort, each, type Stop } from './each.js';
import { Media } from './media.js';
import { NodeChanges } from './node-changes.js';
import { Presence } from './presence.js';
import { scheduler } from './scheduler.js';
import { Sight } from './sight.js';
import { Sizes } from './sizes.js';
import { StyleChanges } from './styles/style-changes.js';

/** An element that we draw on. */
export interface Member {
  /** Reads and draws it again before the next paint. */
  invalidate(): void;
  /** Its document has gone. */
  disconnect(): void;
}

const pages = new WeakMap<Document, Page>();

/** The one observer of a document. Each of its parts listens only while something watches through it. */
export class Page {
  readonly media: Media;
  readonly sizes: Sizes;
  readonly sight: Sight;
  readonly presence: Presence;
  readonly styles: StyleChanges;
  /** Any change inside a node. */
  readonly contents = new NodeChanges({
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
  /** A change of a node's own attributes. */
  readonly attributes = new NodeChanges({ attributes: true });
  /** An id that comes or goes in a root. */
  readonly ids = new NodeChanges({ subtree: true, childList: true, attributeFilter: ['id'] });
  /** What an element's `border-shape` would compute to. The style sheet entry sets this in a browser that lacks the property. */
  borderShapeOf?: (element: Element, css: CSSStyleDeclaration) => string;
  readonly #members = new Set<Member>();
  #listening?: AbortController;

  /** The document must have a window. */
  static of(document: Document): Page {
    return getOrMake(pages, document, () => new Page(document, document.defaultView!));
  }

  private constructor(
    readonly document: Document,
    readonly view: Window & typeof globalThis,
  ) {
    this.media = new Media(view);
    this.sizes = new Sizes(view);
    this.sight = new Sight(document);
    this.presence = new Presence(document);
    this.styles = new StyleChanges(this.media, this.sizes);
  }

  /** Has `member` told of what concerns the whole page: its media, printing, and its end. */
  join(member: Member): Stop {
    if (!this.#members.size) this.#listen();
    this.#members.add(member);
    return () => {
      if (!this.#members.delete(member) || this.#members.size) return;
      abort(this.#listening);
    };
  }

  #listen(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const invalidateAll = (): void => each(this.#members, (member) => member.invalidate());
    // Printing waits for no frame, and a page that calls `print()` runs no microtask until it has printed.
    const onPrint = (): void => {
      this.presence.catchUp();
      invalidateAll();
      scheduler.flush({ measure: true });
    };
    this.media.watch(invalidateAll, onPrint, signal);
    // Removing an iframe disconnects nothing in it.
    const onHide = ({ persisted }: PageTransitionEvent): void => {
      if (!persisted) each([...this.#members], (member) => member.disconnect());
    };
    if (this.view !== window) this.view.addEventListener('pagehide', onHide, { signal });
  }
}
