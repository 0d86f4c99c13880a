// The edge of a wet mask, as opacities.
import { expect, it } from 'vitest';
import { maskCourseOf } from '../../src/brush/mask/course.ts';
import { planeOf } from '../../src/brush/raster/plane.ts';
import { brushes } from '../../src/brush/registry.ts';
import { toStyle } from '../../src/brush/style.ts';

const DEPTH = 50;

function blocksOf(width, height, seed = 1) {
  const frames = [{ x: 0, y: 0, width, height, radii: Array(4).fill([0, 0]), smoothing: 0 }];
  const drawing = {
    frames,
    offset: Array(4).fill(-DEPTH),
    style: toStyle(brushes.get('watercolor'), { seed }),
  };
  const washes = { kind: 'washes', angle: -4, depth: DEPTH, outer: { frames, offset: [0, 0, 0, 0] } };
  return [...maskCourseOf({ ...drawing, maskEdge: washes }).blocks.at(1)];
}

/** For each column of the top edge, its opacities from the outside to the middle. */
function topColumns(seed) {
  const plane = planeOf(0, 0, 640, 320);
  for (const block of blocksOf(640, 320, seed)) block.shade(plane, block.area);
  return Array.from({ length: 540 }, (_, x) =>
    Array.from({ length: DEPTH + 1 }, (_, y) => plane.pixels[y * 640 + x + DEPTH] & 255),
  );
}

const shareOf = (list, test) => list.filter(test).length / list.length;

it.each([1, 2, 3])('runs from bare paper to a whole middle by crisp, uneven steps, with seed %i', (seed) => {
  const columns = topColumns(seed);
  expect(shareOf(columns, ([outermost]) => !outermost)).toBeGreaterThan(0.95);
  expect(new Set(columns.map((column) => column.at(-1)))).toEqual(new Set([255]));
  const isCrisp = (column) => column.some((opacity, y) => column[y + 2] - opacity > 50);
  expect(shareOf(columns, isCrisp)).toBeGreaterThan(0.6);
  const shores = columns.map((column) => column.findIndex((opacity) => opacity > 25));
  expect(Math.max(...shores) - Math.min(...shores)).toBeGreaterThan(DEPTH / 4);
});

it('costs by its perimeter', () => {
  expect(blocksOf(2400, 1600).length / blocksOf(600, 400).length).toBeLessThan(5);
});

it('keeps its left side as the box widens, and changes its right', () => {
  const [before, after] = [600, 610].map((width) => blocksOf(width, 400));
  const looks = (blocks, left) => blocks.filter(({ area }) => area[0] === left).map(({ look }) => look);
  expect(looks(after, 0)).toEqual(looks(before, 0));
  for (const look of looks(after, 576)) expect(looks(before, 576)).not.toContain(look);
});
