// The order of a sketch: in depth, against what the browser goes on drawing, and in time, as it is drawn on.
import { clamp } from '../../geometry/vector.js';
import type { Rect } from '../raster/disc.js';
import type { Coat } from './coat.js';
import { grown, meet } from './region.js';
import { type Drawn, isOpaque } from './scene.js';

/** Where a shape's ink is in front of the SVG: within any of `over`, but none of `under`. */
export interface Front {
  over: Rect[];
  under: Rect[];
}

/** In pixels: how far past a shape's box its marks may reach, or a filter past its element's. */
const SLACK = 8;

/** Text stays in front of any later line, where it is easier to read. Only a fill that would hide it lies over it. */
export function frontsOf(drawn: Drawn[]): (Front | undefined)[] {
  const kept = drawn.flatMap(({ item, box }, index) => {
    if (item.kind === 'shape') return [];
    const hidesIt = (other: Drawn, i: number): boolean =>
      i > index && meet(other.box, box) && isOpaque(other.item);
    const reach = item.kind === 'cover' ? grown(box, SLACK) : box;
    return { index, box, reach, isBuried: item.kind === 'cover' || drawn.some(hidesIt) };
  });
  const buried = kept.filter(({ isBuried }) => isBuried);
  return drawn.map(({ box: own, coats }, i) => {
    if (!coats.length) return;
    const marks = grown(own, SLACK);
    const over = buried.filter(({ index, reach }) => index < i && meet(reach, marks));
    if (!over.length) return;
    const under = kept.filter(({ index, box }) => index > i && meet(box, marks));
    return { over: over.map(({ reach }) => reach), under: under.map(({ box }) => box) };
  });
}

/** How much of each coat is drawn at `progress`, if the hand goes shape by shape at one pace. Whole coats are left out. */
export function sharesAt(drawn: Drawn[], progress: number): Map<Coat, number> {
  const shares = new Map<Coat, number>();
  if (progress >= 1) return shares;
  const inTurn = drawn.flatMap(({ coats }) =>
    ['line', 'fill'].flatMap((turn) => coats.filter((coat) => coat.turn === turn)),
  );
  let left = progress * inTurn.reduce((sum, { time }) => sum + time, 0);
  for (const coat of inTurn) {
    if (coat.time && left < coat.time) shares.set(coat, clamp(left / coat.time, 0, 1));
    left -= coat.time;
  }
  return shares;
}
