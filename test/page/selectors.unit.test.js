import { expect, it } from 'vitest';
import { loosen, parseSelectors } from '../../src/page/selectors.ts';

const REACHES = ['self', 'inside', 'siblings', 'ancestors', 'anywhere'];

const reachesOf = (text) =>
  parseSelectors(text).map(({ reaches }) =>
    Object.fromEntries([...reaches].map(([feature, reach]) => [feature, REACHES[reach]])),
  );

it.each([
  ['a.btn:hover', [{ '.btn': 'self', ':hover': 'self' }]],
  ['[data-theme="a, .b"] #card, p', [{ '[data-theme': 'inside', '#card': 'self' }, {}]],
  ['input:checked + .card', [{ ':checked': 'siblings', '+': 'self', '.card': 'self' }]],
  ['li:nth-child(2n+1) > .x', [{ '~': 'inside', '.x': 'self' }]],
  ['.card:has(:focus)', [{ '.card': 'self', ':has': 'ancestors', ':focus': 'ancestors' }]],
  [':root:has(.open) .x', [{ ':has': 'anywhere', '.open': 'anywhere', '.x': 'self' }]],
  ['.md\\:w-1\\/2:not(:read-only)::before', [{ '.md\\:w-1\\/2': 'self', ':read-write': 'self' }]],
  ['.\\31 0 .a', [{ '.\\31 0': 'inside', '.a': 'self' }]],
])('finds what %s depends on', (text, expected) => {
  expect(reachesOf(text)).toEqual(expected);
});

it.each([
  ['.a.b:hover .c', ['.b', ':hover'], '.a:is(*):is(*) .c'],
  ['.a:not(.b .c)::after', [], '.a:is(*):is(*)'],
  ['.a + .b .c', ['+'], '.b .c'],
  [':is(:where(.peer):checked ~ .a)', ['~'], ':is(.a)'],
  ['.p :is(.x, .a + .b, .y) > .c', ['+'], '.p :is(.x, .b, .y) > .c'],
  [':is(.a, .b) + .c', ['+'], '.c'],
  [':host(.on) .a', ['.on'], '*'],
  ['x-y::part(z)', [], '*'],
])('loosens %s after a change of %j', (text, changed, expected) => {
  expect(loosen(parseSelectors(text)[0], new Set(changed))).toBe(expected);
});
