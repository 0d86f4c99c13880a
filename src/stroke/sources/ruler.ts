// The lines of a phrase are known only as boxes on screen. Three points in a known place show how to undo any transform.
import { isVertical } from '../../box/css.js';
import type { Bounds } from '../plan/plan.js';
import { inStrip, stripRound } from './columns.js';

/** How far right of its first point the second is, and how far below it the third, in pixels. */
const SIDE = 100;

/** Puts the points at the top left of a positioned node. */
export function addRuler(node: HTMLElement): void {
  if (node.querySelector('i')) return;
  for (const place of ['0;top:0', `${SIDE}px;top:0`, `0;top:${SIDE}px`])
    node.appendChild(node.ownerDocument.createElement('i')).style.cssText = `position:absolute;left:${place}`;
}

const pointsOf = (node: Element): DOMRect[] =>
  [...node.querySelectorAll('i')].map((point) => point.getBoundingClientRect());

/** Takes the viewport's points to those of a node that has a ruler. There is none if the node is hidden or flattened. */
export function viewportToNode(node: Element): DOMMatrix | undefined {
  const [origin, ...others] = pointsOf(node);
  const axes = others.flatMap(({ x, y }) => [(x - origin.x) / SIDE, (y - origin.y) / SIDE]);
  const inverse = new DOMMatrix([...axes, origin.x, origin.y]).inverse();
  return Number.isFinite(inverse.a) ? inverse : undefined;
}

/**
 * The element's lines, from the top left of a node that has a ruler. There are none under a transform that cannot be
 * undone. `onScreen` has their boxes.
 */
export function linesOf(element: Element, node: Element, onScreen = [...element.getClientRects()]): Bounds[] {
  const [origin, right, below] = pointsOf(node);
  const strip = stripRound(element);
  // In a strip, a point that lies outside its column is reported in the wrong place.
  const [a, b, c, d] = strip
    ? [1, 0, 0, 1]
    : [right, below].flatMap(({ x, y }) => [(x - origin.x) / SIDE, (y - origin.y) / SIDE]);
  const [A, B, C, D] = [a, b, c, d].map(Math.abs);
  const area = a * d - b * c;
  // The middle of each, with the transform undone, and the size of its bounds.
  const rects = onScreen.map(({ x, y, width, height }) => {
    const [dx, dy] = [x + width / 2 - origin.x, y + height / 2 - origin.y];
    return [(d * dx - c * dy) / area, (a * dy - b * dx) / area, width, height];
  });
  const spread = A * D - B * C;

  function sizeOf([, , width, height]: number[]): number[] {
    if (Math.abs(spread) > Math.abs(area) / 20)
      return [(D * width - C * height) / spread, (A * height - B * width) / spread];
    // Turned by 45°, boxes of every proportion have square bounds. The lines are all as deep, though.
    const { offsetWidth, offsetHeight } = element as HTMLElement;
    const axis = isVertical(getComputedStyle(element).writingMode) ? 0 : 1;
    const depth = (axis ? offsetHeight : offsetWidth) - Math.abs(rects.at(-1)![axis] - rects[0][axis]);
    return axis ? [(width - C * depth) / A, depth] : [depth, (width - A * depth) / C];
  }

  const lines: Bounds[] = [];
  for (const rect of rects) {
    const [across, down] = sizeOf(rect);
    const [x, y, width, height] = [rect[0] - across / 2, rect[1] - down / 2, across, down].map((length) =>
      Math.round(length + 0.01),
    );
    if (!(width > 0 && height > 0 && isFinite(x * y))) continue;
    // Text that changes direction has several boxes on one line.
    const last = lines.at(-1);
    if (last?.y === y && last.height === height && x <= last.x + last.width + 1 && last.x <= x + width + 1)
      Object.assign(last, { x: Math.min(last.x, x), width: last.width + width });
    else lines.push({ x, y, width, height });
  }
  return strip ? inStrip(strip, lines, origin.x) : lines;
}
