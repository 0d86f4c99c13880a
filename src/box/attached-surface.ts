import type { Table } from '../options/table.js';
import type { Surface } from './surface.js';
import type { Styles } from './style.js';

/** A surface on an existing element. */
export interface AttachedSurface extends Surface {
  /** The element is in a page, and takes the options in `table`. Safe to repeat. */
  enter(table: Table): void;
  /** The element has left the page. */
  leave?(): void;
  /** Adds the styles that only this surface's tiers need. */
  read?(styles: Styles, style: CSSStyleDeclaration): void;
}
