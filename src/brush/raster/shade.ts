import { toneOf, WEIGHTS } from '../discs.js';
import type { Pass } from '../hand.js';
import { strandsOf, type Strand } from '../strands.js';
import { halfOf } from '../style.js';
import type { Style } from '../types.js';
import { coverDisc, type Rect } from './disc.js';
import { grainOf } from './grain.js';
import { cornerSpan, ribbonExtent, type Piece } from './pieces.js';
import { forRuns, lay, type Plane } from './plane.js';
import { crossSection } from './section.js';
import { shadeStretch, type Shading } from './stretch.js';

const MOST_SAMPLES = 512;
const sections = [0, 1].map(() => new Float32Array(2 * MOST_SAMPLES + 4));

/** Clears `area` of the plane, and draws the pieces there as far as they lie within `bounds`. */
export function shade(
  plane: Plane,
  area: Rect,
  bounds: Rect,
  pieces: Piece[],
  style: Style,
  resolution: number,
): void {
  const { opacities, tones, width, left, top } = plane;
  forRuns(plane, area, (from, to) => {
    opacities.fill(0, from, to);
    tones?.fill(0, from, to);
  });
  const clip = bounds.map((at, i) => (i < 2 ? Math.max : Math.min)(at, area[i]) | 0);
  const shown = pieces.filter(
    ({ left, top, right, bottom }) => right > clip[0] && left < clip[2] && bottom > clip[1] && top < clip[3],
  );

  const extent = ribbonExtent(style);
  const grain = grainOf(style, resolution);
  const reach = halfOf(style) * resolution * extent + 0.5;
  const samples = extent && Math.min(Math.ceil(reach * (reach < 8 ? 5 : 3)), MOST_SAMPLES);
  const remembered = shown.some(({ isTight }) => isTight) ? opacities.length : 0;
  const shading: Shading = {
    plane,
    clip,
    resolution,
    extent,
    widest: Math.max(extent, grain?.extent ?? 0),
    before: sections[0],
    after: sections[1],
    samples,
    grain,
    covered: new Int32Array(remembered),
    tonesBefore: new Int8Array(remembered),
    corner: 2 * cornerSpan(style),
  };
  let pass: Pass | undefined;
  let strands: Strand[] = [];
  let index = 0;
  let base = 0;

  for (const piece of shown) {
    const { disc, wash } = piece;
    if (wash) wash.shade(plane, clip, wash, resolution);
    else if (disc) {
      const [opacity, tone] = [disc.stamp.opacity * WEIGHTS[disc.weight], toneOf(disc)];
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
      // A stretch starts with the section that the last one ended on.
      for (
        let i = index === piece.index - 1 ? piece.index : piece.index - 1;
        extent && i <= piece.index;
        i++
      ) {
        const { before: section, after } = shading;
        const touch = pass!.touches[i];
        crossSection(section, samples, touch.half * resolution * extent + 0.5, strands, touch, resolution);
        shading.before = after;
        shading.after = section;
      }
      index = piece.index;
      shadeStretch(shading, piece, pass!.merges ? base : base + index);
    }
  }
}
