import { getSvgPath } from 'figma-squircle';
import { describe, expect, test } from 'vitest';
import { squirclePath } from '../../src/geometry.js';
import { parsePoints, parseRadius, parseShape } from '../../src/options/corners.js';
import { calculate } from '../../src/options/calculate.js';
import { absolute } from '../../src/options/length.js';

const unitSize = (unit) => ({ em: 10, rem: 16 })[unit] ?? NaN;

test.each([
  ['calc(1px + 2px * 3)', 7],
  ['calc((1px + 2px) * -3)', -9],
  ['calc(2em - 1rem / 4)', 16],
  ['clamp(1px, 9px, min(5px, 1em))', 5],
  ['1e+2px', 100],
  ['.5em', 5],
  ['round(up, 30px, 16px)', 32],
  ['round(to-zero, -30px, 16px)', -16],
  ['round(24px, 16px)', 32],
  ['mod(-7px, 5px)', 3],
  ['rem(-7px, 5px)', -2],
  ['hypot(3px, 4px)', 5],
  ['calc(cos(180deg) * log(e))', -1],
  ['floor(1.5)', NaN],
  ['constructor(1)', NaN],
  ['pi', NaN],
  ['5deg', NaN],
  ['1 2', NaN],
  ['calc(1px, 2px)', NaN],
  ['calc(1px', NaN],
  ['1e999', NaN],
  ['3furlongs', NaN],
])('%s is %d', (text, value) => expect(calculate(text, unitSize)).toBe(value));

test.each([
  ['8', '8,8,8,8,8,8,8,8'],
  ['1 2', '1,1,2,2,1,1,2,2'],
  ['1 2 3', '1,1,2,2,3,3,2,2'],
  ['50% / 10px 20px', '100,10,100,20,100,10,100,20'],
  ['calc(10% / 2 + 1px) 0 0 0', '11,6,0,0,0,0,0,0'],
  ['calc(1px - 2px) 0 0 calc(infinity * 1px)', '0,0,0,0,0,0,10000000,10000000'],
])('the radius %s on a box of 200 by 100', (text, radii) =>
  expect(String(parseRadius(text)(200, 100))).toBe(radii),
);

test.each(['', '-1', '1 2 3 4 5', '1 / 2 / 3', '1 /', 'infinity', '1,2'])(
  'the radius "%s" is refused',
  (text) => expect(parseRadius(text)).toBeUndefined(),
);

test('a shape gives the K of each corner', () => {
  expect(parseShape('scoop superellipse( 1.5 ) bevel')).toEqual([-1, 1.5, 0, 1.5]);
  expect(parseShape('superellipse(calc(6 / 4)) squircle')).toEqual([1.5, 2, 1.5, 2]);
  expect(parseShape('superellipse(-infinity) superellipse(infinity)')).toEqual(parseShape('notch square'));
  for (const text of [
    '',
    'oval',
    '2',
    'superellipse()',
    'superellipse(1 2)',
    'superellipse(1%)',
    'bevel, bevel',
  ]) {
    expect(parseShape(text), text).toBeUndefined();
  }
});

test('points take lengths, percentages and math', () => {
  expect(
    parsePoints('polygon(50% 0, calc(100% - 10px) 100%, -4 min(16px, 50%))', absolute)(200, 100),
  ).toEqual([
    [100, 0],
    [190, 100],
    [-4, 16],
  ]);
});

describe('squirclePath', () => {
  test('starts and ends its corners where Figma does', () => {
    expect(squirclePath({ width: 200, height: 100, radius: 20 })).toMatch(
      /^M0 32C.* 32 0L168 0C.* 200 32L200 68C.*Z$/,
    );
    expect(getSvgPath({ width: 200, height: 100, cornerRadius: 20, cornerSmoothing: 0.6 })).toMatch(
      /^\s*M 168 0/,
    );
  });

  test('takes CSS radii and shapes', () => {
    expect(squirclePath({ width: 10, height: 20, radius: 0 })).toBe('M0 0L10 0L10 20L0 20Z');
    expect(squirclePath({ width: 10, height: 20, radius: '50% 0 0', shape: 'bevel' })).toMatch(
      /^M0 10C.* 2.5 5C.* 5 0L10 0L10 20L0 20Z$/,
    );
  });

  test.each([
    [{ width: NaN }, 'width cannot be "NaN"'],
    [{ height: undefined }, 'height cannot be "undefined"'],
    [{ radius: -1 }, 'radius cannot be "-1". Use a border-radius in px or %.'],
    [{ radius: '2em' }, 'radius cannot be "2em". Use'],
    [{ smoothing: 60 }, 'smoothing cannot be "60". Use 0 to 1.'],
    [{ shape: 'oval' }, 'shape cannot be "oval"'],
  ])('names the bad option in %o', (options, message) =>
    expect(() => squirclePath({ width: 1, height: 1, ...options })).toThrow(message),
  );
});
