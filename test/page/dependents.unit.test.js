import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { parseSelectors } from '../../src/page/selectors.ts';

const part = fc.constantFrom(
  ...'.a .ab #a [a] [a~="b"] .a\\:hover :hover :focus :focus-within :first-child :only-of-type :nth-child(2) :read-only :read-write :not(.b) :is(.a,:empty) :has(.c) ::before'.split(
    ' ',
  ),
);
const selector = fc
  .array(fc.tuple(fc.constantFrom('', ' ', ' > ', ' + ', ' ~ '), part), { minLength: 1, maxLength: 3 })
  .map((parts) => `p${parts.flat().join('')}`);

it('finds every selector that depends on a feature, however few it has parsed', () =>
  fc.assert(
    fc.asyncProperty(fc.uniqueArray(selector, { minLength: 1 }), fc.nat(), async (texts, pick) => {
      vi.resetModules();
      const { depend, dependents, dependentsOf } = await import('../../src/page/dependents.ts');
      texts.forEach((text) => depend(text, false));
      const featuresOf = (text) => [...parseSelectors(text)[0].reaches.keys()];
      const features = texts.flatMap(featuresOf);
      // No event names a state, so each must be known from the start.
      expect(features.filter((feature) => feature[0] === ':' && !dependents.has(feature))).toEqual([]);
      const feature = features[pick % features.length] ?? '.none';
      expect((dependentsOf(feature) ?? []).map(({ list }) => list.text).sort()).toEqual(
        texts.filter((text) => featuresOf(text).includes(feature)).sort(),
      );
    }),
    { seed: 1, numRuns: 300 },
  ));
