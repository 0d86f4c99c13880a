import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineBrush, drawStroke, strokeToSvg } from '../../src/brush.ts';
import { passesOf } from '../../src/brush/drawing.ts';
import { HAND, RIBBON, STAMP } from '../../src/brush/fields.ts';
import { reachOf } from '../../src/brush/hand.ts';
import { layersOf, piecesOf } from '../../src/brush/marks.ts';
import { parsePathData } from '../../src/brush/path-data.ts';
import { brushes } from '../../src/brush/registry.ts';
import { stampLayers } from '../../src/brush/stamps.ts';
import { toStyle } from '../../src/brush/style.ts';
import { outlineOf } from '../../src/geometry/shape.ts';
import { brushOptions, smoothed } from '../../src/options/brush.ts';
import { absolute } from '../../src/options/length.ts';
import { placer } from '../../src/stroke/painters/sprites.ts';
import stored from './data/brush-version-1.json';

const NAMES = [...brushes.keys()];
const LINE = 'M0 0H200';
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 1, numRuns });
const between = (min, max) => fc.double({ min, max, noNaN: true });

function borderOf(brush, width, height, radius, options = {}) {
  const outline = outlineOf({ width, height, radii: Array(4).fill([radius, radius]), smoothing: 0.6 });
  const style = toStyle(brushes.get(brush), options);
  const passes = passesOf({ outlines: [outline], sides: [], rightToLeft: false, style, progress: 1 });
  const points = layersOf(passes, style)
    .flatMap(({ polygons }) => polygons)
    .flatMap((polygon) => polygon.flatMap((x, i) => (i % 2 ? [] : [[x, polygon[i + 1]]])));
  return { style, passes, points };
}

describe('a border', () => {
  it.each(NAMES)('in %s keeps the marks of its top left quarter as it grows', (brush) => {
    const quarter = (grown, radius) =>
      borderOf(brush, 300 + grown, 160 + grown, radius)
        .points.filter(([x, y]) => x < 150 && y < 80)
        .map(String)
        .sort()
        .join(' ');
    for (const radius of [0, 16, 40]) {
      const before = quarter(0, radius);
      for (const grown of [1, 2, 13, 40])
        expect(quarter(grown, radius) === before, `${radius}, ${grown}`).toBe(true);
    }
  });

  it('has finite marks within its stated reach, at any size and setting', () => {
    const scale = between(0, 4);
    const options = fc.record({
      seed: fc.nat(),
      thickness: between(0, 30),
      wobble: scale,
      grain: scale,
      density: scale,
      taper: scale,
    });
    check(
      120,
      fc.constantFrom(...NAMES),
      between(0, 90),
      between(0, 90),
      between(0, 60),
      options,
      (...input) => {
        const [, width, height] = input;
        const { style, points } = borderOf(...input);
        const reach = reachOf(style);
        return points.every(
          ([x, y]) => x >= -reach && x <= width + reach && y >= -reach && y <= height + reach,
        );
      },
    );
  });

  it.each(NAMES.filter((name) => brushes.get(name).stamps.length))(
    'in %s has no disc outside the bounds of its piece',
    (brush) => {
      const options = fc.record({ thickness: between(0.5, 60), grain: between(0, 4), seed: fc.nat() });
      check(6, between(20, 120), options, (width, options) => {
        const { style, passes } = borderOf(brush, width, 50, 12, options);
        return passes
          .flatMap(piecesOf)
          .map(placer(style, 1))
          .every(({ bounds, ...piece }) =>
            stampLayers(piece, style)
              .flatMap(({ polygons }) => polygons.flat())
              .every((at, i) => at >= bounds[i % 2] && at <= bounds[2 + (i % 2)]),
          );
      });
    },
  );

  it('thins its discs when there would be too many', () => {
    const outline = outlineOf({ width: 20_000, height: 20_000, radii: Array(4).fill([0, 0]), smoothing: 0 });
    const style = toStyle(brushes.get('spray'), { density: 4, passes: 2 });
    const [{ share }] = passesOf({ outlines: [outline], sides: [], style, progress: 1 });
    expect(share * 80_000 * 2 * 4 * 9).toBeLessThan(600_000);
  });
});

describe('strokeToSvg', () => {
  const heightOf = (svg) => +/height="(\d+)"/.exec(svg)[1];

  it.each(NAMES)('gives one %s stroke for a seed, and another for another', (brush) => {
    const svg = strokeToSvg(LINE, { brush, seed: 7 });
    expect(svg).toMatch(
      /^<svg xmlns="[^"]+" [^<>]+>(<path fill-opacity="[\d.]+" d="[MZ\d .-]+"\/>)+<\/svg>$/,
    );
    expect(strokeToSvg(LINE, { brush, seed: '7' })).toBe(svg);
    expect(strokeToSvg(LINE, { brush, seed: 8 })).not.toBe(svg);
  });

  it('takes points and path data alike, open or closed', () => {
    const points = [
      [0, 0],
      [90, 0],
      [90, 60],
    ];
    expect(strokeToSvg(points)).toBe(strokeToSvg('M0 0h90v60'));
    expect(strokeToSvg(points, { closed: true })).toBe(strokeToSvg('M0 0h90v60z'));
    expect(strokeToSvg(points, { closed: true })).not.toBe(strokeToSvg(points));
  });

  it('is wider where the pressure is higher', () => {
    const at = (pressure) =>
      heightOf(
        strokeToSvg(
          [
            [0, 0, pressure],
            [200, 0, pressure],
          ],
          { brush: 'marker', thickness: 40, wobble: 0 },
        ),
      );
    expect(at(1) / at(0.5)).toBeCloseTo(2, 0);
    expect(at(0.25) / at(0.5)).toBeCloseTo(0.5, 1);
  });

  it.each([
    [[]],
    [[[5, 5]]],
    [
      [
        [5, 5],
        [5, 5],
      ],
    ],
    [''],
    ['M5 5z'],
  ])('is empty for %j', (path) => {
    expect(strokeToSvg(path)).toContain('viewBox="0 0 0 0"');
  });

  it.each([
    [LINE, { brush: 'crayon' }, /brush must be one of .*charcoal.*, not "crayon"/],
    [LINE, { thickness: NaN }, /thickness must be a number from 0 to 200, not NaN/],
    [LINE, { passes: 1.5 }, /passes must be a whole number/],
    [LINE, { color: '"><script>' }, /color must be a CSS colour/],
    [LINE, { color: 'URL(//example.com/x)' }, /color must be a CSS colour/],
    [
      [
        [0, 0],
        [1, NaN],
      ],
      {},
      /path\[1\]\[1\]/,
    ],
    [[[0, 0, 2], null], {}, /path\[0\]\[2\]/],
    [null, {}, /path must be/],
    ['M0 0 L5 oops', {}, /at character 7.*" oops"/],
    ['M0 0H1e6', {}, /length must be a number from 0 to 200000/],
  ])('refuses %j with %j', (path, options, message) => {
    expect(() => strokeToSvg(path, options)).toThrow(message);
  });
});

it("drawStroke scales by the context's alpha, and leaves its styles as they were", () => {
  const fills = [];
  const context = { globalAlpha: 0.5, fillStyle: 'red', beginPath() {}, moveTo() {}, lineTo() {} };
  context.fill = () => fills.push([context.fillStyle, context.globalAlpha]);
  drawStroke(context, LINE, { brush: 'ink', color: 'blue' });
  expect(fills).toEqual([['blue', expect.closeTo(0.5, 1)]]);
  expect(context).toMatchObject({ globalAlpha: 0.5, fillStyle: 'red' });
});

describe('path data', () => {
  const pointsOf = (data) =>
    parsePathData(data).flatMap(({ points }) =>
      points.map((point) => point.map((value) => +value.toFixed(6) + 0)),
    );

  it.each([
    ['m10 10 20 0l0 20h-5v-5', 'M10 10L30 10 30 30H25V25'],
    ['M0,0L1-2.5.5 1e1', 'M0 0 L1 -2.5 L0.5 10'],
    ['M0 0C0 9 9 9 9 0s9-9 9 0', 'M0 0C0 9 9 9 9 0C9 -9 18 -9 18 0'],
    ['M0 0Q9 9 18 0t18 0', 'M0 0Q9 9 18 0Q27 -9 36 0'],
    ['M0 0Q9 9 18 0S30 9 36 0', 'M0 0Q9 9 18 0C18 0 30 9 36 0'],
    ['M0 0Q9 9 18 0', 'M0 0C6 6 12 6 18 0'],
    ['M5 5h9v9zl1 1', 'M5 5h9v9zM5 5L6 6'],
    ['M0 0a9 9 0 019 9', 'M0 0A9 9 0 0 1 9 9'],
    ['M0 0A0 9 0 0 1 9 9', 'M0 0L9 9'],
  ])('reads %s as %s', (short, long) => expect(pointsOf(short)).toEqual(pointsOf(long)));

  it.each([
    ['0 1', [0, 10], Math.PI / 2],
    ['0 0', [10, 0], Math.PI / 2],
    ['1 1', [10, 0], (3 * Math.PI) / 2],
    ['1 0', [0, 10], (3 * Math.PI) / 2],
  ])('puts an arc with flags %s round %j', (flags, [x, y], angle) => {
    const points = pointsOf(`M0 0A10 10 30 ${flags} 10 10`);
    for (const point of points) expect(Math.hypot(point[0] - x, point[1] - y)).toBeCloseTo(10, 4);
    expect(points.at(-1)).toEqual([10, 10]);
    const length = points
      .slice(1)
      .reduce((sum, [a, b], i) => sum + Math.hypot(a - points[i][0], b - points[i][1]), 0);
    expect(length / 10).toBeCloseTo(angle, 1);
  });

  it('gives a finite stroke or our own error, for any text', () => {
    const number = fc.constantFrom('0', '1', '-7.5', '.5', '30', '1e999', '1e-320');
    const token = fc.oneof({ arbitrary: number, weight: 5 }, fc.constantFrom(...'MmLlHvCcSsQqTtAaZz,e-<'));
    check(3000, fc.array(token, { maxLength: 16 }), (tokens) => {
      try {
        return !/NaN|Infinity/.test(strokeToSvg(`M1 2 ${tokens.join(' ')}`, { brush: 'ink' }));
      } catch (error) {
        return error.message.startsWith('squircle-brush: ');
      }
    });
  });
});

describe('defineBrush', () => {
  const svgOf = (definition) => (
    defineBrush('trial', definition),
    strokeToSvg('M0 0h120v50h-120z', { brush: 'trial' })
  );

  it('opens a stored version 1 definition, with every field as it was written', () => {
    const { version, extends: parent, ...fields } = stored;
    expect([version, parent]).toEqual([1, 'pencil']);
    expect(svgOf(stored)).toContain('<path');
    expect(brushes.get('trial')).toMatchObject(fields);
  });

  const changed = (value) =>
    Array.isArray(value) ? value.map(changed) : Number.isInteger(value) ? value + 1 : value * 1.5;
  const cases = [
    ...Object.keys(HAND).map((field) => [
      field,
      { [field]: field === 'overshoot' ? 30 : changed(stored[field]) },
    ]),
    ...Object.entries({ ribbons: RIBBON, stamps: STAMP }).flatMap(([list, fields]) =>
      Object.keys(fields).map((field) => [
        `${list}.${field}`,
        { [list]: [{ ...stored[list][0], [field]: changed(stored[list][0][field]) }] },
      ]),
    ),
  ];
  it.each(cases)('draws differently for another %s', (_, change) => {
    expect(svgOf({ ...stored, ...change }) === svgOf(stored)).toBe(false);
  });

  it('extends a brush, part by part', () => {
    expect(svgOf({ version: 1, extends: 'spray' })).toBe(
      strokeToSvg('M0 0h120v50h-120z', { brush: 'spray' }),
    );
    defineBrush('trial', { version: 1, extends: 'spray', stamps: [{ density: 2 }] });
    expect(brushes.get('trial').stamps).toEqual([{ ...brushes.get('spray').stamps[0], density: 2 }]);
  });

  it.each(NAMES)('accepts the built-in %s as a definition', (brush) => {
    expect(svgOf({ version: 1, ...brushes.get(brush) })).toBe(strokeToSvg('M0 0h120v50h-120z', { brush }));
  });

  it.each([
    [undefined, /bad\.version must be 1, not undefined/],
    [{ version: 2 }, /bad\.version must be 1, not 2/],
    [{ version: 1, extends: 'crayon' }, /bad\.extends .*"crayon"/],
    [{ version: 1, thikness: 2 }, /one of thickness, .*not "thikness"/],
    [{ version: 1, taper: 3 }, /bad\.taper must be two numbers/],
    [{ version: 1, stamps: {} }, /bad\.stamps must be a list/],
    [
      { version: 1, stamps: [{}, { step: 0 }] },
      /bad\.stamps\[1\]\.step must be a number from 0.25 to 1000, not 0/,
    ],
    [{ version: 1, ribbons: [{ count: '2' }] }, /bad\.ribbons\[0\]\.count .*not "2"/],
    [JSON.parse('{"version":1,"__proto__":{}}'), /__proto__/],
  ])('refuses %j by name', (definition, message) => {
    expect(() => defineBrush('bad', definition)).toThrow(message);
    expect(brushes.has('bad')).toBe(false);
  });

  it('draws finite marks or gives our own error, for any definition', () => {
    const value = fc.oneof(
      { arbitrary: fc.constantFrom(0, 0.25, 1, 4, [0, 0], [1, 0]), weight: 8 },
      fc.jsonValue({ maxDepth: 1 }),
    );
    const part = (fields) => fc.dictionary(fc.constantFrom(...Object.keys(fields)), value, { maxKeys: 2 });
    check(600, part(HAND), part(RIBBON), part(STAMP), (hand, ribbon, stamp) => {
      try {
        return !/NaN|Infinity/.test(svgOf({ version: 1, ...hand, ribbons: [ribbon], stamps: [stamp] }));
      } catch (error) {
        return error.message.startsWith('squircle-brush: ');
      }
    });
  });
});

describe('the options', () => {
  const parse = (name, text) => brushOptions[name].parse(text, absolute);

  it.each([
    ['brush', 'Charcoal', 'charcoal'],
    ['thickness', '8px', 8],
    ['thickness', '201', undefined],
    ['wobble', '150%', 1.5],
    ['density', '4.1', undefined],
    ['passes', '2.5', undefined],
    ['passes', '9', undefined],
    ['duration', '1.5s', 1500],
    ['duration', '-1', undefined],
    ['sides', 'top, inline', ['top', 'inline-start', 'inline-end']],
    ['sides', 'middle', undefined],
  ])('read %s="%s" as %j', (name, text, value) => expect(parse(name, text)).toEqual(value));

  it.each(['chaikin', 'kernel', 'spline'])('keep smooth=%s within the limit on points', (smooth) => {
    const ring = Array.from({ length: 500 }, (_, i) => [Math.cos(i / 80), Math.sin(i / 80)]);
    const { length } = smoothed({ smooth, points: () => ring }).points(1, 1);
    expect([length > 400, length <= 500]).toEqual([true, true]);
  });

  it('never throw or give a number that is not finite', () => {
    const piece = fc.constantFrom(
      ...'1 -1 1e999 NaN px s % calc( ) , / * infinity top block constructor <b>'.split(' '),
      ' ',
    );
    const names = Object.keys(brushOptions).filter((name) => name !== 'color');
    check(3000, fc.constantFrom(...names), fc.array(piece, { maxLength: 6 }), (name, pieces) => {
      const value = parse(name, pieces.join(''));
      return typeof value !== 'number' || (isFinite(value) && value >= 0);
    });
  });
});

it('refuses more strands than a page could draw', () => {
  const ribbons = [{ count: 32, width: 1.5 }];
  expect(() => defineBrush('heavy', { version: 1, ribbons })).toThrow(
    /heavy\.ribbons must be at most 32.*48/,
  );
});
