// The stretches of a stroke share its pixels out between them: none is left out, and none is covered twice.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { complete } from '../../src/brush/fields.ts';
import { pictureOf } from '../../src/brush/picture.ts';
import { piecesOf } from '../../src/brush/raster/pieces.ts';
import { planeOf } from '../../src/brush/raster/plane.ts';
import { shade } from '../../src/brush/raster/shade.ts';
import { finish } from '../../src/brush/steps.ts';
import { toStyle } from '../../src/brush/style.ts';
import { lineOf, trackLine } from '../../src/brush/track.ts';

const HALF_CLEAR = complete({ wobble: 0, cap: 1, ribbons: [{ opacity: 0.5 }] });

/** The opacities of the pixels well inside the stroke along `points`, and of those well outside it. */
function opacitiesRound(points, thickness, resolution) {
  const style = toStyle(HALF_CLEAR, { thickness });
  const picture = finish(pictureOf({ tracks: [trackLine(lineOf(points))], style }));
  const reach = 70 * resolution;
  const area = [-reach, -reach, reach, reach];
  const plane = planeOf(-reach, -reach, 2 * reach, 2 * reach);
  finish(shade(plane, area, area, finish(piecesOf(picture, resolution)), style, resolution));
  const [inside, outside] = [new Set(), new Set()];
  const { touches } = picture.passes[0];
  plane.pixels.forEach((pixel, i) => {
    const [x, y] = [i % plane.width, Math.floor(i / plane.width)].map(
      (at) => (at + 0.5 - reach) / resolution,
    );
    let square = Infinity;
    for (const touch of touches) square = Math.min(square, (touch.x - x) ** 2 + (touch.y - y) ** 2);
    if (Math.sqrt(square) < thickness / 2 - 1.5) inside.add(pixel);
    if (Math.sqrt(square) > thickness / 2 + 2) outside.add(pixel);
  });
  return [[...inside], [...outside]];
}

// Whole eighths of a turn put the middles of pixels exactly on the lines between stretches.
const angles = fc.oneof(
  fc.integer({ min: 0, max: 7 }).map((eighths) => (eighths * Math.PI) / 4),
  fc.double({ min: 0, max: 2 * Math.PI, noNaN: true }),
);
const at = (angle, radius) => [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)];

it.each([
  ['a line', (angle) => [at(angle, -50), at(angle, 50)]],
  ['an arc', (angle) => Array.from({ length: 80 }, (_, i) => at(angle + i / 20, 40))],
  ['a right angle', (angle) => [at(angle, 50), at(0, 0), at(angle + Math.PI / 2, 50)]],
])('covers each pixel of %s once, in any direction', (_, pointsAt) => {
  fc.assert(
    fc.property(angles, fc.constantFrom(6, 11, 24), fc.constantFrom(1, 2), (angle, thickness, resolution) => {
      expect(opacitiesRound(pointsAt(angle), thickness, resolution)).toEqual([[127], [0]]);
    }),
    { seed: 1, numRuns: 25 },
  );
});
