// The routes that are one smooth curve.
import type { Point } from '../outline.js';
import { flatten } from '../sample.js';
import { between, clamp, distance, dot, mix, move, unit } from '../vector.js';
import { angleBetween, leftOf, reversed, turned } from './plane.js';
import { aimsOf, facingPorts } from './ports.js';
import type { End, Line, Pair, Port, RouteRequest } from './types.js';

const QUARTER_TURN = Math.PI / 2;
/** How many radians from square a line may meet an outline: on a side that was asked for, and anywhere else. */
const MOST_SLANT = { pinned: 0.55, free: 1.1 };
/** An arc's own bend. A short one is flatter so that its head sits straight, and a long one so that it stays near. */
const usualBend = (length: number): number =>
  0.25 * clamp((length - 20) / 70, 0, 1) * Math.min((320 / length) ** 0.4, 1);

/** The bend of an arc between two ports. Left to itself it bows away from the arcs beside it, or as its sides lead it, or upward. */
export function bendOf(request: RouteRequest, [from, to]: Pair<Port>): number {
  const { bend, lane } = request;
  if (bend !== undefined) return bend;
  const [x, y] = between(from.point, to.point);
  const usual = usualBend(Math.hypot(x, y));
  if (lane && lane.count > 1) return usual * Math.sign(lane.place) * Math.sqrt(2 * Math.abs(lane.place));
  const left = leftOf(unit([x, y]));
  const leanOf = ({ side }: End, { normal }: Port): number =>
    typeof side === 'number' ? dot(normal, left) : 0;
  const lean = leanOf(request.from, from) + leanOf(request.to, to);
  if (Math.abs(lean) > 0.2) return usual * Math.sign(lean);
  // The slack keeps ends that stand one above the other from changing sides over a pixel.
  return x < -0.08 * Math.abs(y) ? -usual : usual;
}

/** The ports of an arc, which lie toward the side that it bows to, and its bend. */
export function arcPorts(request: RouteRequest): [ports: Pair<Port>, bend: number] {
  const direct = facingPorts(request, 0);
  const bend = bendOf(request, direct);
  const showing = Math.min(
    distance(direct[0].point, direct[1].point) / (distance(...aimsOf(request)) || 1),
    1,
  );
  // Where the ends are large beside the gap, the full angle would carry the ports round to their far corners.
  const share = 0.6 * showing + (1 - 0.6 * showing) * bend ** 2;
  return [facingPorts(request, bend * QUARTER_TURN * share), bend];
}

const cubic = ([from, to]: Pair<Port>, handles: readonly Point[]): Line =>
  flatten([from.point, move(from.point, handles[0], 1), move(to.point, handles[1], 1), to.point]);

/** Part of a circle, of which a `bend` of 1 is half. It gives way where it would graze an outline. */
export function arc(request: RouteRequest, ports: Pair<Port>, bend: number): Line {
  const chord = between(ports[0].point, ports[1].point);
  const handles = [request.from, request.to].map(({ side }, i) => {
    const way = unit(i ? reversed(chord) : chord);
    const { normal } = ports[i];
    const most =
      typeof side === 'number' ? MOST_SLANT.pinned + Math.abs(request.bend ?? 0) / 2 : MOST_SLANT.free;
    const wanted = turned(way, bend * QUARTER_TURN * (i ? -1 : 1));
    const heading = turned(normal, clamp(angleBetween(normal, wanted), -most, most));
    // With handles of this length a cubic is a circle's arc.
    const reach = (2 * Math.hypot(...chord)) / (3 * (1 + Math.max(dot(way, heading), 0)));
    return move([0, 0], heading, reach);
  });
  return cubic(ports, handles);
}

/**
 * An S between ports that face each other. It leaves and arrives squarely, unless `bend` swings both its ends.
 * It crosses over at `turn`, or else halfway.
 */
export function sCurve(ports: Pair<Port>, bend = 0, turn = mix(ports[0].point, ports[1].point, 0.5)): Line {
  const handles = ports.map(({ point, normal }) =>
    move([0, 0], turned(normal, bend * MOST_SLANT.free), 1.1 * dot(between(point, turn), normal)),
  );
  return cubic(ports, handles);
}
