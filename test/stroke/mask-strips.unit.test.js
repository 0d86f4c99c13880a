import { expect, it } from 'vitest';
import { divide } from '../../src/stroke/mask/strips.ts';

const areaOf = ([left, top, right, bottom]) => (right - left) * (bottom - top);
const sum = (rects) => rects.reduce((total, rect) => total + areaOf(rect), 0);
const inset = (width, height, by) => [
  [by, by],
  [width - by, by],
  [width - by, height - by],
  [by, height - by],
];

it("holds pixels for a mask's perimeter, and not for its area", () => {
  const [small, large] = [1, 4].map((times) =>
    divide(601 * times, 403 * times, [inset(601 * times, 403 * times, 40)]),
  );
  expect(sum([...small.strips, small.hole])).toBe(601 * 403);
  expect(sum(large.strips) / sum(small.strips)).toBeLessThan(5);
});

it('leaves out only what is inside the middle', () => {
  const circle = Array.from({ length: 200 }, (_, i) => [
    300 + 280 * Math.cos(i / 31.83),
    300 + 280 * Math.sin(i / 31.83),
  ]);
  const [left, top] = divide(600, 600, [circle]).hole;
  expect(Math.hypot(300 - left, 300 - top)).toBeLessThan(280);
  const notched = [
    [20, 20],
    [290, 20],
    [300, 400],
    [310, 20],
    [580, 20],
    [580, 580],
    [20, 580],
  ];
  expect(divide(600, 600, [notched])).toEqual({ strips: [[0, 0, 600, 600]] });
});
