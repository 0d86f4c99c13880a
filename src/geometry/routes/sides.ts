// Chooses the sides by which a way leaves and arrives.
import { signedArea } from '../crossing.js';
import type { Point } from '../outline.js';
import { between, clamp, cross, distance, dot, move } from '../vector.js';
import { boundsOf, centerOf, sizeOf } from './contour.js';
import { findWay, shiftInnerLegs, type Obstacles, type Way } from './elbow.js';
import { facingSides, inOuterLanes, laneOffset } from './lanes.js';
import { leftOf, OUTWARD } from './plane.js';
import { aimsOf, portsOnSides, SHORTEST } from './ports.js';
import type { Bounds, End, Line, Pair, Port, RouteRequest } from './types.js';

export interface SquareRoute {
  ports: Pair<Port>;
  corners: Line;
  /** The ports face each other, and it goes round nothing. */
  isDirect: boolean;
}

/** Pixels added to the cost of each side, so that of equal ways the one above or to the right is taken. */
const SIDE_COST = [0, 1, 3, 2];
/** Pixels taken off the cost of a way that lies to the side that `bend` asks for. */
const BEND_REWARD = 200;
/** Pixels added where lanes would turn differently, and so cross. */
const UNLIKE_LANES_COST = 1000;
/** A way round leaves a large box this many pixels from the corner that is nearest the other end. */
const FROM_CORNER = 34;

/** The sides either side of the corner that each loop on one end takes. */
const LOOP_CORNERS = [
  [0, 1],
  [3, 0],
  [1, 2],
  [2, 3],
];

const stubOf = ({ headSize }: RouteRequest): number => headSize + 3;

/** How far beyond a port a way round runs. */
const swingOf = ({ headSize, bend = 0 }: RouteRequest): number =>
  Math.max(22, 1.7 * headSize) * (1 + Math.abs(bend));

function obstaclesOf(request: RouteRequest): Obstacles {
  const { from, to } = request;
  const boxOf = ({ side, outline }: End): Bounds | undefined =>
    side === 'center' ? undefined : boundsOf(outline);
  const outermost = laneOffset(inOuterLanes(request)[0], Infinity);
  return {
    boxes: [boxOf(from), boxOf(to)],
    margin: request.distance + swingOf(request) + outermost,
    stub: stubOf(request),
    room: request.room,
  };
}

function nearCorner(own: Bounds, target: Point, reach: number): Point {
  const [x, y] = sizeOf(own).map((size, axis) => {
    const inset = Math.min(size / 2, reach);
    return clamp(target[axis], own.min[axis] + inset, own.max[axis] - inset);
  });
  return [x, y];
}

function isDirect([from, to]: Pair<Port>, { corners }: Way): boolean {
  const isAhead = dot(between(from.point, to.point), from.normal) >= SHORTEST;
  return isAhead && dot(from.normal, to.normal) < 0 && corners.length <= 4;
}

/** The way between two sides, in the arrow's lane. `bend` slides the middle leg of a direct one. */
function routeOnSides(request: RouteRequest, sides: Pair<number>, aims: Pair<Point>): SquareRoute {
  const ports = portsOnSides(request, sides, aims);
  const way = findWay(ports, obstaclesOf(request));
  const direct = isDirect(ports, way);
  const [middle] = portsOnSides({ ...request, lane: undefined }, sides, aims);
  let offset = cross(between(middle.point, ports[0].point), middle.normal);
  if (direct) {
    const ahead = dot(between(ports[0].point, ports[1].point), ports[0].normal);
    const slack = Math.max(ahead / 2 - stubOf(request), ahead / 4);
    offset = clamp(offset + (request.bend ?? 0) * slack, -slack, slack);
  }
  return { ports, corners: shiftInnerLegs(way.corners, offset), isDirect: direct };
}

interface Trial {
  sides: Pair<number>;
  aims: Pair<Point>;
  cost: number;
  /** It is direct, and has room. */
  isPlain: boolean;
}

function tryOut(request: RouteRequest, sides: Pair<number>, aims: Pair<Point>): Trial {
  const trial = { sides, aims, cost: SIDE_COST[sides[0]] + SIDE_COST[sides[1]], isPlain: true };
  const obstacles = obstaclesOf(request);
  const lanes = inOuterLanes(request);
  const cornerCounts = new Set<number>();
  for (const inLane of lanes) {
    const ports = portsOnSides(inLane, sides, aims);
    const way = findWay(ports, obstacles);
    const direct = isDirect(ports, way);
    const leaning = direct ? 0 : Math.sign(signedArea(way.corners)) * Math.sign(request.bend ?? 0);
    const isStub = way.corners.length === 2 && !direct;
    trial.cost += isStub ? Infinity : (way.cost - leaning * BEND_REWARD) / lanes.length;
    trial.isPlain &&= direct && way.isSound;
    cornerCounts.add(way.corners.length);
  }
  if (cornerCounts.size > 1) trial.cost += UNLIKE_LANES_COST;
  return trial;
}

/** The best way between two different ends. It takes the sides that face each other if there is room between them. */
export function squareRoute(request: RouteRequest): SquareRoute {
  const { from, to } = request;
  const [fromSides, toSides] = [from, to].map(({ side }) =>
    typeof side === 'number' ? [side] : [0, 1, 2, 3],
  );
  const facing = facingSides(from, to);
  const facingAims = aimsOf(request);
  const mayFace = fromSides.includes(facing[0]) && toSides.includes(facing[1]);
  if (mayFace && tryOut(request, facing, facingAims).isPlain)
    return routeOnSides(request, facing, facingAims);

  const [a, b] = [boundsOf(from.outline), boundsOf(to.outline)];
  const centers = [centerOf(a), centerOf(b)] as const;
  const near = [nearCorner(a, centers[1], FROM_CORNER), nearCorner(b, centers[0], FROM_CORNER)] as const;
  const trials = fromSides.flatMap((first) =>
    toSides.flatMap((second) => {
      const choices = Math.abs(first - second) === 2 ? [facingAims] : [near, centers];
      return choices.map((aims) => tryOut(request, [first, second], aims));
    }),
  );
  const { sides, aims } = trials.reduce((best, trial) => (trial.cost < best.cost ? trial : best));
  return routeOnSides(request, sides, aims);
}

/** The way from an end back to itself: round a corner, or out from one side and back. Each lane has its own corner. */
export function routeToItself(request: RouteRequest): SquareRoute {
  const { from, to, bend = 0, lane = { place: 0, count: 1 } } = request;
  const bounds = boundsOf(from.outline);
  const index = (lane.count - 1) / 2 - lane.place;
  const [first, second] = [from.side, to.side].map((side) => (typeof side === 'number' ? side : undefined));
  const isFree = first === undefined && second === undefined;
  const corner = LOOP_CORNERS[index % 4];
  const sides: Pair<number> = isFree
    ? [corner[bend < 0 ? 1 : 0], corner[bend < 0 ? 0 : 1]]
    : [first ?? second!, second ?? first!];
  const ring = isFree ? Math.floor(index / 4) : index;
  const headSize = request.headSize + 8 * ring;
  const reach = 0.8 * swingOf({ ...request, headSize });

  const unpinned = ({ outline, share }: End): End => ({ outline, share });
  const alone = { ...request, from: unpinned(from), to: unpinned(to), lane: undefined, headSize };
  const center = centerOf(bounds);
  if (sides[0] === sides[1]) {
    const along = leftOf(OUTWARD[sides[0]]);
    return routeOnSides(alone, sides, [move(center, along, reach), move(center, along, -reach)]);
  }

  const vertex = move(move(center, OUTWARD[sides[0]], 1e9), OUTWARD[sides[1]], 1e9);
  // Where the corner is rounded or cut off, the ports move away from it until they are as far apart as on a square one.
  for (let inset = reach; ; inset *= 1.15) {
    const aim = nearCorner(bounds, vertex, inset);
    const route = routeOnSides(alone, sides, [aim, aim]);
    const isApart = distance(route.ports[0].point, route.ports[1].point) >= 1.3 * reach;
    if ((isApart && route.corners.length > 3) || inset > Math.max(...sizeOf(bounds))) return route;
  }
}
