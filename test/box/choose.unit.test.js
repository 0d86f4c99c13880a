// Which strategy paints which box, and why the others refuse it.
import fc from 'fast-check';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { choose } from '../../src/box/strategies/choose.ts';
import { costlyPainting } from '../../src/box/strategies/costly/index.ts';
import { factsOf } from '../../src/box/strategies/facts.ts';
import { shapeOf, toBoxStyle } from '../../src/box/style.ts';
import { boxOptions } from '../../src/options/box.ts';
import { resolveOptions } from '../../src/options/resolve.ts';
import { ANYWHERE } from '../../src/options/surroundings.ts';

beforeAll(() => void vi.stubGlobal('devicePixelRatio', 2));

const CHROME = { tiers: ['native', 'houdini', 'clippath', 'fallback'], isWorkletReady: true };
const FIREFOX = { tiers: ['clippath', 'fallback'], isWorkletReady: false };

/** A red block with a radius of 20px, as a browser computes it. */
const COMPUTED = {
  display: 'block',
  position: 'static',
  overflow: 'visible',
  'writing-mode': 'horizontal-tb',
  'border-radius': '20px',
  'border-width': '0px',
  'border-style': 'none',
  'border-color': '',
  'border-image-source': 'none',
  'box-shadow': 'none',
  'outline-style': 'none',
  'background-color': 'rgb(255, 0, 0)',
  'background-image': 'none',
  'background-clip': 'border-box',
  'backdrop-filter': 'none',
  'mask-image': 'none',
  contain: 'none',
  'content-visibility': 'visible',
};
const BORDER = { 'border-width': '2px', 'border-style': 'solid', 'border-color': 'rgb(0, 0, 0)' };
const GRADIENT = { 'background-image': 'linear-gradient(red, blue)' };
const CLIPS = { overflow: 'hidden' };
const BEVEL = { shape: 'bevel' };

/** `details` are what a detailed read would find. With `unread`, there has been none. */
function choiceFor({ options = {}, css, context, details, browser = FIREFOX, unread, isCostlyHere = true }) {
  const values = resolveOptions(boxOptions, options, ANYWHERE, expect.fail);
  const style = toBoxStyle(
    values,
    { ...COMPUTED, ...css },
    {
      kind: 'box',
      takesLayers: true,
      takesWorklet: browser.tiers.includes('houdini'),
      depth: unread ? 'usual' : 'detailed',
      details: unread ? undefined : { imageServes: 'whole', ...details },
      ...context,
    },
  );
  const facts = factsOf(style, shapeOf(style, 900, 900), { allowsDataImages: true, ...browser }, []);
  return choose(facts, isCostlyHere ? costlyPainting.strategies : undefined);
}

const reasonsOf = ({ refusals }) =>
  Object.fromEntries(refusals.map(({ strategy, reason }) => [strategy, reason]));

const IMAGE = { context: { kind: 'replaced', takesLayers: false }, details: { hasContent: true } };
const FULL = { hasContent: true };
const DISTURBED = { hasContent: true, isDisturbedByStacking: true };

it.each([
  ['a card in Chrome', { browser: CHROME, css: BORDER }, 'native', 'corner-shape'],
  [
    'a gradient border in Chrome',
    { browser: CHROME, options: { borderGradient: 'linear-gradient(red,blue)' } },
    'native',
    'corner-shape with a border layer',
  ],
  [
    'a huge smoothed corner in Chrome',
    { browser: CHROME, options: { radius: '200', smoothing: '1' } },
    'houdini',
    'border image',
  ],
  [
    'a polygon in Chrome',
    { browser: CHROME, options: { points: '0 0, 100% 0, 50% 100%' } },
    'clippath',
    'layers',
  ],
  ['a small corner', { options: { radius: '6' } }, 'clippath', 'own radius'],
  ['a card', { css: BORDER }, 'clippath', 'border image'],
  [
    'a card with a border and a picture',
    { css: { ...BORDER, ...CLIPS }, details: FULL },
    'clippath',
    'border image',
  ],
  ['a card with a picture', { css: CLIPS, details: FULL }, 'clippath', 'clip'],
  ['the same, with a menu in it', { css: CLIPS, details: DISTURBED }, 'fallback', 'nearest radius'],
  ['a scroller', { css: { overflow: 'auto' }, details: FULL }, 'fallback', 'nearest radius'],
  ['a phrase', { css: { display: 'inline' }, options: BEVEL }, 'fallback', 'nearest radius'],
  [
    'a bevelled gradient with a border',
    { css: { ...BORDER, ...GRADIENT }, options: BEVEL },
    'clippath',
    'layers',
  ],
  [
    'the same, with a menu in it',
    { css: { ...BORDER, ...GRADIENT }, options: BEVEL, details: DISTURBED },
    'clippath',
    'SVG image',
  ],
  [
    'a bevelled card with a border and a picture',
    { css: { ...BORDER, ...CLIPS }, options: BEVEL, details: FULL },
    'clippath',
    'border image and an inner box',
  ],
  ['a bevelled image', { ...IMAGE, options: BEVEL }, 'clippath', 'clip'],
  [
    'a bevelled table',
    {
      css: { ...BORDER, display: 'table' },
      options: BEVEL,
      context: { takesLayers: false },
      details: { ...FULL, imageServes: 'border' },
    },
    'clippath',
    'clipped table with an SVG border',
  ],
])('%s', (_, box, tier, name) => {
  const choice = choiceFor(box);
  expect([choice.tier, choice.strategy.name], JSON.stringify(reasonsOf(choice), null, 2)).toEqual([
    tier,
    name,
  ]);
});

it('says why a bevelled image with a border is cut only to a radius', () => {
  const choice = choiceFor({ ...IMAGE, options: BEVEL, css: BORDER });
  expect(choice.strategy.name).toBe('border image, with content cut to a radius');
  expect(reasonsOf(choice)).toMatchObject({
    'border image': 'a border image cannot cut its content',
    clip: 'a clip would cut off its border, shadow, outline or stroke',
    'border image and an inner box': 'it can hold no nodes of ours',
    layers: 'it can hold no nodes of ours',
  });
});

it('leaves a blurred shadow to a bitmap, unless the worklet was asked for', () => {
  const css = { 'box-shadow': 'rgb(0, 0, 0) 0px 4px 12px 0px' };
  const options = { radius: '200', smoothing: '1' };
  const usual = choiceFor({ browser: CHROME, css, options });
  const asked = choiceFor({
    browser: { ...CHROME, tiers: CHROME.tiers.slice(1) },
    css,
    options: { ...options, tier: 'houdini' },
  });
  expect([usual, asked].map(({ tier, strategy }) => [tier, strategy.name])).toEqual([
    ['clippath', 'border image'],
    ['houdini', 'layers'],
  ]);
});

describe('asks for no more than a box needs', () => {
  it('of its styles', () => {
    const least = { context: { depth: 'least' }, unread: true };
    expect(choiceFor({ ...least, browser: CHROME }).tier).toBe('native');
    expect(choiceFor({ ...least, browser: CHROME, options: { points: '0 0, 100% 0, 50% 100%' } })).toEqual({
      unread: 'usual',
    });
    expect(choiceFor({ unread: true, css: BORDER }).strategy.name).toBe('border image');
    expect(choiceFor({ unread: true, css: CLIPS })).toEqual({ unread: 'detailed' });
  });

  it.each([
    ['a card', { css: BORDER }, []],
    [
      'a gradient with a shadow, near a radius',
      { css: { ...GRADIENT, 'box-shadow': 'rgb(0, 0, 0) 0px 4px 12px 0px' } },
      [],
    ],
    ['a bevelled gradient', { css: GRADIENT, options: BEVEL }, ['costly strategies']],
    ['dashes in Chrome', { browser: CHROME, options: { borderDash: '4' } }, ['costly strategies']],
    [
      'a huge corner in Chrome',
      { browser: { ...CHROME, isWorkletReady: false }, options: { radius: '200', smoothing: '1' } },
      ['worklet'],
    ],
  ])('of code, for %s', (_, box, awaited) => {
    expect(choiceFor({ ...box, unread: true, isCostlyHere: false }).awaited).toEqual(awaited);
  });
});

it('gives every box a strategy, and never trades the page for half a pixel', () => {
  const some = (record) => fc.record(record, { requiredKeys: [] });
  const flags = (...names) => some(Object.fromEntries(names.map((name) => [name, fc.boolean()])));
  const box = fc.record({
    browser: fc.constantFrom(CHROME, FIREFOX),
    options: some({ radius: fc.constantFrom('4', '20', '30'), borderColor: fc.constant('red') }),
    css: fc
      .subarray([BORDER, GRADIENT, CLIPS, { 'box-shadow': 'rgb(0, 0, 0) 0px 4px 12px 0px' }])
      .map((parts) => Object.assign({}, ...parts)),
    context: flags('takesLayers', 'printing', 'zoomed', 'hasHeirs', 'animating'),
    details: flags('hasContent', 'escapesInnerBox', 'keepsOverflow', 'refusesClip').map((details) => ({
      ...details,
      isDisturbedByStacking: true,
    })),
  });
  fc.assert(
    fc.property(box, (one) => void expect(choiceFor(one).strategy.costs).toEqual([])),
    { seed: 1, numRuns: 500 },
  );
});
