import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineBrush, drawStroke, strokeToSvg } from '../../src/brush.ts';
import { HAND, RIBBON, STAMP } from '../../src/brush/fields.ts';
import { parsePathData } from '../../src/brush/path-data.ts';
import { courseOf, pictureOf } from '../../src/brush/picture.ts';
import { brushes } from '../../src/brush/registry.ts';
import { piecesOf } from '../../src/brush/raster/pieces.ts';
import { planeOf } from '../../src/brush/raster/plane.ts';
import { affordable } from '../../src/brush/raster/resolution.ts';
import { shade } from '../../src/brush/raster/shade.ts';
import { finish } from '../../src/brush/steps.ts';
import { toStyle } from '../../src/brush/style.ts';
import { brushOptions } from '../../src/options/brush.ts';
import { smoothed } from '../../src/stroke/sources/smoothed.ts';
import { absolute } from '../../src/options/length.ts';
import { smooth } from '../../src/geometry.ts';
import { largestStep } from '../support/largest-step.js';
import stored from './data/brush-version-1.json';

const NAMES = [...brushes.keys()];
const LINE = 'M0 0H200';
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 1, numRuns });
const between = (min, max) => fc.double({ min, max, noNaN: true });

function borderOf(brush, width, height, radius, options = {}) {
  const frames = [{ x: 0, y: 0, width, height, radii: Array(4).fill([radius, radius]), smoothing: 0.6 }];
  const style = toStyle(brushes.get(brush), options);
  return finish(pictureOf(courseOf({ frames, mark: 'box', sides: [], offset: [0, 0, 0, 0], style })));
}

/** The opacities of a picture's pixels in `area`. */
function pixelsOf(picture, area) {
  const plane = planeOf(area[0], area[1], area[2] - area[0], area[3] - area[1]);
  finish(shade(plane, area, area, finish(piecesOf(picture, 1)), picture.style, 1));
  return plane.pixels.map((pixel) => pixel & 255);
}

describe('a border', () => {
  // Dashes are fitted to the whole way round.
  it.each(NAMES.filter((name) => name !== 'stitch'))(
    'in %s keeps the marks of its top left quarter as it grows',
    (brush) => {
      for (const [radius, seed] of [
        [0, 1],
        [16, 1],
        [40, 1],
        [16, 2],
        [16, 3],
        [16, 4],
        [16, 5],
        [16, 6],
      ]) {
        const quarter = (grown) =>
          pixelsOf(borderOf(brush, 300 + grown, 160 + grown, radius, { seed }), [-30, -30, 130, 60]);
        const before = quarter(0);
        expect(Math.max(...before)).toBeGreaterThan(30);
        for (const grown of [1, 13, 40])
          expect(largestStep(quarter(grown), before), `${[radius, seed, grown]}`).toBeLessThan(6);
      }
    },
  );

  it('is the same whether it is shaded whole or in parts, at any size and setting', () => {
    const scale = between(0, 4);
    const options = fc.record({
      seed: fc.nat(),
      thickness: fc.constantFrom(0, 0.5, 3, 20),
      wobble: scale,
      taper: scale,
    });
    check(
      80,
      fc.constantFrom(...NAMES),
      between(0, 90),
      between(0, 90),
      between(0, 60),
      options,
      (...input) => {
        const picture = borderOf(...input);
        const whole = pixelsOf(picture, [-40, -40, 130, 130]);
        const parts = [...pixelsOf(picture, [-40, -40, 130, 7]), ...pixelsOf(picture, [-40, 7, 130, 130])];
        const numbers = picture.passes.flatMap(({ touches }) => touches.flatMap(Object.values));
        return numbers.every(Number.isFinite) && largestStep(whole, parts) < 2;
      },
    );
  });

  it('starts at each corner for some seed', () => {
    const quarters = Array.from({ length: 20 }, (_, seed) => {
      const [{ x, y }] = borderOf('pen', 400, 300, 16, { seed }).passes[0].touches;
      return `${x > 200} ${y > 150}`;
    });
    expect(new Set(quarters).size).toBe(4);
  });

  it('bows along the side of a large box', () => {
    for (const seed of [1, 2, 3, 4]) {
      const { touches } = borderOf('pen', 1200, 600, 16, { seed }).passes[0];
      const middles = touches
        .filter(({ x }) => x > 400 && x < 800)
        .map(({ y }) => Math.min(Math.abs(y), Math.abs(y - 600)));
      expect(Math.max(...middles)).toBeGreaterThan(3);
    }
  });

  it.each(NAMES.filter((name) => /ink|marker|watercolor|neon|highlighter/.test(name)))(
    'in %s has no hole at a sharp corner',
    (brush) => {
      const picture = borderOf(brush, 200, 120, 0, { thickness: 24, wobble: 0 });
      for (const [x, y] of [
        [200, 0],
        [200, 120],
        [0, 120],
      ])
        expect(Math.min(...pixelsOf(picture, [x - 2, y - 2, x + 2, y + 2]))).toBeGreaterThan(20);
    },
  );

  it.each([30, 0])('in an opaque brush has no seam where it overshoots by %d', (overshoot) => {
    defineBrush('opaque', { version: 1, taper: [0, overshoot && 20], overshoot, ribbons: [{}] });
    expect(
      Math.min(...pixelsOf(borderOf('opaque', 300, 160, 16, { thickness: 14, wobble: 0 }), [25, -3, 275, 3])),
    ).toBeGreaterThan(250);
  });

  it('is made at a lower resolution when there would be too many pixels', () => {
    expect(affordable(borderOf('spray', 300, 200, 0), 2)).toBe(2);
    expect(affordable(borderOf('spray', 9000, 9000, 0, { thickness: 200, passes: 4 }), 2)).toBeLessThan(0.6);
  });
});

describe('strokeToSvg', () => {
  const heightOf = (svg) => +/height="(\d+)"/.exec(svg)[1];

  it.each(NAMES)('gives one %s stroke for a seed, and another for another', (brush) => {
    const svg = strokeToSvg(LINE, { brush, seed: 7 });
    expect(svg).toMatch(/^<svg xmlns="[^"]+" [^<>]+>(<\/?(g|defs|path|use)\b[^<>]*>)+<\/svg>$/);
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

  it.each([[[]], [''], ['M5 5'], ['M5 5M9 9']])('is empty for %j', (path) => {
    expect(strokeToSvg(path)).toContain('viewBox="0 0 0 0"');
  });

  it.each([
    ['M12 17h.01'],
    ['M12 17h0'],
    ['M12 17z'],
    ['M12 17c0 0 0 0 .1 0'],
    ['M12 17a.05 .05 0 1 0 .1 0a.05 .05 0 1 0-.1 0z'],
    [[[12, 17]]],
    [
      [
        [12, 17],
        [12, 17],
      ],
    ],
  ])('makes a dab of %j, in each brush', (path) => {
    for (const brush of NAMES) {
      const [x, y, width, height] = /viewBox="(.*?)"/
        .exec(strokeToSvg(path, { brush, thickness: 4, wobble: 0 }))[1]
        .split(' ')
        .map(Number);
      expect(x, brush).toBeLessThan(12);
      expect(x + width, brush).toBeGreaterThan(12);
      expect(y, brush).toBeLessThan(17);
      expect(y + height, brush).toBeGreaterThan(17);
      expect(width, brush).toBeLessThan(30);
    }
  });

  it.each([[[0, 0.5, 1, 1, 1, 0.5, 0]], [[1, 0, 0, 0, 1]], [[0, 0, 1, 1, 0, 0]], [[1, 1, 0, 1, 1]]])(
    'draws pressures %j after a spline has swung past them',
    (pressures) => {
      const points = smooth(
        pressures.map((pressure, i) => [30 * i, 0, pressure]),
        { method: 'spline' },
      );
      expect(
        Math.max(...points.map(([, , pressure]) => Math.abs(pressure - 0.5))),
        'the pressure furthest from a half',
      ).toBeGreaterThan(0.5);
      expect(strokeToSvg(points, { brush: 'ink' })).toMatch(/<path (?!.*NaN)/);
    },
  );

  it.each([
    '#f00',
    '#ff000080',
    'RebeccaPurple',
    'currentColor',
    'CanvasText',
    'oklch(60% 0.2 20 / 0.5)',
    'var(--ink, red)',
    'color-mix(in srgb, red, rgb(0 0 0))',
  ])('takes the colour %s', (color) => expect(strokeToSvg(LINE, { color })).toContain(`fill="${color}"`));

  it.each([
    'ff0000',
    'linear-gradient(red, blue)',
    '#ff000',
    'redd',
    '',
    '255,0,0',
    'rgb(0 0 0',
    'rgb()',
    'red blue',
    'rgb(0 0 0) rgb(1 1 1)',
    'var(--a, url(x))',
    0xff0000,
  ])('refuses the colour %j', (color) => {
    for (const option of ['color', 'fillColor'])
      expect(() => strokeToSvg(LINE, { [option]: color })).toThrow(TypeError);
  });

  it.each([
    ['50,000 long curves', `M0 0${'c900 9000 -900 9000 1 0'.repeat(50_000)}`],
    ['50,000 long arcs', `M0 0${'a9000 9000 0 1 0 1 0'.repeat(50_000)}`],
    ['300,000 dots', 'M1 1h0'.repeat(300_000)],
    ['two million points in one place', `M1 1${' 1 1'.repeat(2_000_000)}`],
  ])('refuses %s', (_, path) => expect(() => strokeToSvg(path)).toThrow(/path's (length|points) must be/));

  it.each([
    ['spray', { thickness: 200, density: 4 }],
    ['bristle', { passes: 8 }],
    ['charcoal', { fill: 'scribble', fillGap: 0 }],
  ])('thins out the longest path in %s with %j', (brush, options) => {
    expect(strokeToSvg('M0 0h49000v49000h-49000z', { brush, ...options }).length).toBeLessThan(70e6);
  });

  it.each([
    [LINE, { brush: 'quill' }, /brush must be one of .*charcoal.*, not "quill"/],
    [LINE, { dash: [1, 2, 3] }, /dash must be one or two numbers/],
    [LINE, { fill: 'plaid' }, /fill must be one of .*hatch.*"plaid"/],
    [LINE, { fillGap: -1 }, /fillGap must be a number/],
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
    value === ''
      ? 'M0 0h9v3z'
      : Array.isArray(value)
        ? value.map(changed)
        : value === 0
          ? 1
          : Number.isInteger(value)
            ? value - 1 || 2
            : value * 1.5;
  const cases = [
    ...Object.keys(HAND).map((field) => [
      field,
      (brush) => ({ [field]: field === 'overshoot' ? 30 : changed(brush[field]) }),
    ]),
    ...Object.entries({ ribbons: RIBBON, stamps: STAMP }).flatMap(([list, fields]) =>
      Object.keys(fields).map((field) => [
        `${list}.${field}`,
        (brush) => ({ [list]: [{ ...brush[list][0], [field]: changed(brush[list][0][field]) }] }),
      ]),
    ),
  ];
  it.each(cases)('draws differently for another %s', (_, change) => {
    const pixels = (definition) => {
      defineBrush('trial', definition);
      return [0, 16].flatMap((radius) => {
        const picture = borderOf('trial', 120, 50, radius, { thickness: 9 });
        const plane = planeOf(-20, -20, 160, 90);
        finish(
          shade(
            plane,
            [-20, -20, 140, 70],
            [-20, -20, 140, 70],
            finish(piecesOf(picture, 1)),
            picture.style,
            1,
          ),
        );
        return [...plane.pixels].flatMap((pixel) => [pixel & 255, pixel >> 8]);
      });
    };
    const base = { ...stored, taper: [0, 20] };
    const before = pixels(base);
    expect(largestStep(pixels({ ...base, ...change(brushes.get('trial')) }), before)).toBeGreaterThan(2);
  });

  it("lets a user's own crayon stand", () => {
    const own = brushes.get('crayon');
    defineBrush('crayon', { version: 1, extends: 'ink' });
    expect(strokeToSvg(LINE, { brush: 'crayon' })).toBe(strokeToSvg(LINE, { brush: 'ink' }));
    defineBrush('crayon', { version: 1, ...own });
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
    [{ version: 1, extends: 'quill' }, /bad\.extends .*"quill"/],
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
    expect(length).toBeGreaterThan(400);
    expect(length).toBeLessThanOrEqual(500);
  });

  it('never throw or give a number that is not finite', () => {
    const piece = fc.constantFrom(
      ...'1 -1 1e999 NaN px s % calc( ) , / * infinity top block constructor <b>'.split(' '),
      ' ',
    );
    const names = Object.keys(brushOptions).filter((name) => !/color/i.test(name));
    check(3000, fc.constantFrom(...names), fc.array(piece, { maxLength: 6 }), (name, pieces) => {
      const value = parse(name, pieces.join(''));
      return typeof value !== 'number' || (isFinite(value) && (value >= 0 || name === 'fillAngle'));
    });
  });
});

it('refuses more strands than a page could draw', () => {
  const ribbons = [{ count: 32, width: 1.5 }];
  expect(() => defineBrush('heavy', { version: 1, ribbons })).toThrow(
    /heavy\.ribbons must be at most 32.*48/,
  );
});
