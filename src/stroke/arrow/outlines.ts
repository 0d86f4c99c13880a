// The outlines of what an arrow joins. They are measured in the viewport, from the top left of the target's bounding box.
import { lazyBorderShapes } from '../../box/border-shape/load.js';
import type { Drawing } from '../../brush/drawing.js';
import { TRACKS } from '../../brush/marks.js';
import { signedArea } from '../../geometry/crossing.js';
import type { Point } from '../../geometry/outline.js';
import type { BorderPath } from '../../geometry/paths/path.js';
import { boundsOf, centerOf, contourOf, sizeOf } from '../../geometry/routes/contour.js';
import type { Bounds } from '../../geometry/routes/types.js';
import { flatten } from '../../geometry/sample.js';
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { Host } from '../../host/host.js';
import { parsePoints, parseRadius, parseShape } from '../../options/corners.js';
import { absolute } from '../../options/length.js';
import { toFour, words } from '../../options/text.js';
import { ancestryOf, isElement } from '../../page/ancestry.js';
import { boundsOf as boundsOfFrames } from '../plan/plan.js';

type Contour = Point[];

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];
const SQUARE = toFour<Point>([[0, 0]]);

/** The shape that an element has from its CSS alone. */
function shapeFromStyle(css: CSSStyleDeclaration, width: number, height: number, onLoad: () => void): Shape {
  const isShaped = css.getPropertyValue('border-shape').includes('(');
  const path = isShaped && lazyBorderShapes.request(onLoad)?.pathFromStyle(css, width, height);
  if (path) return { width, height, radii: SQUARE, smoothing: 0, path };
  const polygon = css.clipPath.startsWith('polygon(') ? parsePoints(css.clipPath, absolute) : undefined;
  if (polygon) return { width, height, radii: SQUARE, smoothing: 0, points: polygon(width, height) };
  const corners = CORNERS.map((corner) => words(css.getPropertyValue(`border-${corner}-radius`)));
  const text = [0, -1].map((axis) => corners.map((lengths) => lengths.at(axis)).join(' ')).join('/');
  const curvatures = parseShape(css.getPropertyValue('corner-shape') || 'round');
  return { width, height, radii: parseRadius(text)?.(width, height) ?? SQUARE, smoothing: 0, curvatures };
}

/** The outside of each piece of a `border-shape`, moved out by `by`. Holes run the other way. */
const piecesOf = (path: BorderPath, by: number): Contour[] =>
  lazyBorderShapes.value!.outerArea(path, by).filter((ring) => signedArea(ring) > 0);

/** The outside of a frame or a ring, for each line that it goes round. They are measured from the box round those. */
function rimsOf(drawing: Drawing): Contour[] {
  const half = drawing.style.thickness / 2;
  const origin = boundsOfFrames(drawing.frames);
  return drawing.frames.flatMap((given) => {
    const frame = { ...given, x: given.x - origin.x, y: given.y - origin.y };
    if (drawing.mark === 'box') {
      const insets = drawing.offset.map((length, side) => (drawing.sides[side] ? -length - half : 0));
      const rims = frame.rim
        ? piecesOf({ outer: { subpaths: frame.rim.lines, evenOdd: false }, width: 0 }, half)
        : [outlineOf(frame, insets, true).flatMap(flatten)];
      return rims.map((rim) => rim.map(([x, y]): Point => [x + frame.x, y + frame.y]));
    }
    const ring = TRACKS.circle(frame, drawing)[0].spots.map(({ x, y }): Point => [x, y]);
    const bounds = boundsOf(ring);
    const [[x, y], [width, height]] = [centerOf(bounds), sizeOf(bounds)];
    return [
      ring.map(([u, v]): Point => [u + ((u - x) * 2 * half) / width, v + ((v - y) * 2 * half) / height]),
    ];
  });
}

/** How an element's own transforms, and those above it, turn and stretch it. */
function transformOf(element: Element): DOMMatrix {
  const steps = ancestryOf(element)
    .filter(isElement)
    .flatMap((node) => {
      const { rotate, scale, transform } = getComputedStyle(node);
      const turn = /^\S+deg$/.test(rotate) ? `rotate(${rotate})` : 'none';
      const stretch = /^-?\d/.test(scale) ? `scale(${words(scale).slice(0, 2)})` : 'none';
      // That of an element with no box may not be worked out.
      return [transform.startsWith('matrix') ? transform : 'none', stretch, turn];
    });
  return new DOMMatrix(
    steps
      .filter((step) => step !== 'none')
      .reverse()
      .join(' '),
  );
}

/** Takes a point of an element's untransformed box to the viewport. The fit makes up for what no style shows, such as zoom. */
function projectionOf(element: HTMLElement, { width, height }: DOMRect): (point: Point) => Point {
  const { a, b, c, d } = transformOf(element);
  const turned = ([x, y]: Point): Point => [a * x + c * y, b * x + d * y];
  const box = contourOf({ x: 0, y: 0, width: element.offsetWidth, height: element.offsetHeight });
  const bounds: Bounds = boundsOf(box.map(turned));
  const [across, down] = sizeOf(bounds);
  return (point) => {
    const [x, y] = turned(point);
    return [
      (x - bounds.min[0]) * (across ? width / across : 1),
      (y - bounds.min[1]) * (down ? height / down : 1),
    ];
  };
}

/** One box for each line of text. A range has several on a line that holds more than one node. */
export function lineOutlines(target: Element | Range, { x, y }: DOMRect): Contour[] {
  const lines: DOMRect[] = [];
  for (const rect of target.getClientRects()) {
    if (!rect.width || !rect.height) continue;
    const last = lines.at(-1);
    const shared = last ? Math.min(last.bottom, rect.bottom) - Math.max(last.top, rect.top) : 0;
    const isBeside = last && rect.left <= last.right + 1 && last.left <= rect.right + 1;
    if (isBeside && shared > Math.min(last.height, rect.height) / 2)
      lines[lines.length - 1] = DOMRect.fromRect(boundsOfFrames([last, rect]));
    else lines.push(rect);
  }
  return lines.map((line) =>
    contourOf({ x: line.x - x, y: line.y - y, width: line.width, height: line.height }),
  );
}

/** An element's outline, or that of each of its lines. A stroke round it counts, and the widest if there are several. */
export function elementOutlines(element: HTMLElement, rect: DOMRect, onReshape: () => void): Contour[] {
  const parts = Host.of(element).parts;
  const widthOf = (contours: Contour[]): number => sizeOf(boundsOf(contours.flat()))[0];
  const [rims] = parts
    .flatMap((part) => part.surround?.() ?? [])
    .map(rimsOf)
    .filter((contours) => widthOf(contours) >= element.offsetWidth - 1)
    .sort((a, b) => widthOf(b) - widthOf(a));
  if (!rims && element.getClientRects().length > 1) return lineOutlines(element, rect);

  const project = projectionOf(element, rect);
  if (rims) return rims.map((rim) => rim.map(project));
  const { offsetWidth: width, offsetHeight: height } = element;
  const [shape = shapeFromStyle(getComputedStyle(element), width, height, onReshape)] = parts.flatMap(
    (part) => part.shapeAt?.(width, height) ?? [],
  );
  const edges = shape.path ? piecesOf(shape.path, 0) : [outlineOf(shape).flatMap(flatten)];
  return edges.map((edge) => edge.map(project));
}
