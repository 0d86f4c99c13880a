// Frameworks park elements in documents that have no window. An uncaught error fails the test that it comes in.
import { eventually, frames } from '../support/stage.js';
import { KINDS } from './kinds.js';
import { expectSame, picture, showKind } from './support.js';

const PLACES = {
  'a template': () => document.createElement('template').content,
  'a document with no window': () => document.implementation.createHTMLDocument().body,
};

for (const [place, create] of Object.entries(PLACES)) {
  describe(`moved into ${place} and back, it is drawn as before:`, () => {
    for (const [name, kind] of Object.entries(KINDS)) {
      it(name, async () => {
        const { parent, subject, drawn } = await showKind(kind);
        const away = create();

        away.append(subject);
        parent.append(subject);
        await frames();
        await eventually(async () =>
          expectSame(await picture(), drawn, 'the picture after a return at once'),
        );

        away.append(subject);
        await frames();
        parent.append(subject);
        await eventually(async () => expectSame(await picture(), drawn, 'the picture after a later return'));
      });
    }
  });
}
