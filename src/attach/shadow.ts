// An existing element gets a shadow root only when its paint needs layers, or must beat `!important`.
import { showNamedChildren } from '../box/named-slots.js';
import { baseSheet, HAND_ON, ShadowSurface } from '../box/shadow-surface.js';
import type { Table } from '../options/table.js';

/** A custom element may attach its own root later, and an editor needs its caret in its own tree. */
const CONTAINER =
  ':is(div,span,p,section,article,aside,blockquote,header,footer,main,nav,body,h1,h2,h3,h4,h5,h6):not([is],[contenteditable])';

/** A stroke needs a position. Unlike an override, this one gives way at once to any that the page sets. */
const POSITIONED = ':host(:not([popover])){position:relative}';

const sheets = new WeakMap<Table, string>();

/** Gives an existing element the same layers as `<squircle-box>`. */
export class AttachedShadowSurface extends ShadowSurface {
  /** The base sheet, while `POSITIONED` is added to it. */
  #unpositioned?: string;

  /** The element is in a page, and takes the options in `table`. Safe to repeat. */
  enter(table: Table): void {
    const base = sheets.get(table) ?? sheets.set(table, baseSheet(table, '')).get(table)!;
    this.#unpositioned = table.brush && base;
    this.attach(table.brush ? base + POSITIONED : base);
  }

  /** `POSITIONED` would move a static element that has insets, so there an override takes its place. Returns whether it now must. */
  checkInsets(css: CSSStyleDeclaration): boolean {
    if (!this.#unpositioned || css.position !== 'relative' || !/[1-9]/.test(css.inset)) return false;
    this.#unpositioned = void this.attach(this.#unpositioned);
    return true;
  }

  /** A shadow root cannot be taken off, so it is left with a slot alone. */
  clear(): void {
    this.show({ tier: 'fallback', force: {} });
    this.settle()?.();
    this.attach(HAND_ON);
  }
}

/** Whether the element could take a shadow root and come to no harm. One with a closed root shows only by trying. */
export const mayTakeRoot = (element: Element): boolean =>
  !element.shadowRoot && element.matches(CONTAINER) && !element.querySelector(':scope>[slot]');

/** Tools that export a page as an image copy only an open root, and a stroke is drawn nowhere else. */
export function shadowSurfaceOf(
  element: Element,
  onChange: () => void,
  mode: ShadowRootMode,
): AttachedShadowSurface | undefined {
  try {
    const surface = new AttachedShadowSurface(element.attachShadow({ mode }), '', onChange);
    // This outlasts the paint, as the root does.
    new MutationObserver(() => showNamedChildren(surface.slot)).observe(element, { childList: true });
    return surface;
  } catch {
    // It has one already.
  }
}
