// Random sheets and random edits to them: each corner drawn in Firefox and WebKit is the one that Chromium computes.
// For a long run, or another one: CASES=2000 SEED=1 npx vitest run css/random
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, open } from '../../support/engines.js';
import { serve } from '../../support/serve.js';
import { CASES_PER_PAGE, disagreements, expectedOf, load, playRound, VIEW } from './differential.js';
import { randomCase, ROUNDS } from './random-case.js';

const [CASES, SEED] = [process.env.CASES ?? 24, process.env.SEED ?? 1].map(Number);
const SCRIPT = '<script src="/squircle-brush.js" data-css></script>';

const firstSeeds = Array.from(
  { length: Math.ceil(CASES / CASES_PER_PAGE) },
  (_, i) => SEED + i * CASES_PER_PAGE,
);
const polyfilled = engines.includes('chromium') ? engines.filter((engine) => engine !== 'chromium') : [];

describe.runIf(polyfilled.length)('random sheets', () => {
  let site, chromium;
  beforeAll(async () => ([site, chromium] = [await serve(), await open('chromium', VIEW)]));
  afterAll(async () => {
    await chromium.close();
    site.close();
  });

  describe.each(polyfilled)('in %s', (engine) => {
    let page;
    beforeAll(async () => (page = await open(engine, VIEW)));
    afterAll(() => page.close());

    test.each(firstSeeds)('from seed %i', async (first) => {
      const cases = Array.from({ length: CASES_PER_PAGE }, (_, i) => randomCase(first + i));
      const expected = await expectedOf(chromium, site, cases);
      await load(page, site, cases, SCRIPT);
      for (let round = 0; round < ROUNDS; round++) {
        if (round) await playRound(page, round);
        await expect
          .poll(() => disagreements(page, cases, expected[round]), {
            message: `round ${round}`,
          })
          .toEqual([]);
      }
    });
  });
});
