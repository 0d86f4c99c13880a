import { alongSides, type Insets, vertices } from '../../geometry/box.js';
import type { Outline, Point } from '../../geometry/outline.js';
import { cornersApart } from '../../geometry/overlap.js';
import type { Shape } from '../../geometry/shape.js';
import { around, move } from '../../geometry/vector.js';
import { BLEED, even } from './part.js';

/**
 * The part of the box that belongs to each side of a border that starts `start` pixels inside the edge. A mitre ends
 * once it has crossed its own corner, or a wide side would take the corners opposite too.
 */
export function wedges(shape: Shape, widths: Insets, start: number): Outline[] {
  const { body = shape, outsets = even(0) } = shape;
  const [width, height] = [body.width - 2 * start, body.height - 2 * start];
  const deepest = Math.min(width / (widths[1] + widths[3]), height / (widths[0] + widths[2]));
  const past = Math.max(...widths.map((width, side) => width && outsets[side] / width));
  const spare = BLEED + Math.abs(start);
  const mitres = cornersApart(body).map(({ reach, smoothing, curvature = 1 }, i) => {
    const inward = (by: Point, times = 1): Point[] => [
      vertices(
        shape,
        outsets.map((inset, side) => inset + start + by[1 - (side % 2)] * times),
      )[i],
    ];
    const mitre: Point = [widths[i % 3 ? 1 : 3], widths[i & 2]];
    const [across, down] = mitre;
    const [x, y] = alongSides(move([spare, spare], reach, 1 + smoothing), i);
    // The corner's border keeps within a rectangle that reaches this far, and a convex one outside its diagonal too.
    const far: Point = [Math.max(x + down, across + spare), Math.max(y + across, down + spare)];
    const isConcave = curvature < 0 && !body.points;
    const crossed = isConcave
      ? 1 / (Math.max(across / far[0], down / far[1]) || 1)
      : 1 + 1 / (across / (far[0] - across) + down / (far[1] - down) || 1);
    const inner = inward(mitre, body.points ? deepest : crossed);
    return [inward(mitre, -BLEED - past), inner, isConcave ? inward(far) : inner];
  });
  return mitres.map((mitre, i) => [...mitre.toReversed(), ...around(mitres, i + 1)]);
}
