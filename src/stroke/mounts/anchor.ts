import type { Declarations } from '../../host/declarations.js';
import type { Host, Part } from '../../host/host.js';
import { getOrMake } from '../../page/cache.js';

/** An element that holds more than this many is not searched. */
const MOST_SEARCHED = 200;

/** Unlike an override, this gives way to any `position` that the page sets later. */
const POSITIONED = ':host{position:relative}';

export interface AnchorUser {
  readonly hasInkBehind: boolean;
  /** Its nodes must pass an ancestor's clip, which they do only while the element is static. */
  readonly passesClip: boolean;
  /** Where nodes go, or how they are placed, has changed. */
  onAnchorChange(): void;
}

/** Whether a static element may hold one that is placed against an ancestor. */
function holdsAbsolute(element: Element): boolean {
  const inside = [...element.querySelectorAll<HTMLElement>('*')];
  return (
    inside.length > MOST_SEARCHED ||
    inside.some(
      (node) =>
        getComputedStyle(node).position === 'absolute' && !element.contains(node.offsetParent ?? null),
    )
  );
}

const anchors = new WeakMap<Host, Anchor>();

/** Makes an element fit to hold any number of marks, its own or those of elements inside it. */
export class Anchor implements Part {
  /** What the nodes go in. Missing until the element has been read. */
  parent?: Element | ShadowRoot;
  /** It, or something in it, would move if it were positioned. */
  mustStayStatic?: boolean;
  readonly #users = new Set<AnchorUser>();
  #isStatic = false;
  #isStacked = false;
  #hasRule = false;

  static isOn(host: Host): boolean {
    return anchors.has(host);
  }

  static join(host: Host, user: AnchorUser): Anchor {
    const anchor = getOrMake(anchors, host, () => new Anchor(host));
    anchor.#users.add(user);
    if (anchor.#users.size === 1) host.add(anchor);
    else host.redraw();
    return anchor;
  }

  private constructor(readonly host: Host) {}

  leave(user: AnchorUser): void {
    this.#users.delete(user);
    if (this.#users.size) return this.host.redraw();
    anchors.delete(this.host);
    this.host.remove(this);
  }

  readStyles(): void {
    const { element, css } = this.host;
    this.#isStatic = css.position === 'static';
    this.#isStacked = !this.#isStatic && css.zIndex !== 'auto';
    this.mustStayStatic ??= this.#isStatic && (css.inset !== 'auto' || holdsAbsolute(element));
  }

  draw(): void {
    if (this.mustStayStatic === undefined) return;
    const overrides: Declarations = {};
    const staysStatic = this.mustStayStatic || [...this.#users].every(({ passesClip }) => passesClip);
    if (this.#isStatic && !staysStatic) {
      // The page may set `position: static` itself, which only another read shows.
      if (this.host.root && !this.#hasRule) this.#tryRule();
      else overrides.position = 'relative';
    }
    // Without a stacking context, ink behind the content would be behind the background too.
    if (!this.#isStacked && [...this.#users].some(({ hasInkBehind }) => hasInkBehind))
      overrides.isolation = 'isolate';
    this.host.styles.set(this, { rules: this.#hasRule && !staysStatic ? POSITIONED : '', overrides });
  }

  check(): void {
    const { element, root } = this.host;
    // Where the slot is an inner box, only a child of the element scrolls with the content.
    const parent = root && !root.slot.style.length ? root.node : element;
    if (this.mustStayStatic === undefined || parent === this.parent) return;
    this.parent = parent;
    for (const user of this.#users) user.onAnchorChange();
  }

  disconnect(): void {
    this.host.styles.set(this);
    this.parent = this.mustStayStatic = undefined;
    this.#hasRule = false;
  }

  #tryRule(): void {
    this.#hasRule = true;
    this.#isStatic = false;
    this.host.invalidate();
  }
}
