// WebKit lays columns out as one long strip, and cuts that up with all that is positioned in it. So there a line in
// another column must be drawn where it lies in the strip.
import { sidesOf } from '../../box/css.js';
import { elementsAbove } from '../../page/ancestry.js';
import { slicesPositioned } from '../../page/traits.js';
import type { Bounds } from '../plan/plan.js';

function hasColumns(element: Element): boolean {
  const { columnCount, columnWidth } = getComputedStyle(element);
  return columnCount + columnWidth !== 'autoauto';
}

/** The ancestor whose columns are such a strip, if there is one. */
export const stripRound = (element: Element): Element | undefined =>
  slicesPositioned() ? elementsAbove(element).find(hasColumns) : undefined;

/** Moves lines that are measured from `originX` on screen to their places in the strip of `owner`. */
export function inStrip(owner: Element, lines: Bounds[], originX: number): Bounds[] {
  const { padding, columnCount, columnWidth, columnGap, fontSize, direction } = getComputedStyle(owner);
  const [top, right, bottom, left] = sidesOf(padding);
  const gap = parseFloat(columnGap === 'normal' ? fontSize : columnGap);
  const room = owner.clientWidth - left - right + gap;
  const fitting = Math.max(Math.floor(room / (parseFloat(columnWidth) + gap)), 1);
  const stride = room / Math.min(+columnCount || Infinity, fitting || Infinity);
  const height = (owner.clientHeight - top - bottom) * (direction === 'rtl' ? -1 : 1);
  const start = owner.getBoundingClientRect().x + owner.clientLeft + left - gap / 2;
  const columnAt = (x: number): number => Math.floor((originX + x - start) / stride);
  // Beside a child that spans them, nothing tells the columns' height.
  const isSpanned = [...owner.children].some((child) => getComputedStyle(child).columnSpan === 'all');
  return lines.flatMap((line) => {
    const passed = columnAt(line.x + line.width / 2) - columnAt(0);
    return passed && isSpanned
      ? []
      : { ...line, x: Math.round(line.x - passed * stride), y: line.y + passed * height };
  });
}
