// The tracks that shade a shape in. Each takes its noise from where it lies on the page, so a shape that grows
// keeps the marks that it had.
import type { Course } from './drawing.js';
import { complete } from './fields.js';
import type { Pass } from './hand.js';
import type { Fill } from './kinds.js';
import { chance, ease, noise, stir } from './noise.js';
import { spotOf, type Spot, type Track } from './track.js';
import type { Brush, Style } from './types.js';
import { crossingsAt, type Wash } from './wash.js';

/** A fill whose lines would be longer than about this in all, in pixels, gets wider gaps. */
const MOST_LINE = 150_000;
/** They widen by this factor at a time, or every line would move whenever the shape grew. */
const GAP_STEP = 1.25;
/** Closer lines than this, in pixels, cannot be told apart. */
const LEAST_GAP = 1.5;
/** Unless a gap is given, at least this many lines cross a shape, or they would not read as a fill. */
const FEWEST_LINES = 4;
/** In pixels. In a shape that is narrower than this, the hand strays less far past the edge. */
const SMALL = 60;
/** In pixels. A line is thinned to suit a small shape, but no further than this. */
const THINNEST = 1;

/** A stretch of one of the parallel lines that lies inside the shape. */
export interface Chord {
  line: number;
  from: number;
  to: number;
}

/** The parallel lines of a fill. */
export interface Ruling {
  chords: Chord[];
  gap: number;
  seed: number;
  /** From 0 to 1: how much of its usual slack the hand has at the ends of a line. */
  freedom: number;
  /** The spot `along` a line and `aside` from it. */
  spotAt(line: number, along: number, aside: number): Spot;
}

/** With a `margin`, a chord keeps that far inside the shape, across and along. */
export function ruling(
  rings: Wash['rings'],
  degrees: number,
  gap: number,
  seed: number,
  margin: number,
): Ruling {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const turned = rings.map((ring) =>
    ring.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin })),
  );
  const [, top, , bottom] = boundsOf(turned);
  const chords: Chord[] = [];
  for (let line = Math.ceil(top / gap - 0.5); (line + 0.5) * gap < bottom; line++) {
    const above = crossingsAt(turned, (line + 0.5) * gap - margin);
    const below = margin ? crossingsAt(turned, (line + 0.5) * gap + margin) : above;
    for (let i = 1, j = 1; i < above.length && j < below.length; above[i] < below[j] ? (i += 2) : (j += 2)) {
      const from = Math.max(above[i - 1], below[j - 1]) + 2 * margin;
      const to = Math.min(above[i], below[j]) - 2 * margin;
      if (from < to) chords.push({ line, from, to });
    }
  }
  return {
    chords,
    gap,
    seed,
    freedom: Math.min(breadthOf(rings) / SMALL, 1),
    spotAt(line, along, aside) {
      const across = (line + 0.5) * gap + aside;
      return spotOf(along * cos - across * sin, along * sin + across * cos, along + line * 1013);
    },
  };
}

export function boundsOf(rings: Wash['rings']): number[] {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of rings.flat()) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return [left, top, right, bottom];
}

/** The shorter side of the broadest ring. */
const breadthOf = (rings: Wash['rings']): number =>
  rings.reduce((most, ring) => {
    const [left, top, right, bottom] = boundsOf([ring]);
    return Math.max(most, Math.min(right - left, bottom - top));
  }, 0);

/** The two ends, and the multiples of `step` between them. */
export function stops(from: number, to: number, step: number): number[] {
  const found = [from];
  for (let at = Math.ceil(from / step + 0.3) * step; at < to - 0.3 * step; at += step) found.push(at);
  return [...found, to];
}

/** Separate strokes, never quite parallel, that stop short of the edge or run past it by up to `slack` pixels. */
const strokes = ({ chords, gap, seed, freedom, spotAt }: Ruling, slack: number, slip: number): Track[] =>
  chords.flatMap(({ line, from, to }) => {
    const own = stir(seed, line);
    from += freedom * slack * (1.7 * chance(own, 1) - 0.7);
    to -= freedom * slack * (1.7 * chance(own, 2) - 0.7);
    if (to - from < 2) return [];
    const spots = stops(from, to, 9).map((along) =>
      spotAt(line, along, gap * slip * noise(own, along / 170 + line * 0.37)),
    );
    return { spots, id: own >> 8, quick: true };
  });

/** Strokes that go there and back from line to line. The hand lifts only where the shape parts. */
function thereAndBack(
  { chords, seed, freedom }: Ruling,
  follow: (chord: Chord, from: number, to: number, backward: boolean) => Spot[],
  slack: number,
): Track[] {
  const runs: Chord[][] = [];
  let open: Chord[][] = [];
  for (const chord of chords) {
    open = open.filter((run) => run.at(-1)!.line >= chord.line - 1);
    // Lines meet at the end of an even one and at the start of an odd one. Ends far apart have a hole between them.
    const joint = chord.line & 1 ? 'to' : 'from';
    const run = open.find((run) => {
      const last = run.at(-1)!;
      const shared = Math.min(last.to, chord.to) - Math.max(last.from, chord.from);
      return (
        last.line < chord.line && shared > 0 && Math.abs(last[joint] - chord[joint]) < Math.max(shared, 24)
      );
    });
    if (run) run.push(chord);
    else open.push(runs[runs.push([chord]) - 1]);
  }
  return runs.map((run) => ({
    id: 0,
    quick: true,
    spots: run.flatMap((chord, i) => {
      const backward = Boolean(chord.line & 1);
      const [before = chord, after = chord] = [run[i - 1], run[i + 1]];
      const [atStart, atEnd] = backward ? [after, before] : [before, after];
      const short = (other: Chord): number =>
        freedom * slack * (chance(seed, chord.line + other.line) - 0.25);
      const from = (chord.from + atStart.from) / 2 + short(atStart);
      const to = (chord.to + atEnd.to) / 2 - short(atEnd);
      const spots = follow(chord, from, Math.max(to, from + 1), backward);
      return (backward ? spots.reverse() : spots).slice(i && 1);
    }),
  }));
}

const zigzag = (lines: Ruling): Track[] =>
  thereAndBack(
    lines,
    ({ line }, from, to, backward) => {
      // A line leans toward its neighbours only near its ends, so that the middle of a long one keeps still.
      const reach = Math.min((to - from) / 2, 70);
      const lean = (along: number): number =>
        Math.max(1 - (to - along) / reach, 0) - Math.max(1 - (along - from) / reach, 0);
      return stops(from, to, 6).map((along) =>
        lines.spotAt(line, along, (lean(along) * lines.gap) / (backward ? -2 : 2)),
      );
    },
    5,
  );

const scribble = (lines: Ruling): Track[] =>
  thereAndBack(
    lines,
    ({ line }, from, to, backward) => {
      const { gap } = lines;
      const seed = stir(lines.seed, line);
      const turn = (distance: number): number => 1 - Math.sqrt(1 - Math.max(1 - distance / gap, 0) ** 2);
      return stops(from, to, gap / 17).map((along) => {
        const free = ease(Math.min(along - from, to - along) / gap / 0.9);
        // Where the hand slows it circles faster than it advances, and so loops.
        const radius = free * gap * (0.62 + 0.25 * noise(seed, along / gap / 2));
        const phase = (along / gap) * 6.5 + 4.5 * noise(seed + 1, along / gap / 3);
        const lean = ((turn(to - along) - turn(along - from)) * gap) / (backward ? -2 : 2);
        const wander = free * gap * 0.3 * noise(seed + 2, along / gap / 4);
        return lines.spotAt(line, along + radius * Math.cos(phase), lean + wander + radius * Math.sin(phase));
      });
    },
    10,
  );

const dots = ({ chords, gap, seed, spotAt }: Ruling): Track[] =>
  chords.flatMap(({ line, from, to }) => {
    const tracks = [];
    for (let i = Math.floor(from / gap) - 1; i * gap < to; i++) {
      const id = stir(stir(seed, line), i) >> 8;
      const along = (i + chance(seed, line) + 0.6 * (chance(id, 1) - 0.5)) * gap;
      const spot = spotAt(line, along, 0.66 * gap * (chance(id, 2) - 0.5));
      spot.force = 0.7 + 0.6 * chance(id, 3);
      if (along > from + 2 && along < to - 2) tracks.push({ spots: [spot, spot], id, quick: true });
    }
    return tracks;
  });

/** The darker line where a wash dried, whatever the brush. */
const RIM = complete({
  thickness: 7,
  wobble: 2,
  ribbons: [
    { width: 0.14, vary: 0.7, frequency: 0.04, opacity: 0.75 },
    { width: 0.3, vary: 0.9, soft: 0.3, opacity: 0.25 },
  ],
  rough: 1.6,
});

/** The pool of colour inside the passes of its rim. */
export function washOf(rim: Pass[], { seed, take, grain, density }: Style): Wash {
  const rings = rim.map(({ touches }) => touches);
  return { rings, bounds: boundsOf(rings), seed: stir(seed, take) >> 4, strength: density, grain };
}

/** Shades in what the closed tracks `edges` enclose, under the even-odd rule. `own` is the style of the stroke round it. */
export function fillCourse(edges: Track[], { kind, angle, gap }: Fill, own: Style): Course {
  const base: Style = {
    ...own,
    passes: 1,
    dash: [0, 0],
    hugs: false,
    thickness: own.thickness || own.brush.thickness,
  };
  if (kind === 'wash')
    return { tracks: edges, style: { ...base, brush: RIM, thickness: RIM.thickness }, isWash: true };

  const rings = edges.map(({ spots }) => spots);
  const [left, top, right, bottom] = boundsOf(rings);
  const usualGap = Math.min(Math.max(base.thickness * 2.2, 7), 13);
  const patterns = {
    hatch: {
      angle: -45,
      gap: usualGap,
      width: 0.4,
      length: 1,
      tracks: (lines: Ruling) => strokes(lines, 4, 0.3),
    },
    'cross-hatch': {
      angle: -45,
      gap: usualGap * 1.3,
      width: 0.3,
      length: 2,
      tracks: (lines: Ruling) => [lines, rule(90)].flatMap((lines) => strokes(lines, 4, 0.3)),
    },
    zigzag: { angle: -60, gap: usualGap * 0.9, width: 0.3, length: 1, tracks: zigzag },
    scribble: { angle: -20, gap: usualGap + 8, width: 0.14, length: 8, tracks: scribble },
    dots: { angle: -30, gap: usualGap + 4, width: 0.4, length: 8, tracks: dots },
    solid: { angle: -14, gap: 9, width: 1.7, length: 2, tracks: (lines: Ruling) => strokes(lines, 3, 0.1) },
  };
  const pattern = patterns[kind];
  const area = (right - left) * (bottom - top);
  const longest = Math.max(right - left, bottom - top);
  const wanted = Math.max(gap ?? Math.min(pattern.gap, breadthOf(rings) / FEWEST_LINES), LEAST_GAP);
  const affordable = Math.max((area * pattern.length) / MOST_LINE, longest / 5000, wanted);
  const spacing = wanted * GAP_STEP ** Math.round(Math.log(affordable / wanted) / Math.log(GAP_STEP));
  // Loops reach a whole gap to each side of their line, which is far outside a small shape.
  const isCramped = kind === 'scribble' && spacing < pattern.gap && gap === undefined;
  const rule = (turn: number): Ruling =>
    ruling(
      rings,
      (angle ?? pattern.angle) + turn,
      spacing,
      stir(base.seed, turn + 1),
      kind === 'solid' || isCramped ? spacing * 0.3 : 0,
    );

  const least = { dots: 3.6, solid: Infinity }[kind as string] ?? 0;
  const widest = Math.max(spacing * pattern.width, gap === undefined ? THINNEST : 0);
  const thickness = Math.min(Math.max(base.thickness, least), widest, 200);
  const style = { ...base, thickness, brush: evenOf(base.brush) };
  // Broad passes are laid flat and with care, or they would leave gaps.
  if (kind === 'solid') Object.assign(style, { taper: 0, wobble: base.wobble * 0.4 });
  return { tracks: area > 0 ? pattern.tracks(rule(0)) : [], style };
}

const evenBrushes = new WeakMap<Brush, Brush>();

/** The brush as a hand holds it to shade, when every stroke should weigh about the same. */
function evenOf(brush: Brush): Brush {
  const { swell, chisel } = brush;
  if (!evenBrushes.has(brush))
    evenBrushes.set(brush, { ...brush, swell: swell / 3, chisel: chisel / 4, dry: 0, wet: 0, cap: 1 });
  return evenBrushes.get(brush)!;
}
