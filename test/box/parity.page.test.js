// The promise: a <squircle-box> on any tier, in any engine, looks like a div with Chromium's own corner-shape.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { engines, open } from '../support/engines.js';
import { serve } from '../support/serve.js';
import { reference, SCREEN, shoot } from './parity.js';

let site, missesOf;
beforeAll(async () => {
  site = await serve();
  missesOf = await reference(site);
});
afterAll(() => site.close());

const [FULL, CORNERS] = ['squircle-brush.js', 'squircle-corners.js'];
const targets = [
  ['chromium', 'native', FULL],
  ['chromium', 'clippath', FULL],
  ['chromium', 'houdini', FULL],
  ['firefox', 'auto', CORNERS],
  ['webkit', 'auto', FULL],
].filter(([engine]) => engines.includes(engine));

test.each(targets)(
  '%s on the tier %s draws what corner-shape draws, from %s',
  async (engine, tier, script) => {
    const shots = await shoot(site, await open(engine, SCREEN), tier, script);
    expect(missesOf(`${engine} ${tier}`, shots)).toEqual([]);
  },
);
