import type { Point } from '../outline.js';
import { around, between, cross, distance, dot, move, unit } from '../vector.js';
import type { Path } from './path.js';
import { Pen } from './pen.js';
import { withoutRepeats } from './polylines.js';

function closedPath(pen: Pen): Path {
  pen.close();
  return { subpaths: pen.subpaths, evenOdd: false };
}

export function ellipsePath([x, y]: Point, radii: Point): Path {
  const pen = new Pen();
  pen.moveTo([x - radii[0], y]);
  for (const side of [1, -1])
    pen.arcTo({ radii, rotation: 0, isLarge: false, isClockwise: true }, [x + side * radii[0], y]);
  return closedPath(pen);
}

/** As CSS `polygon()` rounds its vertices: each arc takes at most half of the sides beside it. */
export function polygonPath(points: Point[], radius: number): Path {
  const pen = new Pen();
  withoutRepeats(points, true).forEach((point, i, vertices) => {
    const [before, after] = [around(vertices, i - 1), around(vertices, i + 1)];
    const [arriving, leaving] = [unit(between(before, point)), unit(between(point, after))];
    const turn = Math.atan2(cross(arriving, leaving), dot(arriving, leaving));
    const tangent = Math.abs(Math.tan(turn / 2));
    const reach = Math.min(radius * tangent, distance(before, point) / 2, distance(point, after) / 2);
    pen[i ? 'lineTo' : 'moveTo'](move(point, arriving, -reach));
    const radii: Point = [reach / tangent, reach / tangent];
    if (reach)
      pen.arcTo({ radii, rotation: 0, isLarge: false, isClockwise: turn > 0 }, move(point, leaving, reach));
  });
  return closedPath(pen);
}
