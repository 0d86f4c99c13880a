// Keeps apart the arrows that join the same two ends.
import { clamp } from '../vector.js';
import { boundsOf, centerOf, gapBetween, sizeOf } from './contour.js';
import type { End, Lane, Pair, Pin, RouteRequest } from './types.js';

/** Pixels between lanes: enough for a line of small text where there is room, and enough to tell them apart where not. */
const LANE_WIDTH = { least: 5, usual: 22 };

/** One of the arrows between two ends, as seen from the first of them. */
export interface Traveller {
  /** Its pins on the first end and on the second. */
  pins: Pair<Pin>;
  /** It runs from the second end to the first. */
  isReturning: boolean;
  bend?: number;
}

/** The sides that two ends turn to each other. */
export function facingSides(from: End, to: End): Pair<number> {
  const [a, b] = [boundsOf(from.outline), boundsOf(to.outline)];
  const axis = gapBetween(a, b, 0) >= gapBetween(a, b, 1) ? 0 : 1;
  const isForward = centerOf(b)[axis] >= centerOf(a)[axis];
  const side = axis ? (isForward ? 2 : 0) : isForward ? 1 : 3;
  return [side, (side + 2) % 4];
}

/** The lane of `own`, which is one of `all`. Only arrows that use the same sides make way for each other. */
export function laneOf(own: Traveller, all: readonly Traveller[], ends: Pair<End>): Lane {
  const facing = facingSides(...ends);
  const keyOf = ({ pins }: Traveller): string =>
    pins.map(({ side, share = 0.5 }, i) => [side ?? facing[i], share]).join();
  const leaning = ({ bend = 0, isReturning }: Traveller): number => (isReturning ? -bend : bend);
  const sharing = all.filter((other) => keyOf(other) === keyOf(own)).sort((a, b) => leaning(b) - leaning(a));
  const place = (sharing.length - 1) / 2 - sharing.indexOf(own);
  return { place: own.isReturning ? -place : place, count: sharing.length };
}

/** The request as the outermost lanes would make it. What suits both suits every lane, and all lanes agree on it. */
export function inOuterLanes(request: RouteRequest): RouteRequest[] {
  const { count = 1 } = request.lane ?? {};
  const places = count > 1 ? [(count - 1) / 2, (1 - count) / 2] : [0];
  return places.map((place) => ({ ...request, lane: { place, count } }));
}

function laneWidth({ lane, headSize }: RouteRequest, room: number): number {
  return clamp(room / (lane?.count ?? 1), LANE_WIDTH.least, Math.max(LANE_WIDTH.usual, 1.3 * headSize));
}

/** The head's size, made smaller where lanes are crowded. */
export function headSizeInLane(request: RouteRequest): number {
  const { from, to, lane, headSize } = request;
  if (!lane || lane.count < 2) return headSize;
  const room = Math.min(...[from, to].flatMap(({ outline }) => sizeOf(boundsOf(outline))));
  return clamp(0.75 * laneWidth(request, room), 0.65 * headSize, headSize);
}

/** How many pixels to the left of the middle an arrow's lane lies, where all lanes must fit in `room`. */
export const laneOffset = (request: RouteRequest, room: number): number =>
  (request.lane?.place ?? 0) * laneWidth(request, room);
