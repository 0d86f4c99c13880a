import { measure } from '../sample.js';
import { distance } from '../vector.js';
import type { Line } from './types.js';

/** The part of a line from `start` to `end` pixels along it. */
export function slice(line: Line, start: number, end: number): Line {
  const { at } = measure(line);
  let along = 0;
  const inner = line.filter((point, i) => {
    if (i) along += distance(line[i - 1], point);
    return along > start + 1e-6 && along < end - 1e-6;
  });
  return [at(start).point, ...inner, at(end).point];
}
