import { repaintsOldPlace } from '../../page/traits.js';

/** Takes a node that has pixels off the page for good, and leaves none of them on screen. */
export function erase(node: HTMLElement | SVGElement): void {
  if (!repaintsOldPlace()) {
    node.style.visibility = 'hidden';
    // This has the style applied, and needs no layout.
    node.checkVisibility?.();
  }
  node.remove();
}
