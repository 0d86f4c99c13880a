// From the outlines of an arrow's ends to its figure.
import { MOST_LENGTH } from '../../brush/style.js';
import type { Point } from '../../geometry/outline.js';
import { boundsOf, gapBetween } from '../../geometry/routes/contour.js';
import { isFilled } from '../../geometry/routes/heads.js';
import { arrowLinesOf, type LineOptions } from '../../geometry/routes/lines.js';
import { overhangOf } from '../../geometry/routes/room.js';
import { routeOf } from '../../geometry/routes/route.js';
import type { Line, Pair, Pin, RouteRequest } from '../../geometry/routes/types.js';
import { measure } from '../../geometry/sample.js';
import { between, distance, move } from '../../geometry/vector.js';
import { toFour } from '../../options/text.js';
import type { Figure } from '../sources/source.js';

export interface ArrowRequest extends RouteRequest, LineOptions {
  /** Nobody asked for its thickness. */
  mayThin: boolean;
}

/** Its points are measured from the first point of the outline that the arrow starts at. */
export interface ArrowFigure {
  figure: Figure;
  /** The top left of the figure's frame. */
  corner: Point;
  label?: { center: Point; share: number };
  /** Of the boxes round its lines and its label. */
  corners: Point[];
}

/** Pixels round the lines. Old ink is stretched to a new frame, and a thin frame would stretch it most. */
const MARGIN = 16;
/** Outlines that differ by less than this many pixels give the same ink. */
const SLACK = 0.1;

export const NO_FIGURE: Figure = { frames: [], isInline: false };

/** Of text that wraps, the lines that are nearest each other. A top or a bottom that was asked for is that of them all. */
export function nearestOutlines(choices: Pair<Line[]>, pins: Pair<Pin>): Pair<Line> {
  const [starts, ends] = choices.map((lines, i) =>
    pins[i].side === 0 ? lines.slice(0, 1) : pins[i].side === 2 ? lines.slice(-1) : lines,
  );
  const gapOf = ([from, to]: Pair<Line>): number =>
    Math.hypot(...[0, 1].map((axis) => Math.max(gapBetween(boundsOf(from), boundsOf(to), axis), 0)));
  return starts
    .flatMap((from) => ends.map((to): Pair<Line> => [from, to]))
    .reduce((nearest, pair) => (gapOf(pair) < gapOf(nearest) ? pair : nearest));
}

/** Any thicker ink would make a blot of a short line. It is in half pixels, since each thickness needs its own grain. */
const thickestFor = (line: Line): number => Math.max(Math.round(measure(line).length / 3.5) / 2, 1);

function figureOf(request: ArrowRequest): ArrowFigure | undefined {
  const routed = routeOf(request);
  const thickness = Math.min(request.thickness, request.mayThin ? thickestFor(routed.line) : Infinity);
  const { shaft, heads, label } = arrowLinesOf(routed, { ...request, thickness });
  const { min, max } = boundsOf([...shaft, ...heads].flat());
  if (!(distance(min, max) < MOST_LENGTH)) return;
  const corner: Point = [min[0] - MARGIN, min[1] - MARGIN];
  const [width, height] = between(corner, max).map((length) => Math.ceil(length + MARGIN));
  const inFrame = (line: Line): Line => line.map((point) => between(corner, point));
  const frame = { x: 0, y: 0, width, height, radii: toFour<Point>([[0, 0]]), smoothing: 0 };
  const arrow = {
    shaft: shaft.map(inFrame),
    heads: heads.map(inFrame),
    isFilled: [request.head, request.tail].some(isFilled),
  };
  const labelCorners = label ? [-0.5, 0.5].map((way) => move(label.center, request.label!, way)) : [];
  const figure = { frames: [frame], isInline: false, arrow, thickness };
  return { figure, corner, label, corners: [min, max, ...labelCorners] };
}

const isNear = (a: Line, b: Line): boolean =>
  a.length === b.length && a.every((point, i) => distance(point, b[i]) < SLACK);

const withoutOutlines = (key: string, value: unknown): unknown => (key === 'outline' ? undefined : value);

/** Gives the very same figure while an arrow only slides as a whole, so that no ink is made again. */
export class FigureCache {
  #last?: { request: ArrowRequest; key: string; made?: ArrowFigure };

  /** `seen` is the outline of what can be seen or scrolled to. It matters only to an arrow that would leave that. */
  figureFor(given: ArrowRequest, seen: Line): ArrowFigure | undefined {
    const [origin] = given.from.outline;
    const fromOrigin = (line: Line): Line => line.map((point) => between(origin, point));
    const [from, to] = [given.from, given.to].map((end) => ({ ...end, outline: fromOrigin(end.outline) }));
    const request = { ...given, from, to };
    const usual = this.#usualFigure(request);
    const room = boundsOf([...fromOrigin(seen), ...from.outline, ...to.outline]);
    return usual && overhangOf(usual.corners, room) > 1 ? figureOf({ ...request, room }) : usual;
  }

  #usualFigure(request: ArrowRequest): ArrowFigure | undefined {
    const { from, to } = request;
    const key = JSON.stringify(request, withoutOutlines);
    const last = this.#last;
    if (
      last?.key === key &&
      isNear(last.request.from.outline, from.outline) &&
      isNear(last.request.to.outline, to.outline)
    )
      return last.made;
    this.#last = { request, key, made: figureOf(request) };
    return this.#last.made;
  }
}
