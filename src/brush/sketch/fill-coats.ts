// A shape's fill in a medium.
import type { Point } from '../../geometry/outline.js';
import { simplify } from '../../geometry/simplify.js';
import { clamp } from '../../geometry/vector.js';
import { trace } from '../../smoothing/enclose/contour.js';
import type { Rgba } from '../color/pigment.js';
import { fillCourse } from '../fills.js';
import { pictureOf } from '../picture.js';
import type { Rect } from '../raster/disc.js';
import type { Steps } from '../steps.js';
import type { Style } from '../types.js';
import { alphaOf, type Coat, lengthOf } from './coat.js';
import { enriched, thinnestOf, tipCoat, trackOf } from './line-coat.js';
import { cornersOf, coverOf, grown, insideOf, isEmpty, type Region, regionOf, toDevice } from './region.js';
import type { Run } from './runs.js';
import { perimeterOf, shaken, solidCoat } from './solid.js';
import type { Kept, Paint, Shape } from './types.js';

/** In pixels. A shape that is shorter or narrower than this is too small to hatch. */
const HATCHED = { length: 26, breadth: 7 };
/** In pixels. In a shape that is narrower than this, the hand strays less. */
const ROOMY = 30;
/** In pixels, between lines. They are closer than in a frame's fill, since here they carry the shape's colour. */
const GAPS = { least: 3, most: 8 };
/** The gaps of the looser fills, as multiples of those. */
const LOOSENESS: Record<string, number> = { 'cross-hatch': 1.4, dots: 1.4, scribble: 2.4 };
/** A hand shades this many times as fast as it draws a line. */
const SHADING_PACE = 4;
/** Of 255. A colour that is this near the paper's in every channel is the paper's. */
const SAME_COLOR = 3;
/** The longer side of the grids on which a region is measured, and its edge is traced. */
const GRIDS = { measuring: 48, tracing: 800 };

export const isPaper = ({ color, ramp }: Paint, paper: Rgba): boolean =>
  !ramp && [0, 1, 2].every((i) => Math.abs(color[i] - paper[i]) <= SAME_COLOR);

const lightnessOf = ([red, green, blue]: Rgba): number => 0.3 * red + 0.6 * green + 0.1 * blue;

const lengthAcross = ({ bounds }: Region): number => Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);

function areaOf(region: Region): number {
  const scale = GRIDS.measuring / lengthAcross(region);
  return (
    coverOf(region, toDevice(region.bounds, scale), scale).reduce((sum, cover) => sum + cover, 0) / scale ** 2
  );
}

/** The region's edge. Under the nonzero rule its own rings may also run through its inside, and the edge is then traced. */
function edgeOf(region: Region, area: number): Run[] {
  const isPlain = region.isEvenOdd || areaOf({ ...region, isEvenOdd: true }) > 0.99 * area;
  if (isPlain) return region.rings.map((ring) => ({ points: ring as Point[], closed: true }));
  const scale = Math.min(GRIDS.tracing / lengthAcross(region), 2);
  const grid = grown(toDevice(region.bounds, scale), 2);
  const levels = Float64Array.from(coverOf(region, grid, scale));
  return trace({ levels, width: grid[2] - grid[0] }, 0.5).map(({ ring }) => ({
    points: simplify(ring, 0.3).map(([x, y]) => [(grid[0] + x + 0.5) / scale, (grid[1] + y + 0.5) / scale]),
    closed: true,
  }));
}

/** A box with its corners cut off, a little wider than a label's text. */
function ringRound(box: Rect): number[][] {
  const [left, top, right, bottom] = [box[0] - 3, box[1], box[2] + 3, box[3]];
  const cut = Math.min(3, (bottom - top) / 3);
  const xs = [left + cut, right - cut, right, right, right - cut, left + cut, left, left];
  const ys = [top, top, top + cut, bottom - cut, bottom, bottom, bottom - cut, top + cut];
  return xs.map((x, i) => [x, ys[i]]);
}

const flatCoat = (paint: Paint, regions: Region[], time: number): Coat => ({
  paint,
  ground: 1,
  hides: 0,
  regions,
  turn: 'fill',
  time,
});

/** Text that stands out from the fill more than from the paper, as white on a bar does, keeps a patch of unbroken colour. */
function patchesUnder(labels: Kept[], region: Region, paint: Paint, paper: Rgba, style: Style): Coat[] {
  const contrast = (text: Rgba, ground: Rgba): number => Math.abs(lightnessOf(text) - lightnessOf(ground));
  const needy = labels.filter(({ color }) => contrast(color!, paint.color) > contrast(color!, paper));
  if (!needy.length) return [];
  const patches = shaken(regionOf(needy.map(({ box }) => ringRound(grown(box, 1)))), 2, style);
  return [flatCoat(paint, [region, patches], needy.length)];
}

/** All round the region but for its labels, which no line of the fill then crosses. */
const clearOf = (labels: Kept[], { bounds }: Region, style: Style): Region =>
  regionOf([
    cornersOf(grown(bounds, 30)).reverse(),
    ...shaken(regionOf(labels.map(({ box }) => ringRound(box))), 1, style).rings,
  ]);

/** `labels` are those that lie on it. */
export function* fillCoats(shape: Shape, paint: Paint, style: Style, labels: Kept[]): Steps<Coat[]> {
  const { manner, paper, line } = shape;
  const region = insideOf(shape.outline);
  const area = isEmpty(region.bounds) ? 0 : areaOf(region);
  if (!area) return [];
  if (isPaper(paint, paper)) return [flatCoat(paint, [region], 0)];

  const breadth = (2 * area) / perimeterOf(region.rings);
  const isSmall = lengthAcross(region) < HATCHED.length || breadth < HATCHED.breadth;
  const { fill: kind, fillAngle: angle } = manner;
  if (kind === 'solid' || (isSmall && kind !== 'none')) {
    const solid = yield* solidCoat(region, breadth, paint, style, angle);
    return [solid, ...(solid.hides < 1 ? [] : patchesUnder(labels, solid.regions[0], paint, paper, style))];
  }

  const freedom = Math.min(breadth / ROOMY, 1);
  const edge = edgeOf(region, area);
  const coats: Coat[] = [{ ...flatCoat(paint, [region], 1), ground: 0, hides: alphaOf(paint) }];
  if (kind !== 'none') {
    const usualGap = Math.round(
      clamp(Math.min(breadth / 3, 4 + style.brush.thickness / 2), GAPS.least, GAPS.most),
    );
    const gap = manner.fillGap ?? usualGap * (LOOSENESS[kind] ?? 1);
    const course = fillCourse(
      edge.map(trackOf),
      { kind, angle, gap },
      { ...style, wobble: style.wobble * freedom },
    );
    const picture = yield* pictureOf({
      ...course,
      style: course.isWash ? course.style : enriched(course.style),
    });
    const regions = labels.length && !course.isWash ? [clearOf(labels, region, style)] : [];
    coats.push({
      paint,
      picture,
      ground: 0,
      hides: 0,
      regions,
      turn: 'fill',
      time: 1 + lengthOf(picture) / SHADING_PACE,
    });
  }
  coats.push(...patchesUnder(labels, region, paint, paper, style));
  // Loose lines do not tell where a shape ends, so one with no stroke that shows gets a thin one.
  const width = manner.thickness ?? Math.max(thinnestOf(style.brush) * Math.sqrt(freedom), 1.2);
  if ((!line || isPaper(line.paint, paper)) && kind !== 'wash' && width)
    coats.push(yield* tipCoat(edge, width, true, paint, { ...style, wobble: style.wobble * freedom ** 2 }));
  return coats;
}
