import type { Table } from '../options/table.js';
import { remember } from '../runtime/cache.js';
import { baseSheet, ShadowSurface } from '../runtime/shadow-surface.js';
import { cssSupports } from '../tiers/support.js';
import type { WornSurface } from './surface.js';

/** The slot comes between the element and its children, so it hands on what children often `inherit`. */
const HAND_ON = `:where(slot:not([style*=":"])){${(
  'box-sizing border border-radius corner-shape background padding gap place-items place-content flex-flow ' +
  'width height min-height max-height max-width text-decoration text-overflow overflow'
).replace(/\S+/g, '$&:inherit;')}}`;

const sheets = new Map<string, string>();

/** Gives an existing element the same layers as `<squircle-box>`. */
class BorrowedSurface extends ShadowSurface implements WornSurface {
  enter(table: Table): void {
    // Native corners need no layers, and so no containing block for them.
    const placed = table.brush || !cssSupports('corner-shape:squircle');
    const make = (): string => HAND_ON + baseSheet(table, placed ? 'position:relative' : '');
    this.attach(remember(sheets, `${!table.brush}`, make));
  }

  /** A shadow root cannot be taken off, so it is left with a slot alone. */
  override clear(): void {
    super.clear();
    this.attach(HAND_ON);
  }
}

/** A surface in a new shadow root, if the element can take one. */
export function shadowSurfaceOf(element: Element, onChange: () => void): WornSurface | undefined {
  // A custom element may attach its own later, and an editor needs its caret in its own tree.
  if (element.localName.includes('-') || element.matches('[is],[contenteditable]')) return;
  try {
    return new BorrowedSurface(element.attachShadow({ mode: 'closed' }), '', onChange);
  } catch {
    // It is of a kind that takes none, or has one already.
  }
}
