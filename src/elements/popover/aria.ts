// What assistive technology is told of a popover and its anchor.

type Relation = [attribute: string, property: 'ariaDescribedByElements' | 'ariaControlsElements'];

const DESCRIBES: Relation = ['aria-describedby', 'ariaDescribedByElements'];
const CONTROLS: Relation = ['aria-controls', 'ariaControlsElements'];

const ID_PREFIX = 'squircle-popover-';

/** Whether the popover's id is one that its server knows nothing of. */
export const hasMadeUpId = ({ id }: Element): boolean => id.startsWith(ID_PREFIX);

const write = (element: Element, name: string, value: string | null): void =>
  value ? element.setAttribute(name, value) : element.removeAttribute(name);

/** Keeps the ARIA attributes of a popover and its anchor, and takes them back when `signal` aborts. */
export class Aria {
  static #lastId = 0;
  /** What puts back each attribute that was written, by its name. */
  readonly #undo = new Map<string, () => void>();

  constructor(
    private readonly popover: Element,
    private readonly anchor: Element,
    signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.#undo.forEach((undo) => undo()));
  }

  /** Writes only what is missing or stale, so it can be called after any change. */
  update(trigger: string, open: boolean): void {
    const { popover, anchor } = this;
    if (trigger === 'hover') {
      this.#lend(popover, 'role', 'tooltip');
      this.#relate(DESCRIBES);
    } else if (trigger === 'click') {
      this.#lend(popover, 'role', 'dialog');
      if (anchor.id && !popover.hasAttribute('aria-label')) this.#lend(popover, 'aria-labelledby', anchor.id);
      this.#lend(anchor, 'aria-haspopup', 'dialog');
      this.#lend(anchor, 'aria-expanded', `${open}`, true);
      this.#relate(CONTROLS);
    }
  }

  /** The author's own value is kept, unless ours is a `state`. */
  #lend(element: Element, name: string, value: string, state = false): void {
    const own = element.getAttribute(name);
    if (own === value || (own !== null && !state)) return;
    if (!this.#undo.has(name)) this.#undo.set(name, () => write(element, name, own));
    write(element, name, value);
  }

  /** Adds the popover to a list on the anchor, which others may edit meanwhile. */
  #relate([name, property]: Relation): void {
    const { popover, anchor } = this;
    const ids = (): string[] => anchor.getAttribute(name)?.match(/\S+/g) ?? [];
    const elements = (): readonly Element[] => anchor[property] ?? [];
    // A morph takes an element with a new id for another one, so it gets an id only to join the author's list.
    if (!popover.id && !ids().length && property in anchor) {
      // An anchor cannot refer into a shadow root, and to try again would never end.
      if (elements().includes(popover) || (this.#undo.has(name) && anchor.hasAttribute(name))) return;
      anchor[property] = [...elements(), popover];
      this.#undo.set(name, () => {
        const others = elements().filter((other) => other !== popover);
        if (!ids().length) anchor[property] = others.length ? others : null;
      });
    } else {
      const id = (popover.id ||= ID_PREFIX + ++Aria.#lastId);
      if (ids().includes(id)) return;
      write(anchor, name, [...ids(), id].join(' '));
      this.#undo.set(name, () =>
        write(
          anchor,
          name,
          ids()
            .filter((other) => other !== id)
            .join(' '),
        ),
      );
    }
  }
}
