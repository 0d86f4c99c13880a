// The lines of a phrase are known only as boxes on screen. Three points in a known place show how to undo any transform.
import { inStrip, stripRound } from './columns.js';

export interface Line {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** How far right of its first point the second is, and how far below it the third, in pixels. */
const SIDE = 100;

/** Puts the points at the top left of a positioned node. */
export function addRuler(node: HTMLElement): void {
  if (node.querySelector('i')) return;
  for (const place of ['0;top:0', `${SIDE}px;top:0`, `0;top:${SIDE}px`])
    node.appendChild(node.ownerDocument.createElement('i')).style.cssText =
      `all:initial;position:absolute;left:${place}`;
}

/** The element's lines, from the top left of a node that has a ruler. There are none under a transform that cannot be undone. */
export function linesOf(element: Element, node: Element): Line[] {
  const [origin, right, below] = [...node.querySelectorAll('i')].map((point) =>
    point.getBoundingClientRect(),
  );
  const strip = stripRound(element);
  // In a strip, a point that lies outside its column is reported in the wrong place.
  const [a, b, c, d] = strip
    ? [1, 0, 0, 1]
    : [right, below].flatMap(({ x, y }) => [(x - origin.x) / SIDE, (y - origin.y) / SIDE]);
  const [A, B, C, D] = [a, b, c, d].map(Math.abs);
  const area = a * d - b * c;
  // Turned by 45°, boxes of every proportion have square bounds.
  const spread = A * D - B * C;
  if (!(Math.abs(spread) > Math.abs(area) / 20)) return [];

  const lines: Line[] = [];
  for (const rect of element.getClientRects()) {
    const [dx, dy] = [rect.x + rect.width / 2 - origin.x, rect.y + rect.height / 2 - origin.y];
    const across = (D * rect.width - C * rect.height) / spread;
    const down = (A * rect.height - B * rect.width) / spread;
    const [x, y, width, height] = [
      (d * dx - c * dy) / area - across / 2,
      (a * dy - b * dx) / area - down / 2,
      across,
      down,
    ].map((length) => Math.round(length + 0.01));
    if (!(width > 0 && height > 0 && isFinite(x * y))) continue;
    // Text that changes direction has several boxes on one line.
    const last = lines.at(-1);
    if (last?.y === y && last.height === height && x <= last.x + last.width + 1 && last.x <= x + width + 1)
      Object.assign(last, { x: Math.min(last.x, x), width: last.width + width });
    else lines.push({ x, y, width, height });
  }
  return strip ? inStrip(strip, lines, origin.x) : lines;
}
