// What the playground decides about undoing, keeping and hinting.
import { describe, expect, test } from 'vitest';
import { codeFor, FORMATS } from '../../demo/code/formats.ts';
import { ABSENT } from '../../demo/state/link.ts';
import { Work } from '../../demo/state/work.ts';
import { defineStudioBrush, plainWords } from '../../demo/studio/definition.ts';
import { Drawing } from '../../demo/studio/drawing.ts';
import { idleInHand, idleInRibbon, idleInStamp } from '../../demo/studio/idle.ts';
import { smoothTrace } from '../../demo/studio/smoothers.ts';
import { thin } from '../../demo/studio/thin.ts';
import { idleOptions } from '../../demo/workbench/idle.ts';
import { frame, PRESETS } from '../../demo/workbench/presets.ts';
import { brushNames, defineBrush, strokeToSvg } from '../../src/brush.ts';
import { brushes } from '../../src/brush/registry.ts';

const nothing = () => {};
const saved = (value) => JSON.parse(JSON.stringify(value));

describe('the work', () => {
  test('keeps each tab through a pick and a reload, and undoes on the tab where the change was', () => {
    const first = new Work(nothing);
    first.switchTo('squircle-box');
    first.update({ text: 'Mine' });
    first.replace([frame('ink', { brush: 'ink' })]);
    const work = new Work(nothing, saved(first));
    work.switchTo('squircle-box');
    expect(work.state.text).toBe('Mine');
    work.switchTo('brush-arrow');
    const after = (action) => (work.designSteps[action](), `${work.state.tag}: ${work.state.text}`);
    expect(['undo', 'undo', 'redo', 'redo', 'undo'].map(after)).toEqual([
      'squircle-box: Mine',
      'squircle-box: Smooth all round',
      'squircle-box: Mine',
      'brush-border: ink',
      'squircle-box: Mine',
    ]);
    work.switchTo('brush-border');
    expect(work.state).toMatchObject(PRESETS['brush-border'].Watercolour);
  });

  test('makes one step of a gesture, and none of one that ends where it began', () => {
    const work = new Work(nothing);
    const [drag, typing] = [{}, {}];
    for (const width of [100, 200]) work.update({ width }, drag);
    for (const width of [80, 200]) work.update({ width }, typing);
    work.update({ format: 'vue', ink: '#000000' });
    work.designSteps.undo();
    expect(work.state).toMatchObject({ width: 360, format: 'vue', ink: '#000000' });
    expect(work.designSteps.canUndo).toBe(false);
    work.update({ height: 50 });
    expect(work.designSteps.canRedo).toBe(false);
  });

  test('takes no step for a brush that is refused', () => {
    const work = new Work(nothing);
    expect(() => work.update({ definition: { version: 1, swell: 9 } })).toThrow('swell');
    expect([work.state.definition, work.tuningSteps.canUndo]).toEqual([ABSENT.definition, false]);
  });
});

describe('the pad', () => {
  test('keeps every stroke, and has them back after Clear, a sample and a reload', () => {
    const strokes = Array.from({ length: 300 }, (_, i) => [[i / 1000, 0, 0.5]]);
    const first = new Drawing(nothing);
    for (const stroke of strokes) first.add([stroke]);
    first.showNextSample();
    first.clear();
    const drawing = new Drawing(nothing, saved(first));
    drawing.steps.undo();
    drawing.steps.undo();
    expect(drawing.strokes).toEqual(strokes);
  });

  test('keeps a 16px "o" round', () => {
    const ring = Array.from({ length: 41 }, (_, i) => (i * Math.PI) / 20).map((turn) => [
      Math.round(8 * Math.cos(turn)),
      Math.round(8 * Math.sin(turn)),
      0.5,
    ]);
    const drawn = smoothTrace(thin(ring), 'spline');
    for (const [x, y] of drawn) expect(Math.abs(Math.hypot(x, y) - 8)).toBeLessThan(1.2);
    expect(Math.hypot(drawn.at(-1)[0] - 8, drawn.at(-1)[1])).toBeLessThan(1);
  });

  test('thins the steps of a slow, straight line', () => {
    const line = Array.from({ length: 700 }, (_, x) => [x, Math.round(x / 7), 0.5]);
    expect(thin(line).length).toBeLessThan(70);
  });
});

test.each([
  [{ swell: 9 }, 'swell must be a number from 0 to 1, not 9'],
  [{ note: 1 }, 'a brush has no setting called "note"'],
  [{ stamps: [{}, { size: 1 }] }, 'stamp 2 has no setting called "size"'],
  [{ ribbons: [{ width: 9 }] }, 'the width of ribbon 1 must be a number from 0 to 4, not 9'],
  [{ ribbons: [{ count: 32, width: 4 }] }, 'its ribbons are too many and too wide to draw'],
  [{ extends: 'quill' }, 'it must start from a built-in brush, not "quill"'],
])('the studio refuses %j in its own words', (fields, message) => {
  let said;
  try {
    defineStudioBrush({ version: 1, ...fields });
  } catch (error) {
    said = plainWords(error);
  }
  expect(said).toBe(message);
});

describe('a hint that a control does nothing', () => {
  const PATH = 'M0 0L40 4L60 30';

  test.each([
    ['squircle-popover', {}, 'thickness', { brush: 'ink' }],
    ['brush-border', {}, 'fillGap', { fill: 'hatch' }],
    ['brush-border', {}, 'duration', { draw: 'load' }],
    ['brush-border', { mark: 'underline' }, 'sides', { mark: 'bracket' }],
    ['brush-border', { mark: 'underline' }, 'radius', { fill: 'dots' }],
    ['squircle-box', { borderWidth: '2', shape: 'bevel' }, 'smoothing', { shape: undefined }],
    ['squircle-box', { borderWidth: '2' }, 'preserveSmoothing', { radius: '50%' }],
    ['brush-arrow', { route: 'straight' }, 'bend', { route: 'arc' }],
  ])('on %s with %j is for %s, until %j', (tag, options, name, remedy) => {
    const hint = (options) => idleOptions({ ...ABSENT, tag, options })[name];
    expect([hint(options), hint({ ...options, ...remedy })]).toEqual([expect.any(String), undefined]);
  });

  test.each(brushNames())('is true of %s', (brush) => {
    const plain = strokeToSvg(PATH, { brush });
    const idle = idleOptions(frame('', { brush }));
    for (const name of ['grain', 'taper'].filter((name) => idle[name]))
      expect(strokeToSvg(PATH, { brush, [name]: 3 }) === plain, name).toBe(true);

    const { ribbons, stamps, ...hand } = brushes.get(brush);
    const changes = (values, reasons) =>
      Object.keys(reasons)
        .filter((name) => /^Needs/.test(reasons[name]) && name in values)
        .map((name) => ({ [name]: values[name] === 1 ? 0.6 : 1 }));
    const inParts = (list, parts, reasonsFor) =>
      parts.flatMap((part, i) =>
        changes(part, reasonsFor(part)).map((change) => ({ [list]: parts.with(i, { ...part, ...change }) })),
      );
    for (const change of [
      ...changes(hand, idleInHand(hand)),
      ...inParts('ribbons', ribbons, idleInRibbon),
      ...inParts('stamps', stamps, idleInStamp),
    ]) {
      defineBrush('changed', { version: 1, extends: brush, ...change });
      expect(strokeToSvg(PATH, { brush: 'changed' }) === plain, JSON.stringify(change)).toBe(true);
    }
  });
});

describe('the code', () => {
  test.each(Object.keys(FORMATS))('as %s says how to install', (format) => {
    expect(codeFor({ ...ABSENT, ...PRESETS['squircle-box'].Card, format })).toContain('npm install');
  });

  test.each(['css', 'tailwind'])('as %s keeps awkward text out of rules and classes', (format) => {
    for (const seed of ['</style>', 'a;b', 'a b', 'inherit', 'a_b', '}']) {
      const code = codeFor({ ...ABSENT, ...frame('', { seed }), format });
      expect(code).toMatch(/<brush-border[^]*seed="/);
      expect(code).not.toContain('brush-seed');
    }
  });

  test('as Tailwind uses the named classes', () => {
    const classes = (design) => codeFor({ ...ABSENT, ...design, format: 'tailwind' }).split(/[\s"]+/);
    const options = { brush: 'ink', fill: 'hatch', seed: '7', wobble: '2', smoothing: '0.57' };
    expect(classes(frame('', options))).toEqual(
      expect.arrayContaining([
        'brush-ink',
        'brush-fill-hatch',
        'brush-seed-7',
        '[--brush-wobble:2]',
        'corner-smooth-57',
      ]),
    );
    expect(classes({ options: { shape: 'scoop' } })).toContain('corner-scoop');
  });
});
