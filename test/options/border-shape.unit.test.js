// `border-shape` from text to paths. The parity test compares their pictures with Chromium's.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OUTLINES } from '../../demo/workbench/outlines.ts';
import { placePath } from '../../src/box/border-shape/place.ts';
import { borderArea, outerArea } from '../../src/geometry/paths/border-path.ts';
import { blendShapes } from '../../src/options/border-shape/blend.ts';
import { parseBorderShape } from '../../src/options/border-shape/parse.ts';
import { absolute } from '../../src/options/length.ts';

const four = (length) => Array(4).fill(length);
const BARE = { widths: four(0), padding: four(0), margin: four(0), side: 0 };
const FRAMED = { widths: four(10), padding: four(5), margin: four(3), side: 0 };

/** Left, top, right and bottom. */
function boundsOf(outer) {
  const points = outerArea({ outer, width: 0 }).flat();
  return [Math.min, Math.max].flatMap((end) =>
    [0, 1].map((axis) => Math.round(end(...points.map((point) => point[axis]))) + 0),
  );
}

const place = (text, edges = BARE, size = [200, 100]) => placePath(parseBorderShape(text), edges, ...size);

const GOOD = [
  ['circle()', [50, 0, 150, 100]],
  ['circle(farthest-side at left)', [-200, -150, 200, 250]],
  ['CIRCLE( 20PX AT bottom 10px /* c */ right 30px )', [150, 70, 190, 110]],
  ['circle(10%)', [84, 34, 116, 66]],
  ['ellipse(at 25% center)', [0, 0, 100, 100]],
  ['ellipse(25% closest-side at 50% 30%)', [50, 0, 150, 60]],
  ['inset(10px 10% round 5px / 50%)', [20, 10, 180, 90]],
  ['rect(10px auto 50% -5px)', [-5, 10, 200, 50]],
  ['xywh(10% 5px calc(50% - 10px) min(90%, 40px))', [20, 5, 110, 45]],
  ['polygon(evenodd, 0 0, 50% 0, 0 100%)', [0, 0, 100, 100]],
  ['polygon(round 500px, 0 0, 100px 0, 100px 100%, 0 100%)', [0, 0, 100, 100]],
  ["path(nonzero, 'M10 10h20V40z')", [10, 10, 30, 40]],
  ['path("M10 10 \\\n H20 v10z")', [10, 10, 20, 20]],
  ['shape(from center,hline to x-end,vline by 25%,close)', [100, 50, 200, 75]],
  ['shape(from 0 50%, arc to 100px 50% of 1px cw)', [0, 0, 100, 50]],
  ['shape(from 0 0, curve by 100px 0 with 50px 40px, smooth by 100px 0)', [0, -20, 200, 20]],
  ['shape(evenodd from 0 0, move by 10px 10px, line by 10px 0, line to 10px 100%)', [10, 10, 20, 100]],
];

describe('a value', () => {
  test.each(GOOD)('%s', (text, wanted) => expect(boundsOf(place(text).outer)).toEqual(wanted));

  test.each([
    ['', [5, 5, 195, 95]],
    ['margin-box', [-3, -3, 203, 103]],
    ['border-box', [0, 0, 200, 100]],
    ['view-box', [0, 0, 200, 100]],
    ['padding-box', [10, 10, 190, 90]],
    ['content-box', [15, 15, 185, 85]],
    ['fill-box', [15, 15, 185, 85]],
  ])('in the box "%s"', (box, wanted) =>
    expect(boundsOf(place(`inset(0) ${box}`, FRAMED).outer)).toEqual(wanted),
  );

  test('of two shapes has them in the border and padding boxes', () => {
    const { outer, inner } = place('inset(0)inset(0)', FRAMED);
    expect([outer, inner].map(boundsOf)).toEqual([
      [0, 0, 200, 100],
      [10, 10, 190, 90],
    ]);
  });

  test.each([
    ...[
      '',
      'circle',
      'circle(',
      'circle())',
      'border-box',
      'content-box circle()',
      'circle(),circle()',
      'constructor()',
    ],
    ...['circle() circle() circle()', 'circle() border-box border-box', 'circle();color:red', 'circle()}a{'],
    ...[
      'circle(10)',
      'circle(-1px)',
      'circle(1px 2px)',
      'circle(at)',
      'circle(at top 10px)',
      'circle(at left 1px top)',
    ],
    ...[
      'ellipse(10px)',
      'inset()',
      'inset(0 round)',
      'inset(0 round -1px)',
      'rect(1px,1px,1px,1px)',
      'xywh(0 0 -1px 1px)',
    ],
    ...['polygon()', 'polygon(0 0,)', 'polygon(round 10%,0 0)', 'polygon(round 1px evenodd,0 0)'],
    ...['path("")', 'path("L0 0")', 'path("M0 0L")', 'path(M0 0)', 'path("M0 0L1e99 0")'],
    ...[
      'shape(from 0 0)',
      'shape(evenodd,from 0 0,close)',
      'shape(from 0 0,hline to top)',
      'shape(from 0 0,line by left top)',
    ],
    ...[
      'shape(from 0 0,curve to 0 0)',
      'shape(from 0 0,curve by 0 0 with left top)',
      'shape(from 0 0,arc to 0 0)',
    ],
    ...[
      'shape(from 0 0,arc to 0 0 of 1px cw ccw)',
      'shape(from 0 0,arc to 0 0 of 1px rotate 0)',
      'shape(from 0 0,close 1px)',
    ],
    `polygon(${Array(1001).fill('0 0')})`,
    `shape(from 0 0,${Array(1001).fill('close')})`,
    `path("M0 0${'h1'.repeat(1001)}")`,
  ])('is refused: %s', (text) => expect(parseBorderShape(text)).toBeUndefined());

  test('that is mangled is refused, or is safe in a rule and gives finite areas at any size', () => {
    const samples = [...GOOD.map(([text]) => text), ...Object.values(OUTLINES)];
    const tokens = (text) => text.match(/[\w.%-]+|[^]/g);
    const spare = [
      ...new Set(samples.flatMap(tokens)),
      ';',
      '}',
      '1e30px',
      'calc(infinity*1px)',
      'calc(0px/0)',
      '',
      '',
    ];
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...spare)), { maxLength: 2 });
    const side = fc.constantFrom(0, 0.5, 30, 200, 1e5);
    let kept = 0;
    fc.assert(
      fc.property(fc.constantFrom(...samples), edits, side, side, (sample, edits, ...size) => {
        const text = edits
          .reduce((list, [at, token]) => list.with(at % list.length, token), tokens(sample))
          .join('');
        const value = parseBorderShape(text);
        if (!value) return;
        kept++;
        expect(value.css).not.toMatch(/[;{}!\\]|\/\*/);
        expect(parseBorderShape(value.css).css).toBe(value.css);
        const path = placePath(value, FRAMED, ...size);
        expect([outerArea(path, 4), borderArea(path)].flat(3).every(Number.isFinite)).toBe(true);
      }),
      { seed: 1, numRuns: 600 },
    );
    expect(kept).toBeGreaterThan(150);
  });
});

test.each(Object.entries(OUTLINES))("the playground's %s fills a box of any size", (_, text) => {
  for (const size of [
    [120, 90],
    [900, 400],
  ]) {
    const misses = boundsOf(place(text, BARE, size).outer).map(
      (at, i) => Math.abs(at - [0, 0, ...size][i]) / size[i % 2],
    );
    expect(Math.max(...misses)).toBeLessThan(0.02);
  }
});

test.each([
  ['circle(10px at 0 top)', 'circle(50% at 40px top)', 'circle(calc(12.5% + 7.5px) at calc(10px) top)'],
  [
    'inset(0 round 4px/8px) border-box',
    'inset(0 round 4px/0) border-box',
    'inset(0 round 4px/calc(6px)) border-box',
  ],
  ['path("M0 0h8-4z")', 'path("M4,0 h0 4z")', 'path("M 1, 0 h 6  -2z")'],
  [
    'shape(from 0 0,arc by 0 0 of 0 rotate 0deg)',
    'shape(from 0 0,arc by 0 0 of 0 rotate 8deg)',
    'shape(from 0 0,arc by 0 0 of 0 rotate  2deg)',
  ],
  ['circle()', 'ellipse()', undefined],
  ['circle(closest-side)', 'circle(4px)', undefined],
  ['polygon(0 0)', 'polygon(0 0,0 0)', undefined],
  ['circle() border-box', 'circle() padding-box', undefined],
])('a quarter of the way from %s to %s', (from, to, wanted) =>
  expect(blendShapes(from, to, 0.25, absolute)).toBe(wanted),
);
