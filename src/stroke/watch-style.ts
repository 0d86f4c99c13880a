import { isAnimating } from '../page/animations.js';
import type { BrushValues } from '../options/brush.js';
import { ancestryOf } from '../page/ancestry.js';
import { append } from './painters/painter.js';

/**
 * Containment keeps it in one piece, or ink above a box at the top of a column would go to the column before.
 * It has no height, or its box could not break; as a stacking context of no size, WebKit would paint it too far back.
 * It floats, since a block would put a line break in copied text.
 */
export const NODE = 'float:left;position:relative;width:100%;contain:size';

/**
 * Adds the node that a stroke is drawn in, and calls `onChange` when the colour or the direction that it inherits
 * changes: either starts a transition on it. It is in flow, since Firefox may forget that `holder` contains a
 * positioned child, and make scrollbars.
 */
export function watchingNode(holder: HTMLElement, element: Element, onChange: () => void): HTMLElement {
  const node = append(holder, 'div');
  node.style.cssText = `${NODE};box-sizing:border-box;padding-inline-start:1px;transition:1ms step-start;transition-property:padding,color`;
  let frame = 0;
  /** Not every browser reports each step of a transition that an ancestor is making. */
  const follow = (): void => {
    onChange();
    cancelAnimationFrame(frame);
    if (ancestryOf(element).some((node) => node.nodeType === 1 && isAnimating(node as Element)))
      frame = requestAnimationFrame(follow);
  };
  // These transitions are ours alone: the page must not hear of them.
  for (const type of ['run', 'start', 'end', 'cancel']) {
    node.addEventListener(`transition${type}`, (event) => {
      event.stopPropagation();
      if (type === 'run') follow();
    });
  }
  return node;
}

/** Has the node report on the stroke's own colour, which changes unannounced if it is such as `light-dark()`. */
export function watchColor(node: HTMLElement, { color = '', fillColor = color }: BrushValues): void {
  const watched = color === fillColor ? color : `color-mix(in srgb,${color},${fillColor})`;
  if (node.dataset.color !== watched && (watched !== 'currentcolor' || node.dataset.color)) {
    node.style.color = '';
    node.style.color = node.dataset.color = watched;
  }
}
