/** `[x, y]` in pixels, y down. */
export type Point = readonly [number, number];

/** A chain of cubic Béziers: its start, then three points for each. One point alone is a sharp corner. */
export type Corner = readonly Point[];

/** A closed shape: its corners, clockwise, each joined to the next by a straight side. A box starts top left. */
export type Outline = readonly Corner[];

/** The calls that a canvas context and a `Path2D` have in common. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

/** A thousandth of a pixel is finer than any screen, and keeps path text short. */
export const round = (value: number): number => Math.round(value * 1000) / 1000;

/** The outline as canvas calls. It does without `walk`, which a box would otherwise have to load. */
export function trace(outline: Outline, sink: PathSink): void {
  outline.forEach((corner, index) => {
    sink[index ? 'lineTo' : 'moveTo'](...corner[0]);
    for (let i = 1; i < corner.length; i += 3)
      sink.bezierCurveTo(...corner[i], ...corner[i + 1], ...corner[i + 2]);
  });
  if (outline.length) sink.closePath();
}

export const mapPoints = (outline: Outline, change: (point: Point) => Point): Outline =>
  outline.map((corner) => corner.map(change));
