import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clearance, withArrow } from '../../src/geometry/arrow.ts';
import { outlineOf } from '../../src/geometry/shape.ts';
import { between, box, crossingsOf, depthIn, forAll, ringOf, worstKink } from './outlines.js';

const OUTWARD = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

const anyBox = (least, radius) =>
  fc
    .tuple(between(least, 300), between(least, 300), between(1, radius), between(0, 1))
    .map(([width, height, radius, smoothing]) => box(width, height, radius, { smoothing }));
const anyArrow = fc.record({
  side: fc.nat(3),
  size: between(2, 16),
  target: fc.tuple(between(-50, 350), between(-50, 350)),
});

/** The outline, back in the coordinates of the box alone. */
function ringWith(shape, arrow, insets) {
  const [x, y] = OUTWARD[arrow.side].map((step) => Math.min(step, 0) * arrow.size);
  return ringOf(outlineOf(withArrow(shape, arrow), insets), 8).map((point) => [point[0] + x, point[1] + y]);
}

it('makes one smooth outline of any box and any arrow', () => {
  forAll(anyBox(10, 200), anyArrow, (shape, arrow) => {
    expect(crossingsOf(ringWith(shape, arrow))).toEqual([]);
    expect(worstKink(outlineOf(withArrow(shape, arrow)))).toBeLessThan(0.1);
  });
});

it('leaves the corners of a roomy box as they were, wherever the target is', () => {
  forAll(anyBox(130, 20), anyArrow, (shape, arrow) => {
    const ring = ringWith(shape, arrow);
    for (const point of ringOf(outlineOf(shape), 4))
      expect(Math.abs(depthIn(ring, point))).toBeLessThan(0.05);
  });
});

it('puts the tip on a target that is clear of the corners, at the height asked for', () => {
  forAll(anyBox(130, 20), anyArrow, between(0, 1), (shape, { side, size }, share) => {
    const room = clearance(shape, size);
    const sizes = [shape.width, shape.height];
    const target = sizes.map((length) => room + share * (length - 2 * room));
    const tip = OUTWARD[side].map((step, axis) =>
      step ? Math.max(step, 0) * sizes[axis] + step * size : target[axis],
    );
    expect(Math.abs(depthIn(ringWith(shape, { side, size, target }), tip))).toBeLessThan(0.15);
  });
});

it('moves each side in by its own amount, as on a box with no arrow', () => {
  const anyInsets = fc.array(fc.oneof(fc.constant(0), between(1, 8)), { minLength: 4, maxLength: 4 });
  forAll(anyBox(130, 20), anyArrow, anyInsets, (shape, arrow, insets) => {
    const ring = ringWith(shape, arrow, insets);
    expect(crossingsOf(ring)).toEqual([]);
    const plain = ringOf(outlineOf(shape, insets), 4);
    const depths = plain.map((point) => depthIn(ring, point));
    expect(Math.min(...depths)).toBeGreaterThan(-0.3);
    expect(Math.max(...depths)).toBeLessThan(0.3);
  });
});

it('finds a footing on a curve of many short sides', () => {
  const points = Array.from({ length: 120 }, (_, i) =>
    [Math.cos, Math.sin].map((wave) => 60 + 60 * wave((i * Math.PI) / 60)),
  );
  const ring = ringWith({ ...box(120, 120, 240), points }, { side: 2, size: 12, target: [60, 60] });
  expect(depthIn(ring, [60, 121])).toBeGreaterThan(3);
});
