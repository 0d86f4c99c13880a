/** A point in any number of dimensions. */
export type Position = readonly number[];

/** A line or a ring. A ring does not repeat its first point. */
export type Path = readonly Position[];

export const blend = (from: Position, to: Position, share: number): Position =>
  from.map((value, column) => value + (to[column] - value) * share);

export const separation = (from: Position, to: Position): number =>
  Math.sqrt(from.reduce((sum, value, column) => sum + (to[column] - value) ** 2, 0));

/** The line that goes once round a ring and back to its start. */
export const roundTrip = (ring: Path): Path => [...ring, ring[0]];

/** How far along the line each of its points is. */
export function distancesAlong(line: Path): Float64Array {
  const reached = new Float64Array(line.length);
  for (let i = 1; i < line.length; i++) reached[i] = reached[i - 1] + separation(line[i - 1], line[i]);
  return reached;
}
