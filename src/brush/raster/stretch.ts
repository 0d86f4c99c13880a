// Shades the stretch between two touches. Each pixel finds its place along and across the stroke, and looks up what
// the ribbons and the grain lay there. So a stroke costs by the pixels that it covers, however many marks it has.
import type { Pass, Touch } from '../hand.js';
import { SPACING } from '../track.js';
import type { Rect } from './disc.js';
import { COLUMNS, PRESSURES, type Grain } from './grain.js';
import { withGrain, withRibbons } from './pixel.js';
import { over, type Plane } from './plane.js';

/** What all the stretches of a picture share. */
export interface Shading {
  plane: Plane;
  clip: Rect;
  resolution: number;
  /** How many times the stroke's half width the ribbons reach, and then any mark. */
  extent: number;
  widest: number;
  /** The ribbons' cross sections at the stretch's two touches, each of `samples` steps. */
  before: Int32Array;
  after: Int32Array;
  samples: number;
  grain: Grain;
  /**
   * Inside a tight corner the brush covers a pixel twice in one movement, and the nearer stretch alone must count. So each
   * pixel keeps which stretch last covered it (16 bits) and how near that was (8), and what lay there before.
   */
  covered: Int32Array;
  beneath: Int16Array;
  /** The number of the stretch, if the same movement may cover its pixels again, or else 0. */
  tight: number;
  /** A pixel covered again within this many stretches is inside a corner, and not a crossing. */
  corner: number;
}

/** From a place on the page to the pixel whose middle is there. The odd digits keep every middle off the line between two stretches. */
const NUDGE_X = 0.500031;
const NUDGE_Y = 0.500017;

/** Where a stretch reads the grain. One object serves all, since there are thousands in a frame. */
const reading = { level: 0, light: 0, heavy: 0, column: 0.5, columns: 0.5, rowScale: 0.5 };

function readGrain({ rows, scale, extent }: Grain, { seed, strength }: Pass, from: Touch, to: Touch): void {
  const pressure = (from.pressure + to.pressure) / 2;
  const level = pressure > PRESSURES[2] ? 2 : pressure > PRESSURES[1] ? 1 : 0;
  reading.level = level;
  // A later pass lays three fifths as much.
  const whole = strength < 1 ? 154 : 256;
  const harder = (pressure - PRESSURES[level]) / (PRESSURES[level + 1] - PRESSURES[level]);
  reading.heavy = (Math.min(Math.max(harder, 0), 1) * whole) | 0;
  reading.light = whole - reading.heavy;
  reading.column = ((from.u * scale) % COLUMNS) + (seed & (COLUMNS - 1)) + 2 * COLUMNS + 1e-3;
  // Addresses jump where two corners' noises meet. Grain is too fine to show that.
  reading.columns = (Math.abs(to.u - from.u) < 3 * SPACING ? to.u - from.u : SPACING) * scale;
  reading.rowScale = (seed & COLUMNS ? rows : -rows) / 2 / extent;
}

/** Most of a border runs along a row or a column, far from any end or tight corner. There a pixel needs no search. */
function shadeStraight(
  { plane, clip, resolution, extent, before, after, samples, grain }: Shading,
  from: Touch,
  to: Touch,
): void {
  const { pixels, width } = plane;
  const isLevel = Math.abs(from.normalX) < 0.5;
  const nudge = isLevel ? NUDGE_X : NUDGE_Y;
  const start = (isLevel ? from.x : from.y) * resolution - nudge;
  const finish = (isLevel ? to.x : to.y) * resolution - nudge;
  const centre0 = (isLevel ? from.y : from.x) * resolution - 0.5;
  const centre1 = (isLevel ? to.y : to.x) * resolution - 0.5;
  const sign = from.normalX + from.normalY;
  const step = isLevel ? width : 1;
  const least = clip[isLevel ? 1 : 0];
  const most = clip[isLevel ? 3 : 2] - 1;
  const first = Math.max(Math.ceil(Math.min(start, finish)), clip[isLevel ? 0 : 1]) | 0;
  const end = Math.min(Math.ceil(Math.max(start, finish)), clip[isLevel ? 2 : 3]) | 0;
  const { level, light, heavy } = reading;
  const { specks, reaches, rows } = grain;
  for (let along = first; along < end; along++) {
    const t = (along - start) / (finish - start);
    const centre = centre0 + (centre1 - centre0) * t;
    const half = (from.half + (to.half - from.half) * t) * resolution;
    const origin = (isLevel ? along : along * width) - plane.left - plane.top * width;
    if (samples) {
      const scale = (sign * samples * 8) / (half * extent + 0.5);
      // It stops just short of the sections' last sample.
      const reach = half * extent + 0.49;
      const eighths = (t * 8 + 0.5) | 0;
      const last = Math.min(Math.floor(centre + reach), most) | 0;
      for (let at = Math.max(Math.ceil(centre - reach), least) | 0; at <= last; at++)
        pixels[origin + at * step] = withRibbons(
          pixels[origin + at * step],
          before,
          after,
          ((at - centre) * scale + samples * 8) | 0,
          eighths,
        );
    }
    if (rows && half) {
      const column = (reading.column + reading.columns * t) & (COLUMNS - 1);
      const scale = (sign * reading.rowScale) / half;
      // The bare paper at the edges of this column is passed over.
      const side = scale > 0 ? 1 : 0;
      const back = (reaches[2 * column + 1 - side] - rows / 2 - 0.01) / Math.abs(scale);
      const on = (reaches[2 * column + side] - rows / 2 - 0.01) / Math.abs(scale);
      const middle = column * rows + rows / 2;
      const last = Math.min(Math.floor(centre + on), most) | 0;
      for (let at = Math.max(Math.ceil(centre - back), least) | 0; at <= last; at++)
        pixels[origin + at * step] = withGrain(
          pixels[origin + at * step],
          specks,
          ((at - centre) * scale + middle) | 0,
          level,
          light,
          heavy,
        );
    }
  }
}

function shadeAnyWay(
  {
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
    beneath,
    corner,
    tight,
  }: Shading,
  { slants }: Pass,
  from: Touch,
  to: Touch,
  sinceStart: number,
  tillEnd: number,
  isCut: boolean,
): void {
  const { pixels, width } = plane;
  const x0 = from.x * resolution - NUDGE_X;
  const y0 = from.y * resolution - NUDGE_Y;
  const x1 = to.x * resolution - NUDGE_X;
  const y1 = to.y * resolution - NUDGE_Y;
  const { normalX: nx0, normalY: ny0 } = from;
  const { normalX: nx1, normalY: ny1 } = to;
  const half0 = from.half * resolution;
  const swell = to.half * resolution - half0;
  const reach = Math.max(half0, half0 + swell) * widest + 0.5;
  const length = (to.along - from.along) * resolution;
  const startSlant = slants[0] || 0;
  const endSlant = slants[1] || 0;
  const { level, light, heavy, column, columns, rowScale } = reading;
  const { specks, rows } = grain;
  // What the stretch lays must then be weighed before it goes on the plane.
  const isAside = isCut || tight > 0;
  const wide = Math.max(Math.abs(nx0), Math.abs(nx1)) * (reach + 0.5);
  const tall = Math.max(Math.abs(ny0), Math.abs(ny1)) * (reach + 0.5);
  const left = Math.max(Math.ceil(Math.min(x0, x1) - wide), clip[0]) | 0;
  const right = Math.min(Math.ceil(Math.max(x0, x1) + wide), clip[2]) | 0;
  const bottom = Math.min(Math.ceil(Math.max(y0, y1) + tall), clip[3]) | 0;
  for (let y = Math.max(Math.ceil(Math.min(y0, y1) - tall), clip[1]) | 0; y < bottom; y++) {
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
      const across0 = (x - x0) * nx0 + (y - y0) * ny0;
      if (ahead < 0 || behind >= 0 || Math.abs(across0) > reach + 1) continue;
      const t = ahead / (ahead - behind);
      const across = across0 + ((x - x1) * nx1 + (y - y1) * ny1 - across0) * t;
      const half = half0 + swell * t;
      const pixel = row + x;
      let value = isAside ? 0 : pixels[pixel];
      const place = (across / (half * extent + 0.5) + 1) * samples * 8;
      if (place > 0 && place < samples * 16)
        value = withRibbons(value, before, after, place | 0, (t * 8 + 0.5) | 0);
      const line = (across / half) * rowScale + rows / 2;
      if (line >= 0 && line < rows)
        value = withGrain(
          value,
          specks,
          ((column + columns * t) & (COLUMNS - 1)) * rows + (line | 0),
          level,
          light,
          heavy,
        );
      if (isAside) {
        // A square end is cut along a slanted line.
        const room = Math.min(
          sinceStart + length * t - startSlant * across - Math.abs(startSlant) * half,
          tillEnd - length * t + endSlant * across - Math.abs(endSlant) * half,
          1,
        );
        // A gap between streaks still hides a further stretch.
        if (room <= 0 || !(value || Math.abs(across) < half)) continue;
        let under = pixels[pixel];
        if (tight) {
          const nearness = 255 - ((Math.min(Math.abs(across) / (half * widest + 1), 1) * 254) | 0);
          const state = covered[pixel];
          if (state && ((tight - (state >> 8)) & 0xffff) < corner) {
            if (nearness <= (state & 255)) continue;
            under = beneath[pixel];
          }
          covered[pixel] = ((tight & 0xffff) << 8) | nearness;
          beneath[pixel] = under;
        }
        value = over(under, ((value & 255) * room) | 0, ((value >> 8) * room) | 0);
      }
      pixels[pixel] = value;
    }
  }
}

export function shadeStretch(shading: Shading, pass: Pass, from: Touch, to: Touch): void {
  const { resolution, grain } = shading;
  const { touches, slants } = pass;
  if (grain.rows) readGrain(grain, pass, from, to);
  const sinceStart = isNaN(slants[0]) ? 1e9 : from.along * resolution;
  const tillEnd = isNaN(slants[1]) ? 1e9 : (touches[touches.length - 1].along - from.along) * resolution;
  const isCut =
    Math.min(sinceStart, tillEnd - (to.along - from.along) * resolution) < from.half * resolution * 4 + 2;
  // Rounding leaves a side a hair off level.
  const isStraight =
    Math.abs(from.normalX * from.normalY) +
      Math.abs(from.normalX - to.normalX) +
      Math.abs(from.normalY - to.normalY) <
    1e-9;
  if (isStraight && !isCut && !shading.tight) shadeStraight(shading, from, to);
  else shadeAnyWay(shading, pass, from, to, sinceStart, tillEnd, isCut);
}
