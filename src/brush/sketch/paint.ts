// Paints part of one side of a sketch.
import type { Pigment } from '../color/pigment.js';
import type { Rect } from '../raster/disc.js';
import { type Piece, piecesIn } from '../raster/pieces.js';
import { planeOf } from '../raster/plane.js';
import { shade } from '../raster/shade.js';
import type { Steps } from '../steps.js';
import type { Coat } from './coat.js';
import { gradientOf } from './colors.js';
import { groupsAt } from './groups.js';
import type { Front } from './order.js';
import {
  common,
  coverOf,
  holds,
  isEmpty,
  isUpright,
  meet,
  NOWHERE,
  type Region,
  toDevice,
  union,
} from './region.js';
import { Surface } from './surface.js';
import type { Shape, Side } from './types.js';

/** As much of a coat as has been drawn on. Its bounds and pieces are in device pixels. */
export interface ShownCoat {
  item: Shape;
  coat: Coat;
  clips: Region[][];
  front?: Front;
  /** Of all that decides its pixels, but for its pieces. */
  hash: number;
  share: number;
  bounds: Rect;
  pieces: Piece[];
}

export interface Painting {
  side: Side;
  resolution: number;
  pigment: Pigment;
}

/** Multiplies `cover` by another, or starts it as that. */
function narrow(cover: Float32Array | undefined, by: Float32Array): Float32Array {
  if (cover) for (let i = 0; i < by.length; i++) by[i] *= cover[i];
  return by;
}

function coverOfAny(regions: Region[], area: Rect, resolution: number): Float32Array {
  return regions
    .map((region) => coverOf(region, area, resolution))
    .reduce((sum, cover) => sum.map((value, i) => Math.min(value + cover[i], 1)));
}

/** The two sides part on whole pixels, so that no seam shows. */
function coverOfSide({ over, under }: Front, area: Rect, { side, resolution }: Painting): Float32Array {
  const width = area[2] - area[0];
  const [inFront, behind] = side === 'front' ? [1, 0] : [0, 1];
  const cover = new Float32Array(width * (area[3] - area[1])).fill(behind);
  const mark = (box: Rect, value: number): void => {
    const [left, top, right, bottom] = common(toDevice(box, resolution), area).map(
      (at, i) => at - area[i % 2],
    );
    for (let y = top; y < bottom && left < right; y++) cover.fill(value, y * width + left, y * width + right);
  };
  for (const box of over) mark(box, inFront);
  for (const box of under) mark(box, behind);
  return cover;
}

function* layCoat(surface: Surface, shown: ShownCoat, painting: Painting): Steps {
  const { coat, item, share, front } = shown;
  const { resolution, side, pigment } = painting;
  const isEven = coat.ground > 0 || coat.hides > 0;
  const near = common(shown.bounds, surface.area);
  const pieces = piecesIn(near, shown.pieces);
  const area = isEven ? near : common(near, boundsOfPieces(pieces));
  if (isEmpty(area)) return;

  let cover = front && coverOfSide(front, area, painting);
  const onPage = area.map((at) => at / resolution);
  for (const regions of [...coat.regions.map((region) => [region]), ...shown.clips]) {
    if (!regions.some((region) => holds(region.bounds, onPage) && isUpright(region)))
      cover = narrow(cover, coverOfAny(regions, area, resolution));
  }
  const marks = pieces.length ? planeOf(area[0], area[1], area[2] - area[0], area[3] - area[1]) : undefined;
  if (marks) yield* shade(marks, area, area, pieces, coat.picture!.style, resolution);
  // What has no tip fades in. A ground comes late, so that the brush is seen to cover it.
  const fade = coat.picture?.wash ? share : 1;
  const even = coat.picture ? share ** 4 : share;
  surface.lay({
    area,
    marks,
    cover,
    color: coat.paint.color,
    gradient: gradientOf(coat.paint, pigment),
    opacity: coat.paint.opacity * fade,
    ground: coat.ground * even,
    hides: coat.hides * even,
    paper: side === 'front' || item.isPaperLaid ? item.paper : undefined,
  });
  yield;
}

export const boundsOfPieces = (pieces: Piece[]): Rect =>
  pieces.reduce((bounds, { left, top, right, bottom }) => union(bounds, [left, top, right, bottom]), NOWHERE);

/** Lays the coats in order. Those of a translucent group go on a surface of their own first. */
export function* layCoats(surface: Surface, coats: ShownCoat[], painting: Painting, depth = 0): Steps {
  const near = coats.filter(({ bounds }) => meet(bounds, surface.area));
  for (const { members, opacity, isSingle } of groupsAt(near, depth)) {
    if (isSingle) {
      yield* layCoat(surface, members[0], painting);
      continue;
    }
    const bounds = members.reduce((all, member) => union(all, member.bounds), NOWHERE);
    const own = new Surface(common(bounds, surface.area), painting.resolution);
    yield* layCoats(own, members, painting, depth + 1);
    surface.blend(own, opacity);
  }
}
