import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseSelectors } from '../../src/page/selectors.ts';
import { SelectorIndex } from '../../src/page/styles/selector-index.ts';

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
    fc.property(fc.uniqueArray(selector, { minLength: 1 }), fc.nat(), (texts, pick) => {
      const index = new SelectorIndex();
      texts.forEach((text) => index.add(text, false));
      const featuresOf = (text) => [...parseSelectors(text)[0].reaches.keys()];
      const features = texts.flatMap(featuresOf);
      // No event names a state, so each must be known from the start.
      expect(features.filter((feature) => feature[0] === ':' && !index.features.has(feature))).toEqual([]);
      const feature = features[pick % features.length] ?? '.none';
      expect((index.dependentsOf(feature) ?? []).map(({ list }) => list.text).sort()).toEqual(
        texts.filter((text) => featuresOf(text).includes(feature)).sort(),
      );
    }),
    { seed: 1, numRuns: 300 },
  ));
