import { blend, type Path, type Position } from './position.js';

/** How many equal pieces an edge is cut into. */
export type Pieces = (from: Position, to: Position) => number;

/** The start of every piece of every edge, so all of the denser line but its last point. */
export function cutEdges(line: Path, pieces: Pieces): Position[] {
  const starts: Position[] = [];
  for (let i = 1; i < line.length; i++) {
    const count = pieces(line[i - 1], line[i]);
    for (let piece = 0; piece < count; piece++) starts.push(blend(line[i - 1], line[i], piece / count));
  }
  return starts;
}
