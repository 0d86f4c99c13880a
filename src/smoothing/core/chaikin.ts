import { blend, type Path, type Position } from './position.js';

/** Takes a path's points in order. `isEnd` marks the ends of a line, which stay where they are. */
type Sink = (point: Position, isEnd?: boolean) => void;

/** One pass of Chaikin's corner cutting, which swaps every edge for its ¼ and ¾ points. */
function cutInto(next: Sink): Sink {
  let from: Position | undefined;
  let wasEnd: boolean | undefined;
  return (to, isEnd) => {
    if (from) {
      next(wasEnd ? from : blend(from, to, 0.25), wasEnd);
      next(isEnd ? to : blend(from, to, 0.75), isEnd);
    }
    from = to;
    wasEnd = isEnd;
  };
}

/** The passes are chained, so that only the last one's points are ever held. */
function cutCorners(path: Path, refinements: number, keepEnds?: boolean): Position[] {
  const cut: Position[] = [];
  let sink: Sink = (point) => cut.push(point);
  while (refinements--) sink = cutInto(sink);
  path.forEach((point, i) => sink(point, keepEnds && i % (path.length - 1) === 0));
  return cut;
}

/** Two points of overlap carry every pass across the join. */
export const chaikinRing = (ring: Path, refinements = 3): Path =>
  cutCorners(ring.concat(ring.slice(0, 2)), refinements).slice(0, -2);

export const chaikinLine = (line: Path, refinements: number): Path => cutCorners(line, refinements, true);
