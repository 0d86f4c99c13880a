import {
  computePosition,
  flip,
  hide,
  inline,
  type MiddlewareData,
  type MiddlewareState,
  offset,
  shift,
} from '@floating-ui/dom';
import { type Arrow, clearance } from '../../geometry/arrow.js';
import type { Shape } from '../../geometry/shape.js';
import { type PopoverValues, SIDES } from '../../options/popover.js';
import { snap } from '../../box/css.js';
import { hasDiscreteTransitions } from '../../page/capabilities.js';

/** Where a popover stands. */
export interface Place {
  /** Declarations that put it there, and make way for a brush. */
  css: string;
  /** Those that put it at its anchor on paper. */
  paperCss: string;
  arrow?: Arrow;
  /** The anchor is scrolled or clipped out of sight. */
  unseen?: boolean;
}

/** Pixels kept free at the viewport's edge. */
const padding = 4;

/** The middle of the stretch that the anchor, from `start`, shares with a popover that runs from 0 to `own`. */
const overlap = (start: number, length: number, own: number): number =>
  snap((Math.max(start, 0) + Math.min(start + length, own)) / 2);

const isUnseen = ({ hide }: MiddlewareData): boolean => Boolean(hide?.referenceHidden);

/**
 * Paper is laid out anew, so only CSS can find the anchor there. Where it cannot, the popover lies above the first page.
 * `x` and `y` are measured from the middle of the anchor's top edge.
 */
const besideAnchor = (x: number, y: number): string =>
  `top:-1e5px!important;left:0!important;position-anchor:auto;` +
  `top:calc(anchor(top,-1e5px) + ${y}px)!important;left:calc(anchor(center,0px) + ${x}px)!important;`;

/** `piece` is the line of a wrapped anchor to point at, if any. */
export async function place(
  anchor: Element,
  piece: number,
  popover: HTMLElement,
  shape: Shape,
  { placement, distance, arrow, arrowSize, brush, tier }: PopoverValues,
): Promise<Place> {
  // The fallback tier draws only boxes.
  const size = arrow && tier !== 'fallback' && hasDiscreteTransitions ? arrowSize! : 0;
  let rects!: MiddlewareState['rects'];
  const lines = anchor.getClientRects();
  const line = lines[piece];
  const found = await computePosition(anchor, popover, {
    placement,
    strategy: 'fixed',
    middleware: [
      lines.length > 1 && inline(line && { x: line.x + line.width / 2, y: line.y + line.height / 2 }),
      offset((state) => {
        ({ rects } = state);
        const along = /^[tb]/.test(state.placement) ? 'width' : 'height';
        const room = Math.min(clearance(shape, size), rects.floating[along] / 2);
        // Flush with the end of a small anchor, a corner would be where the arrow has to go.
        return { mainAxis: distance, alignmentAxis: size && Math.min(0, rects.reference[along] / 2 - room) };
      }),
      flip({ padding, crossAxis: 'alignment', fallbackAxisSideDirection: 'end' }),
      hide(),
      // Where no side has room, it covers its anchor and stays in reach.
      shift(({ middlewareData }) => ({ padding, crossAxis: !isUnseen(middlewareData) })),
    ],
  });
  const [x, y] = [found.x, found.y].map(snap);
  const { reference, floating } = rects;
  const side = (SIDES.findIndex((side) => found.placement.startsWith(side)) + 2) % 4;
  const isBeside =
    Math.abs(found.middlewareData.shift![side % 2 ? 'x' : 'y']) <= Math.max(distance! - size, 0);
  return {
    css: `inset:${y}px auto auto ${x}px!important;margin:0!important;${brush ? 'border-color:#0000;' : ''}`,
    paperCss: besideAnchor(snap(x - reference.x - reference.width / 2), snap(y - reference.y)),
    unseen: isUnseen(found.middlewareData),
    arrow:
      size && isBeside
        ? {
            size,
            side,
            target: [
              overlap(reference.x - x, reference.width, floating.width),
              overlap(reference.y - y, reference.height, floating.height),
            ],
          }
        : undefined,
  };
}
