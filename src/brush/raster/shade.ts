import { opacityOf, toneOf } from '../discs.js';
import type { Pass } from '../hand.js';
import type { Steps } from '../steps.js';
import { strandsOf, type Strand } from '../strands.js';
import { halfOf } from '../style.js';
import type { Style } from '../types.js';
import { BLOCK_WORK } from './blocks.js';
import { coverDisc, overlap, type Rect } from './disc.js';
import { grainOf } from './grain.js';
import { cornerSpan, piecesIn, ribbonExtent, type Piece } from './pieces.js';
import { forRuns, lay, type Plane } from './plane.js';
import { crossSection, MOST_SAMPLES } from './section.js';
import { shadeStretch, type Shading } from './stretch.js';
import { shadeWash } from './wash.js';

/** How many pixels' worth of pieces are shaded between two steps. */
const STEP_AREA = 40_000;

/** Shades a piece's stretches. With `follows`, the last section that was made is that of its first touch. */
function shadeRun(
  shading: Shading,
  { pass, first, last, isTight }: Piece,
  strands: Strand[],
  base: number,
  follows: boolean,
): void {
  const { touches, merges } = pass!;
  const { samples, resolution, extent } = shading;
  for (let i = first! + +follows; i <= last!; i++) {
    const { before: section, after } = shading;
    const touch = touches[i];
    if (samples)
      crossSection(section, samples, touch.half * resolution * extent + 0.5, strands, touch, resolution);
    shading.before = after;
    shading.after = section;
    shading.tight = isTight ? (merges ? base : base + i) : 0;
    if (i > first!) shadeStretch(shading, pass!, touches[i - 1], touch);
  }
}

/** Clears `area` of the plane, and draws the pieces there as far as they lie within `bounds`. */
export function* shade(
  plane: Plane,
  area: Rect,
  bounds: Rect,
  pieces: Piece[],
  style: Style,
  resolution: number,
): Steps {
  const { pixels, width, left, top } = plane;
  forRuns(plane, area, (from, to) => pixels.fill(0, from, to));
  const clip = overlap(bounds, area);
  const shown = piecesIn(clip, pieces);

  const extent = ribbonExtent(style);
  const grain = yield* grainOf(style, resolution);
  const reach = halfOf(style) * resolution * extent + 0.5;
  const remembered = shown.some(({ isTight }) => isTight) ? pixels.length : 0;
  const shading: Shading = {
    plane,
    clip,
    resolution,
    extent,
    widest: Math.max(extent, grain.extent),
    before: new Int32Array(MOST_SAMPLES + 1),
    after: new Int32Array(MOST_SAMPLES + 1),
    samples: extent && Math.min(Math.ceil(reach * (reach < 8 ? 5 : 3)), MOST_SAMPLES) | 0,
    grain,
    covered: new Int32Array(remembered),
    beneath: new Int16Array(remembered),
    corner: 2 * cornerSpan(style),
    tight: 0,
  };
  let pass: Pass | undefined;
  let strands: Strand[] = [];
  let index = 0;
  let base = 0;
  let sinceStep = 0;

  for (const piece of shown) {
    const { disc, wash, block } = piece;
    if (wash)
      shadeWash(plane, overlap(clip, [piece.left, piece.top, piece.right, piece.bottom]), wash, resolution);
    else if (block) block.shade(plane, overlap(clip, block.area));
    else if (disc) {
      const [opacity, tone] = [opacityOf(disc), toneOf(disc)];
      coverDisc(disc, disc.x * resolution, disc.y * resolution, resolution, resolution, clip, (x, y, cover) =>
        lay(plane, (y - top) * width + x - left, cover * opacity, tone),
      );
    } else {
      if (piece.pass !== pass) {
        base += index + shading.corner;
        pass = piece.pass!;
        strands = strandsOf(pass, style);
        index = -1;
      }
      shadeRun(shading, piece, strands, base, index === piece.first);
      index = piece.last!;
    }
    sinceStep += (piece.right - piece.left) * (piece.bottom - piece.top) * (block ? BLOCK_WORK : 1);
    if (sinceStep < STEP_AREA) continue;
    sinceStep = 0;
    yield;
  }
}
