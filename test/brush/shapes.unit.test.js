// Stamps with a `path`, the check mark, and the ends and washes that once gave a machine away.
import { describe, expect, it } from 'vitest';
import { defineBrush, drawStroke, strokeToSvg } from '../../src/brush.ts';
import { layDiscs } from '../../src/brush/discs.ts';
import { passesUntil } from '../../src/brush/passes.ts';
import { courseOf, pictureOf } from '../../src/brush/picture.ts';
import { piecesOf } from '../../src/brush/raster/pieces.ts';
import { planeOf } from '../../src/brush/raster/plane.ts';
import { coverRings } from '../../src/brush/raster/rings.ts';
import { shade } from '../../src/brush/raster/shade.ts';
import { brushes } from '../../src/brush/registry.ts';
import { finish } from '../../src/brush/steps.ts';
import { toStyle } from '../../src/brush/style.ts';
import { depthAt } from '../../src/brush/wash.ts';

const FRAMED = 'M0 0H10V10H0zM3 3V7H7V3z';

function defineStamp(stamp) {
  const own = { path: FRAMED, step: 24, radius: [8, 8], thickness: [0, 0], grow: 1, ...stamp };
  defineBrush('stamped', { version: 1, thickness: 16, wobble: 0, stamps: [own] });
}

function draw(brush, { width = 300, height = 160, radius = 16, mark = 'box', ...options } = {}) {
  const frames = [{ x: 0, y: 0, width, height, radii: Array(4).fill([radius, radius]), smoothing: 0 }];
  const style = toStyle(brushes.get(brush), options);
  return finish(pictureOf(courseOf({ frames, mark, sides: [], offset: [0, 0, 0, 0], style })));
}

function discsOf({ passes, style }, index = 0) {
  const discs = [];
  for (const pass of passes) layDiscs(pass, style, index, (disc) => discs.push(disc));
  return discs;
}

/** A function from a pixel to its opacity. */
function shaded(picture) {
  const area = [-30, -30, 330, 190];
  const plane = planeOf(-30, -30, 360, 220);
  finish(shade(plane, area, area, finish(piecesOf(picture, 1)), picture.style, 1));
  return (x, y) => plane.pixels[Math.floor(y + 30) * 360 + Math.floor(x + 30)] & 255;
}

describe("a stamp's path", () => {
  it.each([
    FRAMED,
    'M5 5h.01v.01h-.01zm.003 .003v.004h.004v-.004z',
    'M0 0H5000V5000H0zM1500 1500v2000h2000v-2000z',
  ])('is fitted to its radius, holes and all, whatever its units: %s', (path) => {
    defineStamp({ path });
    const picture = draw('stamped');
    const at = shaded(picture);
    for (const { x, y } of discsOf(picture).filter(({ x, y }) => x > 40 && x < 260 && y < 9))
      expect([0, 5.5, -6.5, 9.5].map((by) => at(x + by, y))).toEqual([0, 255, 255, 0]);
  });

  it('is evenly spaced all the way round, at any size', () => {
    defineStamp();
    for (const mark of ['box', 'circle']) {
      for (let width = 200; width < 260; width += 7) {
        const discs = discsOf(draw('stamped', { width, radius: 40, mark, seed: width }));
        const gaps = discs.map((disc, i) =>
          Math.hypot(disc.x - discs.at(i - 1).x, disc.y - discs.at(i - 1).y),
        );
        expect(Math.min(...gaps), `${mark} ${width}`).toBeGreaterThan(0.78 * 24);
        expect(Math.max(...gaps), `${mark} ${width}`).toBeLessThan(1.22 * 24);
      }
    }
  });

  it('stays where it is laid while the stroke draws on', () => {
    const picture = draw('leaves');
    const places = (passes) =>
      discsOf({ ...picture, passes }).map(({ x, y, radius }) => `${x} ${y} ${radius}`);
    const whole = places(picture.passes);
    for (const progress of [0.2, 0.5, 0.8]) {
      const part = places(passesUntil(picture.passes, progress));
      expect(whole).toEqual(expect.arrayContaining(part));
      expect(part.length / whole.length).toBeCloseTo(progress, 1);
    }
  });

  it('turns at random by up to its spin', () => {
    defineStamp({ spin: 30, step: 6 });
    const degrees = discsOf(draw('stamped', { mark: 'underline' })).map(
      ({ angle }) => (angle * 180) / Math.PI,
    );
    expect([Math.min(...degrees), Math.max(...degrees)].map((turn) => Math.round(turn / 10))).toEqual([
      -3, 3,
    ]);
  });

  it('is said once in SVG, and filled on a canvas', () => {
    defineStamp();
    const svg = strokeToSvg('M0 0h240', { brush: 'stamped' });
    expect([svg.match(/<path /g).length, svg.match(/<use /g).length]).toEqual([1, 10]);
    let rings = 0;
    drawStroke({ beginPath() {}, moveTo: () => rings++, lineTo() {}, fill() {} }, 'M0 0h240', {
      brush: 'stamped',
    });
    expect(rings).toBe(20);
  });

  it.each([
    [7, /stamped\.stamps\[0\]\.path must be SVG path data, not 7/],
    ['paw', /stamped\.stamps\[0\]\.path, at character 0, must be SVG path data, not "paw"/],
    ['M0 0h9v9z"/><script>', /stamps\[0\]\.path, at character 9/],
    ['M0 0L5 5 9 9', /stamps\[0\]\.path must be a shape that encloses something/],
    [' ', /stamps\[0\]\.path must be a shape that encloses something/],
    [`M0 0${'h9v9'.repeat(1000)}`, /stamps\[0\]\.path must be at most 4000 characters long, not 4004/],
  ])('is refused by name: %#', (path, message) => expect(() => defineStamp({ path })).toThrow(message));
});

it('covers each pixel by the share of it that a polygon does, however that is clipped', () => {
  const triangle = [[0.5, 0.25, 8.5, 2.25, 3.5, 7.25]];
  const areaIn = (clip) => {
    let sum = 0;
    coverRings(triangle, clip, (x, y, cover) => (sum += cover));
    return sum;
  };
  expect(areaIn([0, 0, 9, 8])).toBeCloseTo(25, 2);
  expect(areaIn([0, 0, 4, 8]) + areaIn([4, 0, 9, 3]) + areaIn([4, 3, 9, 8])).toBeCloseTo(25, 2);
});

it('draws a check in the square at the middle of its box, down and then further up', () => {
  const [{ touches }] = draw('monoline', { mark: 'check', width: 200, height: 40, wobble: 0 }).passes;
  const lowest = touches.reduce((best, touch) => (touch.y > best.y ? touch : best));
  const rounded = [touches[0], lowest, touches.at(-1)].map(({ x, y }) => [Math.round(x), Math.round(y)]);
  expect(rounded).toEqual([
    [83, 21],
    [95, 35],
    [118, 3],
  ]);
});

it("ends each of a bristle's streaks at its own length", () => {
  for (const seed of [1, 2, 3, 4]) {
    const at = shaded(draw('bristle', { mark: 'underline', thickness: 24, wobble: 0, seed }));
    const tipOf = (y) => Array.from({ length: 320 }, (_, x) => at(x, y)).findLastIndex((value) => value > 40);
    const tips = Array.from({ length: 20 }, (_, i) => tipOf(150 + i));
    expect(tips.filter((x) => x > 294).length, `streaks that reach the end, for seed ${seed}`).toBeLessThan(
      5,
    );
  }
});

it('slides ink in under its own tail, but starts a line bluntly', () => {
  const entryOf = (mark) => draw('ink', { mark }).passes[0].touches.find(({ along }) => along > 15).half;
  const startOf = (mark) => draw('ink', { mark }).passes[0].touches[0].half;
  expect(startOf('box') / entryOf('box')).toBeLessThan(0.4);
  expect(startOf('underline') / entryOf('underline')).toBeGreaterThan(0.7);
});

it('has no patch with a hard edge in a wash', () => {
  let steepest = 0;
  for (let y = 0; y < 600; y += 5)
    for (let x = 0; x < 600; x += 3)
      steepest = Math.max(steepest, Math.abs(depthAt({ seed: 5 }, x + 3, y) - depthAt({ seed: 5 }, x, y)));
  expect(steepest).toBeLessThan(0.2);
});
