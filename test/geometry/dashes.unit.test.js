import { expect, it } from 'vitest';
import { dashes } from '../../src/geometry/dashes.ts';
import { between, forAll, ringOf, winding } from './outlines.js';

const SQUARE = [[[0, 0]], [[100, 0]], [[100, 100]], [[0, 100]]];

/** The point `along` the square, moved `out` from it. */
function beside(along, out) {
  const at = along % 100;
  return [
    [at, -out],
    [100 + out, at],
    [100 - at, 100 + out],
    [-out, 100 - at],
  ][Math.floor(along / 100)];
}

it('covers the full width of each dash, and the mitre of each corner that one turns', () => {
  forAll(between(5, 150), between(1, 20), (dash, gap) => {
    const marks = dashes(SQUARE, 8, { lengths: [dash, gap], close: 'all' }).filter((mark) => mark.length);
    const period = 400 / marks.length;
    marks.forEach((mark, i) => {
      const [from, to] = [i * period, (i + dash / (dash + gap)) * period];
      const covers = (point) => expect(winding(ringOf(mark), point)).not.toBe(0);
      for (let along = from + 0.1; along < to; along += 3)
        [-3.9, 3.9].forEach((out) => covers(beside(along, out)));
      SQUARE.forEach(([corner], j) => {
        if (100 * j > from && 100 * j < to) covers(corner.map((at) => (at ? at + 3.9 : -3.9)));
      });
    });
  });
});
