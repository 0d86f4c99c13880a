import { expect } from 'chai';
import { screenshot, show } from './stage.js';

// A change would make the library look again, and so hide any that it had missed.
it('a screenshot changes nothing in the document', async () => {
  await show('<input>');
  const changes = [];
  const observer = new MutationObserver((records) =>
    changes.push(...records.map(({ type, target }) => `${type} of ${target.nodeName}`)),
  );
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  await screenshot();
  observer.disconnect();
  expect(changes).eql([]);
});
