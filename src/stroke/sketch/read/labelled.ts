// A shape that lies on an image has its ink in front of the SVG, with a gap for its label. The image would show through
// that gap, so the shape's own fill is left in place under the ink, and shows there instead.
import type { Rect } from '../../../brush/raster/disc.js';
import { grown, holds } from '../../../brush/sketch/region.js';
import type { Entry } from './entry.js';

export const STROKE_HIDING = { 'stroke-opacity': '0' };

/** In pixels: how far past its box a cover has the ink in front. */
const SLACK = 4;

/** Of some entries in order, the opaque shapes that have a cover under them and a label on them. */
export function labelledOnCovers<Known extends Pick<Entry, 'kept' | 'opaqueBox'>>(
  entries: Known[],
): Set<Known> {
  const covers: Rect[] = [];
  const onCovers: Known[] = [];
  const labelled = new Set<Known>();
  for (const entry of entries) {
    const { kept, opaqueBox } = entry;
    if (kept?.kind === 'cover') covers.push(grown(kept.box, SLACK));
    else if (opaqueBox && covers.some((cover) => holds(cover, opaqueBox))) onCovers.push(entry);
    else if (kept) {
      const middle = [0, 1, 0, 1].map((axis) => (kept.box[axis] + kept.box[axis + 2]) / 2);
      const under = onCovers.findLast((shape) => holds(shape.opaqueBox!, middle));
      if (under) labelled.add(under);
    }
  }
  return labelled;
}
