import { boxOutline } from './box.js';
import { mapPoints, type Outline, type Point } from './outline.js';
import { flatten, measure } from './sample.js';
import { move } from './vector.js';

export interface Pattern {
  /** Dash, gap, dash, gap, as in SVG. */
  lengths: readonly number[];
  /** Draw a disc of this diameter in place of each dash. */
  dot?: number;
}

/** A pattern finer than this is stretched, which bounds the work for any box. */
const MOST_DASHES = 4000;

/** Dashes along an outline, each as a shape that covers a line `width` wide. The pattern is scaled to close. */
export function dashes(outline: Outline, width: number, { lengths, dot }: Pattern): Outline[] {
  // Like the browser's, they start where the first corner ends.
  const first = outline[0]?.slice(-1) ?? [];
  const path = measure([...first, ...[...outline.slice(1), ...outline.slice(0, 1)].flatMap(flatten)]);
  const steps = lengths.length % 2 ? [...lengths, ...lengths] : lengths;
  const period = steps.reduce((sum, length) => sum + length);
  const repeats = Math.min(
    Math.round(path.length / period) || 1,
    Math.ceil((2 * MOST_DASHES) / steps.length),
  );
  const scale = path.length / repeats / period;

  const radius = (dot ?? 0) / 2;
  const disc = boxOutline({
    width: 2 * radius,
    height: 2 * radius,
    radii: Array(4).fill([radius, radius]),
    smoothing: 0,
  });
  function mark(from: number, to: number): Outline {
    const centre = path.at(from).point;
    if (dot) return mapPoints(disc, (point) => move(move(point, centre, 1), [1, 1], -radius));
    const pieces = Math.min(Math.ceil((to - from) / 3), 64) || 1;
    const samples = Array.from({ length: pieces + 1 }, (_, i) => path.at(from + ((to - from) * i) / pieces));
    const edge = (side: number): Point[] =>
      samples.map(({ point, normal }) => move(point, normal, side * (0.5 * width + 0.5)));
    return [...edge(1), ...edge(-1).reverse()].map((point) => [point]);
  }

  let along = 0;
  return Array.from({ length: repeats * steps.length }, (_, i) => {
    const from = along;
    along += steps[i % steps.length] * scale;
    return i % 2 ? [] : mark(from, along);
  });
}
