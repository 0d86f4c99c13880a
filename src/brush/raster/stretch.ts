// Shades the stretch between two touches, in spans of pixels that run down the page or along it, whichever is more
// across the stroke. So a stroke costs by the pixels that it covers, however many marks it has.
import type { Pass, Touch } from '../hand.js';
import { SPACING } from '../track.js';
import type { Rect } from './disc.js';
import { COLUMNS, PRESSURES, type Grain } from './grain.js';
import type { Plane } from './plane.js';
import {
  cutSquare,
  layGrain,
  layNearest,
  layRibbons,
  ONE,
  places,
  type Coverage,
  type Textures,
} from './span.js';

/** What all the stretches of a picture share. */
export interface Shading extends Textures, Coverage {
  plane: Plane;
  clip: Rect;
  resolution: number;
  /** How many times the stroke's half width the ribbons reach, and then any mark. */
  extent: number;
  widest: number;
  grain: Grain;
}

/** From a place on the page to the pixel whose middle is there. The odd digits keep every middle off the line between two stretches. */
const NUDGE_X = 0.500031;
const NUDGE_Y = 0.500017;

/**
 * One end of the stretch, in device pixels. Spans are counted along the axis `a`, and each runs along `b`. A pixel is
 * `(b - end.b) * lean - (a - end.a) * rise` past it.
 */
const newEnd = (): Record<'a' | 'b' | 'lean' | 'rise' | 'half', number> => ({
  a: 0.5,
  b: 0.5,
  lean: 0.5,
  rise: 0.5,
  half: 0.5,
});
const [start, finish] = [newEnd(), newEnd()];

/** The rest of the stretch. One object serves all, since there are thousands in a frame. */
const stretch = {
  /** Distance across the stroke grows at these rates. Less its share of `drift`, it agrees with both neighbours. */
  rateA: 0.5,
  rateB: 0.5,
  drift: 0.5,
  /** How far a span reaches from the middle. */
  depth: 0.5,
  /** Where it starts in the grain, how far it goes, and how many rows make half of the stroke's width. */
  column: 0.5,
  columns: 0.5,
  rowScale: 0.5,
  /** How far left of the middle the last span to be located starts, and the step of that. */
  across: 0.5,
  acrossStep: 0.5,
  /** The axis `a`: 0 for x, 1 for y. */
  axis: 0,
  /** A square end is near. */
  isCut: false,
};

/** A span that cannot go straight on the plane is made here first. */
const spare = new Int16Array(2 ** 14);

function setEnd(end: typeof start, { x, y, normalX, normalY, half }: Touch, resolution: number): void {
  const { axis } = stretch;
  end.a = axis ? y * resolution - NUDGE_Y : x * resolution - NUDGE_X;
  end.b = axis ? x * resolution - NUDGE_X : y * resolution - NUDGE_Y;
  end.lean = (axis ? -normalY : normalX) || 1e-12;
  end.rise = axis ? -normalX : normalY;
  end.half = half * resolution + 0.01;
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
  stretch.rowScale = ((seed & COLUMNS ? ONE : -ONE) * rows) / 2 / extent;
}

/** Sets the eight `places` from `at` for the span at `a` that runs from `first` to `last`. */
function locate(
  { extent, samples, rows }: Shading,
  at: number,
  a: number,
  first: number,
  last: number,
): void {
  const { rateB, drift, rowScale, column, columns } = stretch;
  const length = last - first || 1;
  const ahead = (first - start.b) * start.lean - (a - start.a) * start.rise;
  const between = ahead - (first - finish.b) * finish.lean + (a - finish.a) * finish.rise;
  const share = ahead / between;
  const shares =
    (ahead + (last - first) * start.lean) / (between + (last - first) * (start.lean - finish.lean)) - share;
  const across = (stretch.across = (a - start.a) * stretch.rateA + (first - start.b) * rateB - drift * share);
  const acrossLast = across + length * rateB - drift * shares;
  stretch.acrossStep = (acrossLast - across) / length;
  const half = start.half + (finish.half - start.half) * share;
  const halfLast = half + (finish.half - start.half) * shares;
  const scale = (ONE / 2) * samples;
  const sample = across / (half * extent + 0.5);
  const row = across / half;
  // The loops round the first two down, so each has half of their step added.
  places[at] = share * ONE + ONE / 16;
  places[at + 2] = (sample + 1) * scale + ONE / 32;
  places[at + 4] = row * rowScale + (ONE / 2) * rows;
  places[at + 6] = (column + columns * share) * ONE;
  places[at + 1] = (shares * ONE) / length;
  places[at + 3] = ((acrossLast / (halfLast * extent + 0.5) - sample) * scale) / length;
  places[at + 5] = ((acrossLast / halfLast - row) * rowScale) / length;
  places[at + 7] = (shares * columns * ONE) / length;
}

/** Shades the spans from `a` to `end`, each from `first` to `last`, as far as the clip allows. */
function shadeBlock(
  shading: Shading,
  pass: Pass,
  from: Touch,
  to: Touch,
  a: number,
  end: number,
  first: number,
  last: number,
): void {
  const { plane, clip, tight } = shading;
  const { axis, isCut } = stretch;
  const skipped = first < clip[1 - axis] ? clip[1 - axis] - first : 0;
  const count = (last < clip[3 - axis] ? last + 1 : clip[3 - axis]) - first - skipped;
  const passed = a < clip[axis] ? clip[axis] - a : 0;
  const spans = (end < clip[axis + 2] ? end + 1 : clip[axis + 2]) - a - passed;
  if (count < 1 || spans < 1) return;
  // It is worked out whole, so that where it is clipped changes none of its pixels.
  locate(shading, 0, a, first, last);
  if (end > a) {
    locate(shading, 8, end, first, last);
    for (let i = 0; i < 8; i++)
      places[i] += passed * (places[i + 8] = ((places[i + 8] - places[i]) / (end - a)) | 0);
  }
  for (let i = 0; skipped && i < 16; i += 2) places[i] += skipped * places[i + 1];

  const step = axis ? 1 : plane.width;
  const stride = axis ? plane.width : 1;
  const pixel = (a + passed) * stride + (first + skipped) * step - plane.top * plane.width - plane.left;
  const isAside = isCut || tight > 0;
  const target = isAside ? spare : plane.pixels;
  if (shading.samples)
    layRibbons(shading, target, isAside ? 0 : pixel, isAside ? 1 : step, count, stride, spans);
  if (shading.rows) layGrain(shading, target, isAside ? 0 : pixel, isAside ? 1 : step, count, stride, spans);
  if (!isAside) return;
  const { acrossStep } = stretch;
  const across = stretch.across + skipped * acrossStep;
  if (isCut)
    cutSquare(
      spare,
      count,
      pass,
      from,
      to,
      shading.resolution,
      places[0] / ONE - 1 / 16,
      places[1] / ONE,
      across,
      acrossStep,
    );
  const half = (start.half + finish.half) / 2;
  const scale = (255 * ONE) / (half * shading.widest + 1);
  layNearest(
    shading,
    spare,
    plane.pixels,
    pixel,
    step,
    count,
    (across * scale) | 0,
    (acrossStep * scale) | 0,
    (half * scale) | 0,
  );
}

/** Shades the spans from `a` to `end`. A pixel is the stretch's if it is past its start and short of its finish. */
function shadeSpans(shading: Shading, pass: Pass, from: Touch, to: Touch, a: number, end: number): void {
  const { rateA, rateB, drift, depth } = stretch;
  for (; a <= end; a++) {
    const middle = start.b + (drift / 2 - (a - start.a) * rateA) / rateB;
    const entry = start.b + ((a - start.a) * start.rise) / start.lean;
    const exit = finish.b + ((a - finish.a) * finish.rise) / finish.lean;
    let low = middle - depth;
    let high = middle + depth;
    if (start.lean > 0) low = entry > low ? entry : low;
    else high = entry < high ? entry : high;
    if (finish.lean < 0) low = exit > low ? exit : low;
    else high = exit < high ? exit : high;
    if (low < high) shadeBlock(shading, pass, from, to, a, a, Math.ceil(low) | 0, Math.floor(high) | 0);
  }
}

export function shadeStretch(shading: Shading, pass: Pass, from: Touch, to: Touch): void {
  const { resolution } = shading;
  const { touches, slants } = pass;
  const axis = (stretch.axis =
    Math.abs(from.normalY + to.normalY) > Math.abs(from.normalX + to.normalX) ? 0 : 1);
  setEnd(start, from, resolution);
  setEnd(finish, to, resolution);
  if (shading.rows) readGrain(shading, pass, from, to);
  const mitre = (1 - 2 * axis) * (1 + start.lean * finish.lean + start.rise * finish.rise);
  const rateA = (stretch.rateA = (start.lean + finish.lean) / mitre);
  const rateB = (stretch.rateB = (start.rise + finish.rise) / mitre);
  const drift = (stretch.drift = (finish.a - start.a) * rateA + (finish.b - start.b) * rateB);
  const reach = Math.max(start.half, finish.half) * shading.widest + 0.5;
  stretch.depth = Math.min((reach + Math.abs(drift) / 2) / Math.abs(rateB), spare.length / 2 - 1);
  const near = from.half * 4 + 2 / resolution;
  stretch.isCut =
    (from.along < near && !isNaN(slants[0])) ||
    (touches[touches.length - 1].along - to.along < near && !isNaN(slants[1]));
  const before = Math.abs(start.lean) * reach;
  const after = Math.abs(finish.lean) * reach;
  const first = Math.ceil(Math.min(start.a - before, finish.a - after)) | 0;
  const last = Math.floor(Math.max(start.a + before, finish.a + after)) | 0;
  // Most of a border runs along a row or a column, at a steady width and far from any end or tight corner.
  if (
    before + after < 1e-6 &&
    !(stretch.isCut || shading.tight) &&
    Math.abs(finish.half - start.half) < start.half / 4
  ) {
    const middle = (start.b + finish.b) / 2;
    shadeBlock(
      shading,
      pass,
      from,
      to,
      first,
      last,
      Math.ceil(middle - stretch.depth) | 0,
      Math.floor(middle + stretch.depth) | 0,
    );
  } else shadeSpans(shading, pass, from, to, first, last);
}
