// How the hand draws an arrow's head. The arrow is level, and points right to (200, 0).
import { expect, it } from 'vitest';
import { arrowCourse } from '../../src/brush/arrow.ts';
import { layDiscs } from '../../src/brush/discs.ts';
import { pictureOf } from '../../src/brush/picture.ts';
import { brushes } from '../../src/brush/registry.ts';
import { finish } from '../../src/brush/steps.ts';
import { toStyle } from '../../src/brush/style.ts';

const ARROW = {
  shaft: [
    [
      [0, 0],
      [197, 0],
    ],
  ],
  heads: [
    [
      [176, -14],
      [200, 0],
      [176, 14],
    ],
  ],
  isFilled: false,
};
const SEEDS = [1, 2, 3, 4, 5, 6];

function draw(brush, options) {
  const { passes, style } = finish(pictureOf(arrowCourse(ARROW, toStyle(brushes.get(brush), options))));
  return { head: passes.slice(1), style };
}

it.each(['ink', 'sumi', 'charcoal'])('gives both barbs one width in %s', (brush) => {
  for (const seed of SEEDS) {
    const [{ touches }] = draw(brush, { seed, thickness: 5 }).head;
    const [upper, lower] = [-1, 1].map((side) => {
      const end = touches.filter(({ y }) => side * y > 7);
      return end.reduce((sum, { half }) => sum + half, 0) / end.length;
    });
    expect(Math.abs(upper / lower - 1), `seed ${seed}`).toBeLessThan(0.25);
  }
});

it.each(['leaves', 'stars', 'splatter', 'sponge'])(
  'lays the shapes of %s in a close row on each barb',
  (brush) => {
    for (const seed of SEEDS) {
      const { head, style } = draw(brush, { seed, thickness: 7, wobble: 0 });
      const index = style.brush.stamps.findIndex(({ path }) => path);
      expect(head).toHaveLength(2);
      for (const pass of head) {
        const discs = [];
        layDiscs(pass, style, index, (disc) => discs.push(disc));
        expect(discs.length).toBeGreaterThan(4);
        for (const { x, y } of discs) expect(Math.abs(y)).toBeCloseTo(((200 - x) * 14) / 24, 0);
      }
    }
  },
);
