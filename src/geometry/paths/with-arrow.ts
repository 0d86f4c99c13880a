import { type Arrow, withRoomFor } from '../arrow.js';
import { HEADINGS } from '../box.js';
import { mapPoints, type Point } from '../outline.js';
import type { Shape } from '../shape.js';
import { around, clamp, dot, mix, move } from '../vector.js';
import { outerArea, toOutlines } from './border-path.js';
import { combine } from './combine.js';
import type { Path, Ring } from './path.js';

/** How far `outward` the area reaches, on the line that lies `at` along `heading`. */
function heightAt(area: Ring[], heading: Point, outward: Point, at: number): number {
  const heights = area.flatMap((ring) =>
    ring.flatMap((from, i) => {
      const to = around(ring, i + 1);
      const share = (at - dot(from, heading)) / (dot(to, heading) - dot(from, heading));
      return share >= 0 && share <= 1 ? dot(mix(from, to, share), outward) : [];
    }),
  );
  return Math.max(...heights);
}

/** A triangle whose feet stand on the area, or nothing if they find none. */
function arrowOn(area: Ring[], { width, height }: Shape, { side, size, target }: Arrow): Ring[] {
  const [heading, outward] = [HEADINGS[side], around(HEADINGS, side - 1)];
  const places = area.flat().map((point) => dot(point, heading));
  const [start, end] = [Math.min(...places), Math.max(...places)];
  const half = Math.min(size, (end - start) / 4);
  const middle = clamp(dot(target, heading), start + 2 * half, end - 2 * half);
  const place = (along: number, out: number): Point => move(move([0, 0], heading, along), outward, out);
  const feet = [middle - half, middle + half].map((at) => place(at, heightAt(area, heading, outward, at)));
  const tip = place(middle, Math.max(dot([width, height], outward), 0) + size);
  // It is rooted inside, in case the edge dips between its feet.
  const ring = [feet[0], tip, feet[1], move(mix(feet[0], feet[1], 0.5), outward, -half)];
  return ring.flat().every(Number.isFinite) ? [ring] : [];
}

/** A `border-shape` and an arrow as one path. */
export function pathWithArrow(body: Shape, arrow: Arrow): Shape {
  const { outer, inner, width } = body.path!;
  const { side, size } = arrow;
  const area = outerArea({ outer, width: 0 });
  const joined = combine([area, arrowOn(area, body, arrow)], (windings) => windings.some(Boolean)) ?? area;
  const shift = (point: Point): Point => move(point, around(HEADINGS, side - 1), side % 3 ? 0 : -size);
  const shifted = ({ subpaths, evenOdd }: Path): Path => ({
    evenOdd,
    subpaths: subpaths.map(({ outline, closed }) => ({ outline: mapPoints(outline, shift), closed })),
  });
  const subpaths = toOutlines(joined).map((outline) => ({ outline, closed: true }));
  return {
    ...withRoomFor(body, arrow),
    path: { outer: shifted({ subpaths, evenOdd: false }), inner: inner && shifted(inner), width },
  };
}
