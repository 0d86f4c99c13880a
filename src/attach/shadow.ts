import type { Table } from '../options/table.js';
import { baseSheet, ShadowSurface } from '../box/shadow-surface.js';
import { can } from '../page/capabilities.js';
import type { AttachedSurface } from '../box/attached-surface.js';

/** The slot comes between the element and its children, so it hands on what children often `inherit`. */
const HAND_ON = `:where(slot:not([style*=":"])){${(
  'box-sizing border border-radius corner-shape background padding gap place-items place-content flex-flow ' +
  'width height min-height max-height max-width text-decoration text-overflow overflow'
).replace(/\S+/g, '$&:inherit;')}}`;

const NAMED = ':scope>[slot]';
const PLACED = ':host(:not([popover])){position:relative}';

const sheets = new WeakMap<Table, string>();

/** Gives an existing element the same layers as `<squircle-box>`. */
class AttachedShadowSurface extends ShadowSurface implements AttachedSurface {
  enter(table: Table): void {
    // Native corners need no layers, and so no containing block for them.
    if (!sheets.has(table))
      sheets.set(table, HAND_ON + baseSheet(table, '') + (table.brush || !can().cornerShape ? PLACED : ''));
    this.attach(sheets.get(table));
  }

  /** A shadow root cannot be taken off, so it is left with a slot alone. */
  override clear(): void {
    super.clear();
    this.attach(HAND_ON);
  }
}

/** Some libraries set `slot` on ordinary children, and a shadow root would hide those. */
function showNamedChildren(root: ShadowRoot): void {
  const names = new Set(['']);
  new MutationObserver(() => {
    for (const { slot: name } of root.host.querySelectorAll(NAMED)) {
      if (!names.has(name) && names.add(name))
        root.prepend(Object.assign(document.createElement('slot'), { name }));
    }
  }).observe(root.host, { childList: true });
}

/** A surface in a new shadow root, if the element can take one and come to no harm. */
export function shadowSurfaceOf(element: Element, onChange: () => void): AttachedSurface | undefined {
  // A custom element may attach its own later, and an editor needs its caret in its own tree.
  if (
    element.localName.includes('-') ||
    element.matches('[is],[contenteditable]') ||
    element.querySelector(NAMED)
  )
    return;
  try {
    const root = element.attachShadow({ mode: 'closed' });
    showNamedChildren(root);
    return new AttachedShadowSurface(root, '', onChange);
  } catch {
    // It is of a kind that takes none, or has one already.
  }
}
