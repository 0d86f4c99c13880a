// As on screen, a style's grain is scattered once along a straight band. Here the band is a few short strips for each
// pressure, and a stroke lays them end to end along its path, each turned, mirrored and fitted to its width.
import { clamp } from '../../geometry/vector.js';
import { type Disc, isSparse, scatterer, spreadOf, stepOf } from '../discs.js';
import type { Pass, Touch } from '../hand.js';
import { stir } from '../noise.js';
import { PRESSURES } from '../raster/grain.js';
import { halfOf, textureOf } from '../style.js';
import type { Stamp, Style } from '../types.js';
import { discsMarkup, isSpeck } from './discs.js';
import { SvgFile } from './file.js';
import { faded, shortNumber } from './text.js';

/** In pixels: the strips for straight runs, and those for bends and round ends. */
const LENGTHS = { long: 12, short: 4 };
/** In pixels: how far the edges of two strips may part at a bend. */
const MOST_PARTING = 0.9;
const PRESSURE_STEP = 0.45;
/** The long strips of one pressure take about this many characters in all. Sparse grain shows a repeat sooner, and so gets more strips. */
const TEXT_A_PRESSURE = 3800;
const MOST_STRIPS = 8;
/** A stamp with no more discs than this to a pixel would be seen to repeat. One with a shape takes more text than a speck. */
const MOST_SINGLE = { specks: 1, shapes: 0.4 };
/** The opacity of the grain of a later pass. */
const LATER = 0.6;

/** A straight stretch of a stroke. */
interface Span {
  from: readonly number[];
  to: readonly number[];
  half: number;
  pressure: number;
}

/** Whether a stamp's discs come from strips. The others are written one by one. */
export function isGrain(stamp: Stamp): boolean {
  const most = isSpeck(stamp, Math.max(...stamp.radius)) ? MOST_SINGLE.specks : MOST_SINGLE.shapes;
  return !isSparse(stamp) && stamp.density / stamp.step > most;
}

const mean = (touches: Touch[], field: 'half' | 'pressure'): number =>
  touches.reduce((sum, touch) => sum + touch[field], 0) / touches.length;

/** What stands for a round end: a stretch of the same area, beyond `touch`. */
function capAt({ x, y, normalX, normalY, half, pressure }: Touch, direction: number): Span {
  const reach = 0.9 * half * direction;
  return { from: [x, y], to: [x - normalY * reach, y + normalX * reach], half: 0.85 * half, pressure };
}

/** What fills the outside of a turn on the spot. */
function jointBetween(before: Touch, after: Touch): Span {
  const { x, y, half, pressure } = before;
  const [dx, dy] = [after.normalX - before.normalX, after.normalY - before.normalY].map(
    (by) => (by * half) / 2,
  );
  return { from: [x - dx, y - dy], to: [x + dx, y + dy], half, pressure };
}

function spansOf({ touches, slants }: Pass): Span[] {
  const spans: Span[] = [];
  const { along: length } = touches.at(-1)!;
  // A brush turns on the spot at a corner and at a round end, where several touches have one place.
  const start = touches.findLastIndex(({ along }) => !along);
  const end = length ? touches.findIndex(({ along }) => along === length) : start;
  const hasCaps = start > 0 && isNaN(slants[0]);
  if (hasCaps) spans.push(capAt(touches[start], -1), capAt(touches[end], 1));
  for (let first = start, last; first < end; first = last) {
    const from = touches[first];
    const isPivot = touches[first + 1].along === from.along;
    const fits = ({ along, normalX, normalY, half }: Touch, i: number): boolean =>
      isPivot
        ? along === from.along
        : along > touches[i - 1].along &&
          along - from.along < LENGTHS.long + 1 &&
          Math.hypot(normalX - from.normalX, normalY - from.normalY) * (half + (along - from.along) / 4) +
            Math.abs(half - from.half) <
            2 * MOST_PARTING;
    for (last = first + 1; last < end && fits(touches[last + 1], last + 1);) last++;
    const run = touches.slice(first, last + 1);
    const to = touches[last];
    const weight = { half: mean(run, 'half'), pressure: mean(run, 'pressure') };
    spans.push(isPivot ? jointBetween(from, to) : { from: [from.x, from.y], to: [to.x, to.y], ...weight });
  }
  return spans;
}

/** The grain of one style in one file. */
export class GrainStrips {
  readonly #stamps: Stamp[];
  readonly #count: number;
  /** In pixels, to either side of a strip. */
  readonly #reach: number;

  constructor(
    private readonly file: SvgFile,
    private readonly style: Style,
    private readonly units: number,
  ) {
    this.#stamps = style.brush.stamps.filter(isGrain);
    this.#reach = Math.max(0, ...this.#stamps.map((stamp) => spreadOf(stamp, style)));
    const trial = new SvgFile();
    const { length } = trial.write(this.#strip(trial, LENGTHS.long, 0, 0));
    this.#count = clamp(Math.round(TEXT_A_PRESSURE / length), 1, MOST_STRIPS);
  }

  along(pass: Pass): string {
    if (!this.#stamps.length) return '';
    const strips = spansOf(pass).map((span, i) => this.#place(span, stir(pass.seed, i) >>> 4));
    return faded(pass.strength < 1 ? LATER : 1, strips.join(''));
  }

  #place({ from, to, half, pressure }: Span, choice: number): string {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const length = Math.hypot(dx, dy);
    const across = half / halfOf(this.style);
    if (length < 0.05 || across < 0.02) return '';
    const own = length ** 2 > LENGTHS.long * LENGTHS.short ? LENGTHS.long : LENGTHS.short;
    // Short strips are few, so one will do.
    const id = this.#stripFor(own, pressure, own === LENGTHS.long ? (choice >> 2) % this.#count : 0);
    if (!id) return '';
    for (const [x, y] of [from, to]) this.file.include(x, y, this.#reach * across);
    // A slanted disc would lean the other way in a mirror, but not if it is turned right round.
    const isSlanted = this.#stamps.some(({ angle, path }) => angle || path);
    const [forward, left] = [1, isSlanted ? 1 : 2].map((bit) => (choice & bit ? 1 : -1));
    const side = (left * across) / length;
    const turn = [(forward * dx) / own, (forward * dy) / own, dy * side, -dx * side];
    const place = (forward > 0 ? from : to).map((at) => Math.round(at * this.units));
    const matrix = [...turn.map((value) => shortNumber(value, 2)), ...place].join(' ');
    return `<use href="#${id}" transform="matrix(${matrix})"/>`;
  }

  #stripFor(length: number, pressure: number, choice: number): string {
    const follows = this.#stamps.some((stamp) => stamp.pressure || stamp.tooth);
    const level = follows ? Math.round(clamp(pressure, PRESSURES[0], PRESSURES.at(-1)!) / PRESSURE_STEP) : 0;
    return this.file.define(`${textureOf(this.style)} ${length} ${level} ${choice}`, () =>
      this.#strip(this.file, length, level * PRESSURE_STEP, stir(stir(length, level), choice)),
    );
  }

  #strip(file: SvgFile, length: number, pressure: number, seed: number): string {
    const marks = this.#scatter(length, pressure, seed).map((discs) => discsMarkup(file, discs, this.units));
    return marks.some(Boolean) ? `<g>${marks.join('')}</g>` : '';
  }

  /** Each stamp's discs, from 0 to `length` along the x axis. */
  #scatter(length: number, pressure: number, seed: number): Disc[][] {
    return this.#stamps.map((stamp, index) => {
      const discs: Disc[] = [];
      const scatter = scatterer(stamp, this.style, stir(seed, index));
      const step = stepOf(stamp, this.style);
      // Discs fall to either side of their step, so those of the steps beyond each end may land on the strip.
      const past = Math.ceil(spreadOf(stamp, this.style) / step);
      for (let n = -past; n < length / step + past; n++) {
        scatter((n + 0.5) * step, halfOf(this.style), (disc) => {
          if (disc.needs < pressure && disc.x >= 0 && disc.x < length) discs.push(disc);
        });
      }
      return discs.sort((a, b) => a.x - b.x);
    });
  }
}
