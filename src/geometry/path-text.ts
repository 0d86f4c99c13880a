// An outline as text. A box that paints itself needs none of this.
import { type Outline, type Point, round } from './outline.js';

export type Command = 'M' | 'L' | 'C' | 'Z';

/** Visits the outline's drawing commands in order. */
export function walk(outline: Outline, visit: (command: Command, ...points: Point[]) => void): void {
  outline.forEach((corner, index) => {
    visit(index ? 'L' : 'M', corner[0]);
    for (let i = 1; i < corner.length; i += 3) visit('C', corner[i], corner[i + 1], corner[i + 2]);
  });
  if (outline.length) visit('Z');
}

/** The outline as SVG path data. */
export function toPathData(outline: Outline): string {
  let data = '';
  walk(outline, (command, ...points) => (data += command + points.flat().map(round).join(' ')));
  return data;
}
