// The line of an arrow, for any two ends.
import { signedArea } from '../crossing.js';
import { measure } from '../sample.js';
import { between, distance, dot, unit } from '../vector.js';
import { arc, arcPorts, bendOf, sCurve } from './bows.js';
import { boundsOf, clearanceOf, gapBetween, keepsOff } from './contour.js';
import { curled } from './curl.js';
import { findWay, roundTurns, sweepTurns } from './elbow.js';
import { headSizeInLane, inOuterLanes } from './lanes.js';
import { facingPorts, nestedPorts, SHORTEST } from './ports.js';
import { overhangOf } from './room.js';
import { routeToItself, squareRoute } from './sides.js';
import type { Bounds, Routed, End, Line, Pair, Port, Route, RouteRequest } from './types.js';

/** Where along the line a curl and a label lie, when it has both. */
const BESIDE_LABEL = { curl: 0.25, label: 0.62 };

/** A way round that is shorter than this many heads is tight. */
const TIGHT_HEADS = 12;
/** In pixels. No line across a narrower one could be made out. */
const NARROWEST_GAP = 8;

const turnRadius = ({ headSize }: RouteRequest): number => Math.max(12, 0.8 * headSize);

/** Whether a line is long enough to read, and keeps off both ends. */
function isClear(line: Line, { from, to, distance: gap }: RouteRequest): boolean {
  if (measure(line).length < SHORTEST) return false;
  return [from, to].every(({ side, outline }, i) => {
    if (side === 'center') return true;
    const farPort = line.at(i ? 0 : -1)!;
    return clearanceOf(outline, farPort) >= gap && keepsOff(line, outline, gap / 2);
  });
}

/** The way with turns as wide as can be without cutting the corner off either end. */
function swept(corners: Line, { from, to, distance: gap }: RouteRequest): Line {
  for (const most of [Infinity, 60, 36, 22]) {
    const line = sweepTurns(corners, most);
    const isOff = ({ side, outline }: End): boolean => side === 'center' || keepsOff(line, outline, gap / 2);
    if (isOff(from) && isOff(to)) return line;
  }
  return sweepTurns(corners, 12);
}

/** A side that is turned further than this from the other end, as a cosine, cannot start an arc. */
const MOST_TURNED_AWAY = -0.5;

function arcBetween(request: RouteRequest): Line | undefined {
  const [ports, bend] = arcPorts(request);
  const isTurnedAway = ports.some(
    ({ point, normal }, i) => dot(normal, unit(between(point, ports[1 - i].point))) < MOST_TURNED_AWAY,
  );
  const line = arc(request, ports, bend);
  return isClear(line, request) && !isTurnedAway ? line : undefined;
}

/** Each route between two ends that lie apart. There may be none if they are close, or their sides are turned away. */
const BETWEEN: Record<Route, (request: RouteRequest) => Line | undefined> = {
  arc: arcBetween,
  loop: arcBetween,
  straight(request) {
    const line = facingPorts(request, 0).map(({ point }) => point);
    const isPinned = request.from.side !== undefined || request.to.side !== undefined;
    const serves = isPinned ? measure(line).length >= SHORTEST : isClear(line, request);
    return serves ? line : undefined;
  },
  curve(request) {
    const { ports, corners, isDirect } = squareRoute(request);
    const line = isDirect
      ? sCurve(ports, request.bend, corners.length > 2 ? corners[1] : undefined)
      : undefined;
    return line && isClear(line, request) ? line : swept(corners, request);
  },
  elbow: (request) => roundTurns(squareRoute(request).corners, turnRadius(request)),
};

/** Arrows between one pair all go directly, or all go round. */
function lineBetween(request: RouteRequest): Line | undefined {
  const lineOf = BETWEEN[request.route];
  const isAlone = (request.lane?.count ?? 1) === 1;
  return isAlone || inOuterLanes(request).every(lineOf) ? lineOf(request) : undefined;
}

const arcWithin = (request: RouteRequest, ports: Pair<Port>): Line =>
  arc(request, ports, bendOf(request, ports));

/** Each route between an end and a wall of the end that it lies in. */
const WITHIN: Record<Route, (request: RouteRequest, ports: Pair<Port>) => Line> = {
  arc: arcWithin,
  loop: arcWithin,
  straight: (_, ports) => ports.map(({ point }) => point),
  curve: ({ bend }, ports) => sCurve(ports, bend),
  elbow(request, ports) {
    const { headSize } = request;
    const { corners } = findWay(ports, {
      boxes: [undefined, undefined],
      margin: 2 * headSize,
      stub: headSize,
    });
    return roundTurns(corners, turnRadius(request));
  },
};

/** A curl lies best inside its line's bow, where the pen only has to turn more tightly. */
function withCurl(routed: Routed, request: RouteRequest): Routed {
  const { line, obstacles } = routed;
  const { headSize, hasLabel, lane } = request;
  // Only the outermost lanes have room.
  if (lane && Math.abs(lane.place) < (lane.count - 1) / 2) return routed;
  const bow = signedArea(line) < 0 ? -1 : 1;
  for (const side of lane?.place ? [Math.sign(lane.place)] : [-bow, bow]) {
    const flourish = curled(line, hasLabel ? BESIDE_LABEL.curl : 0.5, side, headSize);
    if (!flourish || (obstacles.length && !isClear(flourish, request))) continue;
    const share = measure(line).length / measure(flourish).length;
    return { ...routed, line: flourish, middle: hasLabel ? 1 - (1 - BESIDE_LABEL.label) * share : 0.5 };
  }
  return routed;
}

function toRouted(line: Line, obstacles: Bounds[], request: RouteRequest): Routed {
  const { length } = measure(line);
  const isTight = length > 1.3 * distance(line[0], line.at(-1)!) && length < TIGHT_HEADS * request.headSize;
  return { line, middle: 0.5, headSize: headSizeInLane(request), isTight, obstacles };
}

function usualRoute(request: RouteRequest): Routed {
  const { from, to, route } = request;
  const boxes = [boundsOf(from.outline), boundsOf(to.outline)] as const;
  if (distance(boxes[0].min, boxes[1].min) < 1 && distance(boxes[0].max, boxes[1].max) < 1) {
    const { corners } = routeToItself(request);
    const line = route === 'elbow' ? roundTurns(corners, turnRadius(request)) : swept(corners, request);
    return toRouted(line, [...boxes], request);
  }
  const nested = nestedPorts(request);
  const line = nested ? WITHIN[route](request, nested) : lineBetween(request);
  if (!line) return toRouted(swept(squareRoute(request).corners, request), [...boxes], request);
  const routed = toRouted(line, nested ? [] : [...boxes], request);
  return route === 'loop' ? withCurl(routed, request) : routed;
}

/** A short line right across a gap that has no room for the usual distance at each end. */
function squeezedRoute(request: RouteRequest): Routed | undefined {
  const { from, to } = request;
  const [a, b] = [boundsOf(from.outline), boundsOf(to.outline)];
  const gap = Math.max(gapBetween(a, b, 0), gapBetween(a, b, 1));
  const isPinned = from.side !== undefined || to.side !== undefined;
  if (isPinned || gap < NARROWEST_GAP || gap > 2 * (request.distance + SHORTEST)) return;
  const line = facingPorts({ ...request, distance: gap / 16 }, 0).map(({ point }) => point);
  // A label that kept off both ends would be far away.
  return toRouted(line, [], request);
}

export function routeOf(request: RouteRequest): Routed {
  const usual = usualRoute(request);
  const isCutOff = ({ line }: Routed): boolean => overhangOf(line, request.room) > 1;
  if (!isCutOff(usual)) return usual;
  const flat = request.bend === undefined ? usualRoute({ ...request, bend: 0 }) : usual;
  return isCutOff(flat) ? (squeezedRoute(request) ?? usual) : flat;
}
