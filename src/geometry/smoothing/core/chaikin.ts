import { blend, type Path, type Position } from './position.js';

/** Chaikin's corner cutting: each pass swaps every edge for its ¼ and ¾ points. */
export function chaikinRing(ring: Path, refinements = 3): Path {
  while (refinements--) {
    const cut: Position[] = [];
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      cut.push(blend(from, to, 0.25), blend(from, to, 0.75));
    });
    ring = cut;
  }
  return ring;
}

export function chaikinLine(line: Path, refinements: number): Path {
  while (refinements--) {
    // Cut as a ring, less the closing edge's two points and the two that the ends replace.
    line = [line[0]].concat(chaikinRing(line, 1).slice(1, -3), line.slice(-1));
  }
  return line;
}
