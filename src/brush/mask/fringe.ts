// The strokes that make the edge of a painted area: only the ends of its broad passes, since the rest would be hidden.
import type { Course, Drawing, Fringe, Outlined } from '../drawing.js';
import { type Chord, ruling, type Ruling, stops } from '../fills.js';
import { edgeOf } from '../marks.js';
import { chance, noise, stir } from '../noise.js';
import { halfOf } from '../style.js';
import { SPACING, type Track } from '../track.js';

/** In thicknesses: how far a pass strays from its line, and how far it starts inside the hidden part. */
const WAVER = 0.15;
const RUN_UP = 2.5;
/** In pixels. */
const LEAST_GAP = 1.5;

/** From where a stroke starts to where it leaves the shape, along its line. */
type Span = [from: number, to: number];

/** The parts of a chord that are outside its `holes`. Each leads out of one, or else is the whole chord. */
function spansOf({ from, to }: Chord, holes: Chord[], runUp: number): Span[] {
  if (!holes.length) return [[from, to]];
  const [first, last] = [holes[0].from, holes.at(-1)!.to];
  return [
    [Math.min(first + runUp, to), from],
    ...holes.slice(1).map((hole, i): Span => [holes[i].to - runUp, hole.from + runUp]),
    [Math.max(last - runUp, from), to],
  ];
}

/** The chords on one line of a ruling that overlap this one along its length. */
const beside = ({ from, to }: Chord, { chords }: Ruling, line: number): Chord[] =>
  chords.filter((other) => other.line === line && other.to > from && other.from < to);

export function fringeCourse(drawing: Drawing, { angle, inner: middle, slack, spacing }: Fringe): Course {
  const { style } = drawing;
  const { thickness, brush } = style;
  const gap = Math.max(spacing * thickness, LEAST_GAP);
  const rule = ({ frames, offset }: Outlined): Ruling => {
    const edges = edgeOf(frames[0], { ...drawing, offset });
    return ruling(
      edges.map(({ spots }) => spots),
      angle,
      gap,
      style.seed,
      0,
    );
  };
  const [outer, inner] = [rule(drawing), rule(middle)];
  // The last of a dry stroke is only a few hairs.
  const past = halfOf(style) * (brush.dry ? 1.35 : 1);

  const tracks = outer.chords.flatMap((chord) => {
    const { line } = chord;
    const holes = beside(chord, inner, line);
    // Where a line only clips a corner, a stroke would be a blob.
    const isShort = !holes.length && chord.to - chord.from < 2 * RUN_UP * thickness;
    if (isShort && [-2, 2].some((lines) => !beside(chord, outer, line + lines).length)) return [];
    return spansOf(chord, holes, RUN_UP * thickness).flatMap(([start, end], i): Track | [] => {
      const seed = stir(stir(style.seed, line), i);
      const sign = Math.sign(end - start);
      const beyond = (channel: number): number =>
        sign * (past - slack * thickness * chance(seed, channel) ** 2);
      const from = holes.length ? start : start - beyond(2);
      const to = end + beyond(1);
      if ((to - from) * sign < thickness / 2) return [];
      const spots = stops(Math.min(from, to), Math.max(from, to), SPACING).map((along) =>
        outer.spotAt(line, along, WAVER * thickness * noise(seed, along / thickness / 5)),
      );
      return { spots: sign > 0 ? spots : spots.reverse(), id: seed >> 8, quick: true };
    });
  });
  return { tracks, style: { ...style, landsDry: true } };
}
