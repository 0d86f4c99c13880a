// Pages and test tools cancel every animation of the document, and some of our styles are held by one.
import { eventually, frames } from '../support/stage.js';
import { KINDS } from './kinds.js';
import { expectSame, picture, showKind } from './support.js';

describe('cancelling every animation, twice, does not change', () => {
  for (const [name, kind] of Object.entries(KINDS)) {
    it(name, async () => {
      const { drawn } = await showKind(kind);
      for (let round = 0; round < 2; round++) {
        for (const animation of document.getAnimations()) animation.cancel();
        await frames();
      }
      await eventually(async () => expectSame(await picture(), drawn));
    });
  }
});
