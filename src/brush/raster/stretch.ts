// Shades the stretch between two touches, in spans of pixels that run down the page or along it, whichever is more
// across the stroke. So a stroke costs by the pixels that it covers, however many marks it has.
import type { Pass, Touch } from '../hand.js';
import { SPACING } from '../track.js';
import type { Rect } from './disc.js';
import { COLUMNS, PRESSURES } from './grain.js';
import { over, type Plane } from './plane.js';
import { layGrain, layRibbons, ONE, places, type Textures } from './span.js';

/** What all the stretches of a picture share. */
export interface Shading extends Textures {
  plane: Plane;
  clip: Rect;
  resolution: number;
  /** How many times the stroke's half width the ribbons reach, and then any mark. */
  extent: number;
  widest: number;
  /**
   * Inside a tight corner the brush covers a pixel twice in one movement, and the nearer stretch alone must count. So each
   * pixel keeps which stretch last covered it (16 bits) and how near that was (8), and what lay there before.
   */
  covered: Int32Array;
  beneath: Int16Array;
  /** A pixel covered again within this many stretches is inside a corner, and not a crossing. */
  corner: number;
  /** The number of the stretch, if the same movement may cover its pixels again, or else 0. */
  tight: number;
}

/** From a place on the page to the pixel whose middle is there. The odd digits keep every middle off the line between two stretches. */
const NUDGE_X = 0.500031;
const NUDGE_Y = 0.500017;

/**
 * One end of the stretch, in device pixels. Spans are counted along the axis `a`, and each runs along `b`. A pixel is
 * `(b - end.b) * lean - (a - end.a) * rise` past it.
 */
type End = Record<'a' | 'b' | 'lean' | 'rise' | 'half' | 'along', number>;

// These objects serve every stretch, since there are thousands in a frame.
const [start, finish] = [0, 1].map((): End => ({
  a: 0.5,
  b: 0.5,
  lean: 0.5,
  rise: 0.5,
  half: 0.5,
  along: 0.5,
}));
const stretch = {
  /** Distance across the stroke grows at these rates. Less its share of `drift`, it agrees with both neighbours. */
  rateA: 0.5,
  rateB: 0.5,
  drift: 0.5,
  /** Where it starts in the grain, how far it goes, and how many rows make half of the stroke's width. */
  column: 0.5,
  columns: 0.5,
  rowScale: 0.5,
  /** The axis `a`: 0 for x, 1 for y. */
  axis: 0,
  /** It is tight, or near a square end, so each span is made in `spare` first. */
  isAside: false,
  /** Of the pixel that was last located: how far along the stretch it is, how far left of the middle, and the half width there. */
  share: 0.5,
  across: 0.5,
  half: 0.5,
};
const spare = new Int16Array(2 ** 14);

function setEnd(end: End, { x, y, normalX, normalY, half, along }: Touch, resolution: number): void {
  const { axis } = stretch;
  end.a = axis ? y * resolution - NUDGE_Y : x * resolution - NUDGE_X;
  end.b = axis ? x * resolution - NUDGE_X : y * resolution - NUDGE_Y;
  end.lean = (axis ? -normalY : normalX) || 1e-12;
  end.rise = axis ? -normalX : normalY;
  end.half = half * resolution + 0.01;
  end.along = along * resolution;
}

/** Finds where the stretch reads the grain, and the two pressures that it lies between. */
function readGrain(shading: Shading, { seed, strength }: Pass, from: Touch, to: Touch): void {
  const { scale, rows, extent } = shading.grain;
  const pressure = (from.pressure + to.pressure) / 2;
  const level = (shading.level = pressure > PRESSURES[2] ? 2 : pressure > PRESSURES[1] ? 1 : 0);
  const harder = (pressure - PRESSURES[level]) / (PRESSURES[level + 1] - PRESSURES[level]);
  const whole = strength < 1 ? 154 : 256;
  shading.light = whole - (shading.heavy = (Math.min(Math.max(harder, 0), 1) * whole) | 0);
  stretch.column = ((from.u * scale) % COLUMNS) + (seed & (COLUMNS - 1)) + 1e-3;
  // Addresses jump where two corners' noises meet. Grain is too fine to show that.
  stretch.columns = (Math.abs(to.u - from.u) < 3 * SPACING ? to.u - from.u : SPACING) * scale;
  stretch.rowScale = (seed & COLUMNS ? rows : -rows) / 2 / extent;
}

function locate(a: number, b: number): void {
  const ahead = (b - start.b) * start.lean - (a - start.a) * start.rise;
  const share = (stretch.share =
    ahead / (ahead - (b - finish.b) * finish.lean + (a - finish.a) * finish.rise));
  stretch.across = (a - start.a) * stretch.rateA + (b - start.b) * stretch.rateB - stretch.drift * share;
  stretch.half = start.half + (finish.half - start.half) * share;
}

/** Sets the four `places` from `at` to those of a pixel. The loops round the first two down, so each has half a step added. */
function place({ extent, samples, grain }: Shading, at: number, a: number, b: number): void {
  locate(a, b);
  const { share, across, half } = stretch;
  places[at] = (share + 1 / 16) * ONE;
  places[at + 1] = ((across / (half * extent + 0.5) + 1) * samples + 1 / 16) * (ONE / 2);
  places[at + 2] = ((across / half) * stretch.rowScale + grain.rows / 2) * ONE;
  places[at + 3] = (stretch.column + stretch.columns * share) * ONE;
}

/** Turns `size` of the `places` into the steps that lead to them in `count` from those before, and takes `taken` of the steps. */
function toSteps(at: number, size: number, count: number, taken: number): void {
  for (let i = at; i < at + size; i++)
    places[i] += taken * (places[i + size] = ((places[i + size] - places[i]) / count) | 0);
}

/** Moves a pixel from `spare` to the plane, as far as the stroke's square ends and tight corners leave it. It is the one last located. */
function layAside(
  { plane: { pixels }, resolution, widest, covered, beneath, corner, tight }: Shading,
  { touches, slants }: Pass,
  pixel: number,
  value: number,
): void {
  const { share, across, half } = stretch;
  const along = start.along + (finish.along - start.along) * share;
  // A square end is cut along a slanted line. Any other has no slant, and so fails each comparison.
  const sinceStart = along - slants[0] * across - Math.abs(slants[0]) * half;
  const tillEnd =
    touches[touches.length - 1].along * resolution - along + slants[1] * across - Math.abs(slants[1]) * half;
  let room = sinceStart < 1 ? sinceStart : 1;
  if (tillEnd < room) room = tillEnd;
  // A gap between streaks still hides a further stretch.
  if (room <= 0 || !(value || Math.abs(across) < half)) return;
  let under = pixels[pixel];
  if (tight) {
    const nearness = 255 - ((Math.min(Math.abs(across) / (half * widest + 1), 1) * 254) | 0);
    const state = covered[pixel];
    if (state && ((tight - (state >> 8)) & 0xffff) < corner) {
      if (nearness <= (state & 255)) return;
      under = beneath[pixel];
    }
    covered[pixel] = ((tight & 0xffff) << 8) | nearness;
    beneath[pixel] = under;
  }
  pixels[pixel] = over(under, ((value & 255) * room) | 0, ((value >> 8) * room) | 0);
}

/** Shades the spans from `a` to `end`, each between `low` and `high`, as far as the clip allows. */
function shadeBlock(shading: Shading, pass: Pass, a: number, end: number, low: number, high: number): void {
  const { plane, clip } = shading;
  const { axis, isAside } = stretch;
  const first = Math.ceil(low) | 0;
  const last = Math.floor(high) | 0;
  const fromA = Math.max(a, clip[axis]);
  const fromB = Math.max(first, clip[1 - axis]);
  const spans = Math.min(end + 1, clip[axis + 2]) - fromA;
  const count = Math.min(last + 1, clip[3 - axis]) - fromB;
  if (count < 1 || spans < 1) return;
  // It is worked out whole, so that where it is clipped changes none of its pixels.
  for (let at = 0; at <= (end > a ? 8 : 0); at += 8) {
    place(shading, at, at ? end : a, first);
    place(shading, at + 4, at ? end : a, last);
    toSteps(at, 4, last - first || 1, 0);
  }
  if (end > a) toSteps(0, 8, end - a, fromA - a);
  for (let i = 0; fromB > first && i < 12; i += i === 3 ? 5 : 1) places[i] += (fromB - first) * places[i + 4];

  const step = axis ? 1 : plane.width;
  const stride = axis ? plane.width : 1;
  const pixel = fromA * stride + fromB * step - plane.top * plane.width - plane.left;
  const target = isAside ? spare : plane.pixels;
  if (shading.samples)
    layRibbons(shading, target, isAside ? 0 : pixel, isAside ? 1 : step, count, stride, spans);
  if (shading.grain.rows)
    layGrain(shading, target, isAside ? 0 : pixel, isAside ? 1 : step, count, stride, spans);
  for (let i = 0; isAside && i < count; spare[i++] = 0) {
    locate(a, fromB + i);
    layAside(shading, pass, pixel + i * step, spare[i]);
  }
}

/** Shades the span at `a`, up to `depth` from its middle. A pixel is the stretch's if it is past its start and short of its finish. */
function shadeSpan(shading: Shading, pass: Pass, a: number, depth: number): void {
  const middle = start.b + (stretch.drift / 2 - (a - start.a) * stretch.rateA) / stretch.rateB;
  const entry = start.b + ((a - start.a) * start.rise) / start.lean;
  const exit = finish.b + ((a - finish.a) * finish.rise) / finish.lean;
  let low = middle - depth;
  let high = middle + depth;
  if (start.lean > 0) low = Math.max(low, entry);
  else high = Math.min(high, entry);
  if (finish.lean < 0) low = Math.max(low, exit);
  else high = Math.min(high, exit);
  if (low < high) shadeBlock(shading, pass, a, a, low, high);
}

export function shadeStretch(shading: Shading, pass: Pass, from: Touch, to: Touch): void {
  const { resolution } = shading;
  const { touches, slants } = pass;
  const axis = (stretch.axis =
    Math.abs(from.normalY + to.normalY) > Math.abs(from.normalX + to.normalX) ? 0 : 1);
  setEnd(start, from, resolution);
  setEnd(finish, to, resolution);
  if (shading.grain.rows) readGrain(shading, pass, from, to);
  const mitre = (1 - 2 * axis) * (1 + start.lean * finish.lean + start.rise * finish.rise);
  const rateA = (stretch.rateA = (start.lean + finish.lean) / mitre);
  const rateB = (stretch.rateB = (start.rise + finish.rise) / mitre);
  const drift = (stretch.drift = (finish.a - start.a) * rateA + (finish.b - start.b) * rateB);
  const reach = Math.max(start.half, finish.half) * shading.widest + 0.5;
  const depth = Math.min((reach + Math.abs(drift) / 2) / Math.abs(rateB), 8000);
  const near = from.half * 4 + 2 / resolution;
  stretch.isAside =
    shading.tight > 0 ||
    (from.along < near && !isNaN(slants[0])) ||
    (touches[touches.length - 1].along - to.along < near && !isNaN(slants[1]));
  const before = Math.abs(start.lean) * reach;
  const after = Math.abs(finish.lean) * reach;
  const first = Math.ceil(Math.min(start.a - before, finish.a - after)) | 0;
  const last = Math.floor(Math.max(start.a + before, finish.a + after)) | 0;
  const middle = (start.b + finish.b) / 2;
  // Most of a border runs along a row or a column, at a steady width and far from any end or tight corner.
  if (before + after < 1e-6 && !stretch.isAside && Math.abs(finish.half - start.half) < start.half / 4)
    shadeBlock(shading, pass, first, last, middle - depth, middle + depth);
  else for (let a = first; a <= last; a++) shadeSpan(shading, pass, a, depth);
}
