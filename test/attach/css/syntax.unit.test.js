import { describe, expect, test } from 'vitest';
import { DecidingRules } from '../../../src/attach/css/find/deciding-rules.ts';
import { splitImport, withCornerSupport } from '../../../src/attach/css/syntax/conditions.ts';
import { parseDeclarations, serialize } from '../../../src/attach/css/syntax/declarations.ts';
import { excerptOf } from '../../../src/attach/css/syntax/excerpt.ts';
import { LABEL, labelSheet } from '../../../src/attach/css/syntax/label-sheet.ts';
import {
  markValue,
  pairsIn,
  shapeOf,
  substitute,
  winnerFor,
  withInline,
} from '../../../src/attach/css/syntax/marks.ts';
import { Pairing } from '../../../src/attach/css/syntax/pairing.ts';
import { excluding } from '../../../src/attach/css/syntax/subjects.ts';
import { insideRule, insideScope, TOP_LEVEL } from '../../../src/page/styles/nesting.ts';

describe('declarations', () => {
  test.each([
    ['CORNER-SHAPE : Bevel\n scoop', 'corner-shape: bevel scoop; '],
    [
      'corner-shape:bevel!important;corner-shape:round',
      'corner-shape: round; corner-shape: bevel !important; ',
    ],
    ['corner-shape:/*;*/superellipse( -infinity )', 'corner-shape: superellipse( -infinity ); '],
    ['corner-top-shape:var(--Cut)', 'corner-top-shape: var(--Cut); '],
    ['all:unset', 'corner-shape: unset; border-shape: unset; '],
    [
      'all:bevel;corner-shape:wavy;corner-shape:;corner-top-left-shape:bevel notch;corner-shape:superellipse(2px)',
      '',
    ],
    ['--a:";corner-shape:bevel";b:url(;corner-shape:bevel);c:"\\\n;corner-shape:bevel;"', ''],
  ])('%j', (text, wanted) => expect(serialize(parseDeclarations(text))).toBe(wanted));

  test('an address of several megabytes is passed over', () => {
    const text = `background:url("data:${'a;'.repeat(3e6)}");corner-shape:notch`;
    expect(serialize(parseDeclarations(text))).toBe('corner-shape: notch; ');
  });
});

describe('marks', () => {
  function shapesOf(text, writingMode = 'horizontal-tb', direction = 'ltr') {
    return pairsIn(writingMode, direction)
      .map((pair) => {
        const winner = winnerFor(parseDeclarations(text), pair);
        return shapeOf(winner ? markValue(winner, 'a') : '', pair);
      })
      .join(' ');
  }

  test.each([
    ['corner-shape:bevel notch scoop', [], 'bevel notch scoop notch'],
    ['corner-bottom-shape:bevel notch', [], 'round round notch bevel'],
    ['corner-start-start-shape:bevel;corner-top-left-shape:notch', [], 'notch round round round'],
    [
      'corner-start-start-shape:bevel;corner-top-left-shape:notch',
      ['horizontal-tb', 'rtl'],
      'notch bevel round round',
    ],
    ['corner-start-start-shape:bevel!important;corner-shape:notch', [], 'bevel notch notch notch'],
    ['corner-block-start-shape:bevel notch', ['vertical-rl'], 'round bevel notch round'],
    ['corner-block-start-shape:bevel notch', ['vertical-lr'], 'bevel round round notch'],
    ['corner-block-start-shape:bevel notch', ['sideways-lr'], 'notch round round bevel'],
  ])('%s in %j', (text, mode, wanted) => expect(shapesOf(text, ...mode)).toBe(wanted));

  test.each([
    ['a', '', '', 'notch'],
    ['a', '!important', '', 'bevel'],
    ['a', '!important', '!important', 'notch'],
    ['a::part(b)', '', '', 'bevel'],
    [':host', '!important', '!important', 'bevel'],
  ])('a bevel in %s%s against a notch%s in the attribute', (selector, inRule, inAttribute, wanted) => {
    const [[rule], [inline]] = [`bevel${inRule}`, `notch${inAttribute}`].map((value) =>
      parseDeclarations(`corner-shape:${value}`),
    );
    expect(
      shapeOf(
        withInline('--mark', inline, (name) => (name === '--mark' ? markValue(rule, selector) : '')),
        [0, 4],
      ),
    ).toBe(wanted);
  });

  test('variables are substituted at any depth', () => {
    const read = (name) => ({ '--b': 'bevel', '--k': '2' })[name] ?? '';
    const text = substitute('var(--a, var(--b)) var(--a, superellipse(var(--k))) var(--a)', read);
    expect(text.replace(/\s+/g, ' ').trim()).toBe('bevel superellipse( 2 ) none');
  });
});

describe('conditions', () => {
  const holding = (test) => `(${test} or (--squircle-brush: 1))`;
  test.each([
    ['not (corner-shape: superellipse(2))', `not ${holding('(corner-shape: superellipse(2))')}`],
    ['(top: 0) and ((corner-top-shape:notch))', `(top: 0) and (${holding('(corner-top-shape:notch)')})`],
    ['(corner-shape: wavy)'],
    ['(content: "(corner-shape: bevel)")'],
    ['other(corner-shape: bevel)'],
  ])('%s', (condition, wanted = condition) => expect(withCornerSupport(condition)).toBe(wanted));

  test("an import's is found after its address", () =>
    expect(splitImport('@import "supports(a)" supports(corner-shape: bevel) print')).toEqual([
      '@import "supports(a)" supports',
      '(corner-shape: bevel)',
      ' print',
    ]));

  test('one kind of subject is barred, once', () => {
    const barred = excluding('a, :is(b, c)::before, d::part(e), [f="::,"]', 'pseudo-element');
    expect(barred).toBe('a, :not(*) :is(b, c)::before, d::part(e), [f="::,"]');
    expect(excluding(barred, 'pseudo-element')).toBe(barred);
  });
});

test('an excerpt has the top-level rules that may set a corner', () => {
  const wanted = ['@media all{a{content:"}"}b{corner-shape:bevel}}', 'c{all:unset}', 'd{corner-shape:notch'];
  expect(excerptOf(`@layer a;${wanted[0]}e{top:0/*}*/}${wanted[1]}f{transition:all 1s}${wanted[2]}`)).toBe(
    wanted.join(''),
  );
});

test('a sheet is labelled where a browser would drop a declaration', () => {
  const inside = 'a{corner-shape:bevel;all:hover{}all:unset}';
  const sheet = labelSheet(
    `@import "a" supports(corner-shape:bevel);@supports (corner-shape:bevel){${inside}}`,
  );
  expect({
    ...sheet,
    text: sheet.text.replaceAll(LABEL, '#'),
    declarations: serialize(sheet.declarations),
  }).toEqual({
    text: '@supports (corner-shape:bevel){#0{}a{#0:0;all:hover{}#1:0;#2:0;all:unset}}',
    declarations: 'corner-shape: bevel; corner-shape: unset; border-shape: unset; ',
    bodies: [inside],
    imports: ['@import "a" supports(corner-shape:bevel)'],
  });
});

test.each([
  ['a1 b1 a2', 'a1 b1 a2', 'a1 b1 a2'],
  ['a1 a2', 'a1 a9', 'a1 a9'],
  ['a1 b1 a2 c1', 'z0 b9 a2', '- b9 a2 -'],
  ['a1 a2', 'a9 a1', 'a1 -'],
])('the rules %s, edited to %s, pair with %s', (originals, edited, wanted) => {
  const pairing = new Pairing(
    originals.split(' '),
    edited.split(' '),
    ([name]) => name,
    ([, content]) => content,
  );
  expect(originals.replace(/\w+/g, (rule) => pairing.partnerOf(rule) ?? '-')).toBe(wanted);
});

test.each([
  ['& [x="a&b"], .c &', insideRule('.a', TOP_LEVEL), ':is(.a) [x="a&b"], .c :is(.a)'],
  ['> b, :scope.c, d', insideScope('.a', null, TOP_LEVEL), ':is(.a) > b, :is(.a).c, :is(.a) d'],
  ['.a\\&b', TOP_LEVEL, '.a\\&b'],
])('%s stands alone', (selector, outer, wanted) => expect(insideRule(selector, outer).parent).toBe(wanted));

describe('deciding rules', () => {
  function depthsOf(...rules) {
    const deciding = new DecidingRules();
    const lists = rules.map(() => ({ conditions: [] }));
    rules.forEach((declarations, i) => deciding.note(declarations, lists[i]));
    return lists.map((list) => deciding.depthOf(list));
  }

  test.each([
    [
      ['color: red', '--a: 1', 'border-radius: 1px', '--brush: ink'],
      [undefined, undefined, 'elements', 'elements'],
    ],
    [
      ['--c: 1', '--b: var(--c)', '--brush: var(--a)', '--a: var(--b)'],
      ['descendants', 'descendants', 'elements', 'descendants'],
    ],
    [
      ['--a: var(--b)', '--b: var(--a)', 'border-radius: var(--a)'],
      ['descendants', 'descendants', 'elements'],
    ],
    [
      ['corner-shape: bevel', 'corner-top-shape: inherit'],
      ['descendants', 'descendants'],
    ],
    [
      ['direction: rtl', 'corner-end-end-shape: bevel'],
      ['descendants', 'elements'],
    ],
  ])('%j', (rules, wanted) => expect(depthsOf(...rules)).toEqual(wanted));
});
