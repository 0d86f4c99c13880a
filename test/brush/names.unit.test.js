import { expect, test } from 'vitest';
import { brushNames, defineBrush } from '../../src/brush.ts';

const BUILT_IN = [
  'bristle',
  'charcoal',
  'ink',
  'marker',
  'pen',
  'pencil',
  'spray',
  'watercolor',
  'crayon',
  'chalk',
  'oil-pastel',
  'nib',
  'sumi',
  'highlighter',
  'neon',
  'stitch',
  'monoline',
  'colored-pencil',
  'gouache',
  'impasto',
  'sponge',
  'splatter',
  'letterpress',
  'rope',
  'leaves',
  'stars',
];

test('brushNames lists the built-in brushes, then defined ones in order, each once', () => {
  expect(brushNames()).toEqual(BUILT_IN);
  for (const name of ['wax', 'quill', 'wax', 'pen']) defineBrush(name, { version: 1, extends: 'pencil' });
  expect(() => defineBrush('refused', { version: 2 })).toThrow(TypeError);
  brushNames().pop(); // The list is the caller's own.
  expect(brushNames()).toEqual([...BUILT_IN, 'wax', 'quill']);
});
