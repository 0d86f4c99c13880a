import type { Point } from './outline.js';
import { around, between, cross, dot, mix } from './vector.js';

/**
 * The part of `polygon` to the right of `blade`, a polyline that reaches past it at both ends and never
 * doubles back along `heading`. Separate pieces come joined by edges of no area.
 */
export function cut(polygon: readonly Point[], blade: readonly Point[], heading: Point): Point[] {
  const progress = blade.map((point) => dot(point, heading));
  const depth = (point: Point): number => {
    const next = progress.findIndex((reached) => reached > dot(point, heading));
    const i = next < 0 ? blade.length - 1 : Math.max(next, 1);
    return cross(between(blade[i - 1], blade[i]), between(blade[i - 1], point));
  };

  // Split each edge where it crosses the blade, and keep the pieces whose middle is on the right.
  const kept = polygon
    .flatMap((from, i) => {
      const to = around(polygon, i + 1);
      const edge = between(from, to);
      const shares = blade.slice(1).flatMap((end, j) => {
        const [step, offset] = [between(blade[j], end), between(from, blade[j])];
        const [share, onBlade] = [step, edge].map((vector) => cross(offset, vector) / cross(edge, step));
        return share > 0 && share < 1 && onBlade > -1e-9 && onBlade < 1 + 1e-9 ? [share] : [];
      });
      const stops = [0, ...shares.sort((a, b) => a - b), 1].map((share) => mix(from, to, share));
      return stops.slice(1).map((end, j) => [stops[j], end]);
    })
    .filter(([from, to]) => depth(mix(from, to, 0.5)) > -1e-7);

  // Where one piece does not lead to the next, follow the blade.
  return kept.flatMap(([from, to], i) => {
    const [next] = around(kept, i + 1);
    const [left, rejoined] = [dot(to, heading), dot(next, heading)];
    if (Math.hypot(...between(to, next)) < 1e-7) return [from];
    const detour = blade.filter((_, j) => (progress[j] - left) * (progress[j] - rejoined) < 0);
    return [from, to, ...(left < rejoined ? detour : detour.reverse())];
  });
}
