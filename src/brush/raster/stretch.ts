// Shades the stretch between two touches. Each pixel finds its place along and across the stroke, and looks up what
// the ribbons and the grain lay there. So a stroke costs by the pixels that it covers, however many marks it has.
import { SPACING } from '../track.js';
import type { Rect } from './disc.js';
import { COLUMNS, PRESSURES, type Grain } from './grain.js';
import type { Piece } from './pieces.js';
import type { Plane } from './plane.js';

/** What all the stretches of a picture share. */
export interface Shading {
  plane: Plane;
  clip: Rect;
  resolution: number;
  /** How many times the stroke's half width the ribbons reach, and then any mark. */
  extent: number;
  widest: number;
  /** The ribbons' cross sections at the stretch's two touches, each of `samples` steps. */
  before: Float32Array;
  after: Float32Array;
  samples: number;
  grain: Grain | undefined;
  /**
   * Inside a tight corner the brush covers a pixel twice in one movement, and the nearer stretch alone must count. So each
   * pixel keeps which stretch last covered it (16 bits), how near that was (8) and the opacity before it (8).
   */
  covered: Int32Array;
  tonesBefore: Int8Array;
  /** A pixel covered again within this many stretches is inside a corner, and not a crossing. */
  corner: number;
}

/** Where a stretch reads the grain. One object serves all, since there are thousands in a frame. */
const reading = { level: 0, harder: 0.5, faint: 0.5, column: 0.5, columns: 0.5, rowScale: 0.5 };

function readGrain({ rows, scale, extent }: Grain, { pass, index }: Piece): void {
  const { touches, seed, strength } = pass!;
  const from = touches[index - 1];
  const to = touches[index];
  const pressure = (from.pressure + to.pressure) / 2;
  const level = pressure > PRESSURES[2] ? 2 : pressure > PRESSURES[1] ? 1 : 0;
  reading.level = level;
  reading.harder = Math.min(
    Math.max((pressure - PRESSURES[level]) / (PRESSURES[level + 1] - PRESSURES[level]), 0),
    1,
  );
  reading.faint = (strength < 1 ? 0.6 : 1) / 255;
  reading.column = ((from.u * scale) % COLUMNS) + (seed & (COLUMNS - 1)) + 2 * COLUMNS + 1e-3;
  // Addresses jump where two corners' noises meet. Grain is too fine to show that.
  reading.columns = (Math.abs(to.u - from.u) < 3 * SPACING ? to.u - from.u : SPACING) * scale;
  reading.rowScale = (seed & COLUMNS ? rows : -rows) / 2 / extent;
}

/** Most of a border runs along a row or a column, far from any end or tight corner. There a pixel needs no search. */
function shadeStraight(
  { plane, clip, resolution, extent, before, after, samples, grain }: Shading,
  piece: Piece,
): void {
  const from = piece.pass!.touches[piece.index - 1];
  const to = piece.pass!.touches[piece.index];
  const { opacities, tones, width } = plane;
  const isLevel = from.normalX === 0;
  const start = (isLevel ? from.x : from.y) * resolution - 0.5;
  const finish = (isLevel ? to.x : to.y) * resolution - 0.5;
  const centre0 = (isLevel ? from.y : from.x) * resolution - 0.5;
  const centre1 = (isLevel ? to.y : to.x) * resolution - 0.5;
  const sign = from.normalX + from.normalY;
  const step = isLevel ? width : 1;
  const least = Math.max(isLevel ? piece.top : piece.left, clip[isLevel ? 1 : 0]);
  const most = Math.min(isLevel ? piece.bottom : piece.right, clip[isLevel ? 3 : 2]) - 1;
  const first =
    Math.max(finish > start ? Math.ceil(start) : Math.floor(finish) + 1, clip[isLevel ? 0 : 1]) | 0;
  const end = Math.min(finish > start ? Math.ceil(finish) : Math.floor(start) + 1, clip[isLevel ? 2 : 3]) | 0;
  const { level, harder, faint } = reading;

  for (let along = first; along < end; along++) {
    const t = (along - start) / (finish - start);
    const centre = centre0 + (centre1 - centre0) * t;
    const half = (from.half + (to.half - from.half) * t) * resolution;
    const origin = (isLevel ? along : along * width) - plane.left - plane.top * width;
    if (samples) {
      const reach = half * extent + 0.5;
      const scale = (sign * samples) / 2 / reach;
      const last = Math.min(Math.floor(centre + reach), most) | 0;
      for (let at = Math.max(Math.ceil(centre - reach), least) | 0; at <= last; at++) {
        const place = (at - centre) * scale + samples / 2;
        const i = (place | 0) * 2;
        const share = place - (place | 0);
        const near = before[i] + (before[i + 2] - before[i]) * share;
        const opacity = near + (after[i] + (after[i + 2] - after[i]) * share - near) * t;
        const pixel = origin + at * step;
        opacities[pixel] += opacity * (255 - opacities[pixel]) + 0.49;
        if (tones)
          tones[pixel] =
            127 * (before[i + 1] + (before[i + 3] - before[i + 1]) * share) * (1 - t) +
            127 * (after[i + 1] + (after[i + 3] - after[i + 1]) * share) * t +
            tones[pixel] * (1 - opacity);
      }
    }
    if (grain && half) {
      const { opacities: specks, tones: speckTones, rows } = grain;
      const reach = half * grain.extent * 0.999;
      const scale = (sign * reading.rowScale) / half;
      const middle = ((reading.column + reading.columns * t) & (COLUMNS - 1)) * rows + rows / 2;
      const last = Math.min(Math.floor(centre + reach), most) | 0;
      for (let at = Math.max(Math.ceil(centre - reach), least) | 0; at <= last; at++) {
        const speck = ((at - centre) * scale + middle) | 0;
        const heavy = specks[speck * 4 + level + 1];
        if (!heavy) continue;
        const light = specks[speck * 4 + level];
        const opacity = (light + (heavy - light) * harder) * faint;
        const pixel = origin + at * step;
        opacities[pixel] += opacity * (255 - opacities[pixel]) + 0.49;
        if (tones) tones[pixel] += opacity * ((speckTones ? speckTones[speck] : 0) - tones[pixel]);
      }
    }
  }
}

function shadeAnyWay(
  shading: Shading,
  piece: Piece,
  id: number,
  sinceStart: number,
  tillEnd: number,
  isCut: boolean,
): void {
  const {
    plane,
    clip,
    resolution,
    extent,
    widest,
    before,
    after,
    samples,
    grain,
    covered,
    tonesBefore,
    corner,
  } = shading;
  const { touches, slants } = piece.pass!;
  const from = touches[piece.index - 1];
  const to = touches[piece.index];
  const { opacities, tones, width } = plane;
  const x0 = from.x * resolution - 0.5;
  const y0 = from.y * resolution - 0.5;
  const x1 = to.x * resolution - 0.5;
  const y1 = to.y * resolution - 0.5;
  const { normalX: nx0, normalY: ny0 } = from;
  const { normalX: nx1, normalY: ny1 } = to;
  const half0 = from.half * resolution;
  const swell = to.half * resolution - half0;
  const reach = Math.max(half0, half0 + swell) * widest + 0.5;
  const length = (to.along - from.along) * resolution;
  const startSlant = slants[0] || 0;
  const endSlant = slants[1] || 0;
  const { level, harder, faint, column, columns, rowScale } = reading;
  const { isTight } = piece;

  const left = Math.max(piece.left, clip[0]) | 0;
  const right = Math.min(piece.right, clip[2]) | 0;
  const bottom = Math.min(piece.bottom, clip[3]) | 0;
  for (let y = Math.max(piece.top, clip[1]) | 0; y < bottom; y++) {
    const row = (y - plane.top) * width - plane.left;
    // A pixel is this stretch's if it is past the first touch and short of the second.
    const rowAhead = (y - y0) * nx0 + x0 * ny0;
    const rowBehind = (y - y1) * nx1 + x1 * ny1;
    const first =
      Math.min(Math.max(left, ny0 < 0 ? rowAhead / ny0 : left, ny1 > 0 ? rowBehind / ny1 : left), right) | 0;
    const last =
      Math.max(
        Math.min(right, ny0 > 0 ? rowAhead / ny0 + 2 : right, ny1 < 0 ? rowBehind / ny1 + 2 : right),
        left,
      ) | 0;
    for (let x = first; x < last; x++) {
      const ahead = rowAhead - x * ny0;
      const behind = rowBehind - x * ny1;
      if (ahead < 0 || behind >= 0) continue;
      const t = ahead / (ahead - behind);
      const across0 = (x - x0) * nx0 + (y - y0) * ny0;
      const across = across0 + ((x - x1) * nx1 + (y - y1) * ny1 - across0) * t;
      if (across > reach || across < -reach) continue;
      const half = half0 + swell * t;

      let opacity = 0;
      let tone = 0;
      const place = samples && (across / (half * extent + 0.5) + 1) * (samples / 2);
      if (place > 0 && place < samples) {
        const i = (place | 0) * 2;
        const share = place - (place | 0);
        const near = before[i] + (before[i + 2] - before[i]) * share;
        opacity = near + (after[i] + (after[i + 2] - after[i]) * share - near) * t;
        if (tones)
          tone =
            (before[i + 1] + (before[i + 3] - before[i + 1]) * share) * (1 - t) +
            (after[i + 1] + (after[i + 3] - after[i + 1]) * share) * t;
      }
      if (grain) {
        const { rows } = grain;
        const line = (across / half) * rowScale + rows / 2;
        if (line >= 0 && line < rows) {
          const speck = ((column + columns * t) & (COLUMNS - 1)) * rows + (line | 0);
          const light = grain.opacities[speck * 4 + level];
          const laid = (light + (grain.opacities[speck * 4 + level + 1] - light) * harder) * faint;
          opacity += laid * (1 - opacity);
          if (tones) tone += laid * ((grain.tones ? grain.tones[speck] / 127 : 0) - tone);
        }
      }
      // A square end is cut along a slanted line.
      const room = isCut
        ? Math.min(
            sinceStart + length * t - startSlant * across - Math.abs(startSlant) * half,
            tillEnd - length * t + endSlant * across - Math.abs(endSlant) * half,
            1,
          )
        : 1;
      // A gap between streaks still hides a further stretch.
      if (room <= 0 || !(opacity || (isTight && Math.abs(across) < half))) continue;
      opacity *= room;

      const pixel = row + x;
      let under = opacities[pixel];
      let toneUnder = tones ? tones[pixel] : 0;
      if (isTight) {
        const nearness = 255 - ((Math.min(Math.abs(across) / (half * widest + 1), 1) * 254) | 0);
        const state = covered[pixel];
        if (state && ((id - (state >> 16)) & 0xffff) < corner) {
          if (nearness <= ((state >> 8) & 255)) continue;
          under = state & 255;
          toneUnder = tonesBefore[pixel];
        }
        covered[pixel] = (id << 16) | (nearness << 8) | under;
        tonesBefore[pixel] = toneUnder;
      }
      opacities[pixel] = under + opacity * (255 - under) + 0.49;
      if (tones) tones[pixel] = tone * room * 127 + toneUnder * (1 - opacity);
    }
  }
}

/** `id` numbers the stretch: see `Shading.covered`. */
export function shadeStretch(shading: Shading, piece: Piece, id: number): void {
  const { resolution, grain } = shading;
  const { touches, slants } = piece.pass!;
  const from = touches[piece.index - 1];
  const to = touches[piece.index];
  if (grain) readGrain(grain, piece);
  const sinceStart = isNaN(slants[0]) ? 1e9 : from.along * resolution;
  const tillEnd = isNaN(slants[1]) ? 1e9 : (touches[touches.length - 1].along - from.along) * resolution;
  const isCut =
    Math.min(sinceStart, tillEnd - (to.along - from.along) * resolution) < from.half * resolution * 4 + 2;
  const isStraight =
    from.normalX === to.normalX && from.normalY === to.normalY && !(from.normalX && from.normalY);
  if (isStraight && !isCut && !piece.isTight) shadeStraight(shading, piece);
  else shadeAnyWay(shading, piece, id, sinceStart, tillEnd, isCut);
}
