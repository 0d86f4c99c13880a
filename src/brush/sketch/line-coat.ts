// A shape's stroke in a medium.
import { stretchesOf, transform } from '../../geometry/matrix.js';
import { simplify } from '../../geometry/simplify.js';
import { clamp, distance } from '../../geometry/vector.js';
import { pictureOf } from '../picture.js';
import type { Steps } from '../steps.js';
import { LIMITS } from '../style.js';
import { lineOf, SPACING, type Track, trackLine } from '../track.js';
import type { Brush, Style } from '../types.js';
import { type Coat, lengthOf } from './coat.js';
import { regionOf } from './region.js';
import { bandOf, extended, missOf, pathOf, type Run, runsOf } from './runs.js';
import { solidCoat, strayOf } from './solid.js';
import type { Line, Paint, Shape } from './types.js';

/** In pixels. A brush's round tip may miss a corner by this much, and by as far again as the hand strays, three times over. */
const MOST_MISS = 1.2;
/** Each width of a brush has its own grain, which is slow to make. So widths go up by this factor. */
const WIDTH_STEP = 1.12;
/** The longest that a line runs wet or dry, in its own widths. A line in a chart must not fade away. */
const DRY_WIDTHS = 3;
/** In pixels: about how much a brush's square end loses as it fades, which would leave a short dash faint. */
const FADE = 0.4;
/** In pixels. In a shape of this size a second pass could stray as far as it does in a frame. */
const ROOM_FOR_PASSES = 120;
/** Pixels' worth of time that it takes to move the hand to a line. */
const LIFT = 8;

/** In pixels: the thinnest line in which a medium still shows. Grain needs more room than a plain line does. */
export const thinnestOf = ({ thickness, stamps }: Brush): number =>
  clamp(thickness / 4, stamps.length ? 1.2 : 0, 2);

/** A broad, translucent medium is faint in a thin line, and so is laid on more thickly. */
export function enriched(style: Style): Style {
  const { brush, thickness, density } = style;
  const isOpaque = brush.ribbons.some(({ opacity, width }) => opacity > 0.7 && width > 0.6);
  const gain = isOpaque
    ? 1
    : clamp((brush.thickness / thickness) ** 0.6, 1, brush.ribbons.length > 2 ? 3 : 1.4);
  return { ...style, density: Math.min(density * gain, LIMITS.density[1]) };
}

/** Spots are as close as the line's finest detail, or a peak between two of them would be cut off. */
export function trackOf(run: Run): Track {
  const path = pathOf(run);
  const outline = simplify(path, 0.6);
  const finest = outline.reduce(
    (least, point, i) => (i ? Math.min(least, distance(outline[i - 1], point)) : least),
    SPACING,
  );
  return trackLine(lineOf(path, run.closed), run.closed, Math.max(finest, 1));
}

/** Runs on the page, drawn with the tip of the brush. The hand is more even than in a frame, since a line's width has a meaning here. */
export function* tipCoat(
  runs: Run[],
  width: number,
  isRound: boolean,
  paint: Paint,
  own: Style,
): Steps<Coat> {
  const { brush } = own;
  const thickness = brush.stamps.length
    ? WIDTH_STEP ** Math.round(Math.log(width) / Math.log(WIDTH_STEP))
    : width;
  const [dry, wet] = [brush.dry, brush.wet].map((length) => Math.min(length, DRY_WIDTHS * brush.thickness));
  const [left, top, right, bottom] = regionOf(runs.map(({ points }) => points)).bounds;
  const size = Math.max(right - left, bottom - top);
  const tracks = runs.map(trackOf);
  // Lines may cross at the corners of a box, but at the peaks of a graph that would add to the data.
  const isBox = ({ starts, spots }: Track): boolean =>
    Boolean(starts) && spots.filter(({ sharp }) => sharp).length <= 4;
  const cross = tracks.every(isBox) ? brush.cross / 2 : 0;
  const style = enriched({
    ...own,
    thickness,
    taper: own.taper / 2,
    // A second pass stays close, or it would read as a second line.
    wobble: own.passes > 1 ? own.wobble * Math.min(size / ROOM_FOR_PASSES, 0.5) : own.wobble,
    brush: {
      ...brush,
      dry,
      wet,
      cross,
      swell: brush.swell / 2,
      chisel: brush.chisel * 0.7,
      cap: Number(isRound),
    },
  });
  const picture = yield* pictureOf({ tracks, style });
  return { paint, picture, ground: 0, hides: 0, regions: [], turn: 'line', time: lengthOf(picture) + LIFT };
}

export function* lineCoat({ outline, manner }: Shape, line: Line, style: Style): Steps<Coat | undefined> {
  const stroke = runsOf(outline, line);
  if (!stroke.runs.length || manner.thickness === 0) return;
  const [most, least] = stretchesOf(stroke.matrix);
  const own = stroke.half * (most + least);
  const isBeyondTip = own > LIMITS.thickness[1] || missOf(stroke, line) > MOST_MISS + 3 * strayOf(style);
  if (isBeyondTip && manner.thickness === undefined)
    return { ...(yield* solidCoat(bandOf(stroke, line), own, line.paint, style)), turn: 'line' };
  const past = line.cap === 'round' ? 0 : FADE + (line.cap === 'square' ? stroke.half : 0);
  const runs = stroke.runs.map((run) => {
    const { points, closed } = extended(run, past);
    return { points: points.map(([x, y]) => transform(stroke.matrix, x, y)), closed };
  });
  // To go over dashes again would close their gaps.
  const passes = manner.passes ?? (line.dashes.length && runs.length > 2 ? 1 : style.passes);
  const width = manner.thickness ?? Math.max(own, thinnestOf(style.brush));
  return yield* tipCoat(runs, width, line.cap === 'round', line.paint, { ...style, passes });
}
