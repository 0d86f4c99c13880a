import { px } from '../../box/css.js';
import { brushes } from '../../brush/registry.js';
import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';
import { elementsAbove } from '../../page/ancestry.js';
import { hasRoundFocusRing } from '../../page/traits.js';

/** In pixels: the bare ground between a stroke and a ring, some of which the hand's wobble takes. */
const GAP = 2;
/** In pixels: how far the browser's own ring may reach inside its offset. */
const AUTO_INSET = 2;
const RING_WIDTH = 2;

/** The least `outline-offset` that clears the stroke, or 0 if a ring on the edge has room inside it. */
function clearOffset(values: BrushValues, isMovedOut: boolean): number {
  const { brush, offset, thickness = brushes.get(brush!)!.thickness } = values;
  const shift = isMovedOut ? thickness / 2 : 0;
  const inner = Math.min(...offset!) + shift - thickness / 2;
  if (inner >= RING_WIDTH + 2 * GAP) return 0;
  return Math.max(Math.ceil(Math.max(...offset!) + shift + thickness / 2 + GAP), 0);
}

/**
 * A focus ring would merge with a stroke, so it moves out. One that the author has put inside the edge stays there.
 * `isMovedOut` says that the whole of the stroke lies outside the edge.
 */
export function clearFocusRing(
  { element, css }: Host,
  values: BrushValues,
  isMovedOut = false,
): Declarations | undefined {
  if (values.mark !== 'box' || !element.matches(':focus-visible')) return;
  const offset = parseFloat(css.outlineOffset);
  const inset = css.outlineStyle === 'auto' ? AUTO_INSET : 0;
  const least = clearOffset(values, isMovedOut);
  if (least && offset >= -inset && offset < least + inset) return { 'outline-offset': px(least + inset) };
}

/**
 * Where corners come from an animation, Blink draws its own ring square, and once that is moved out, in part or not
 * at all. A plain ring in the colour of the text round the element stands out from the same ground as that does.
 */
export function colorForAutoRing({ element, css }: Host): string | undefined {
  if (hasRoundFocusRing() || css.outlineStyle !== 'auto') return;
  return getComputedStyle(elementsAbove(element)[0] ?? element).color;
}

/** A ring in place of the element's own. */
export const addedFocusRing = (color: string, values: BrushValues, isMovedOut: boolean): Declarations => ({
  'outline-style': 'solid',
  'outline-width': px(RING_WIDTH),
  'outline-color': color,
  'outline-offset': px(clearOffset(values, isMovedOut)),
});
