// The longest main-thread task as the site's front page loads and is scrolled, for a phone that is four times slower.
// As in Lighthouse's default mode, tasks run at full speed and are then multiplied. They are timed by the thread's own clock.
import { serveSite } from '../test/site/support.js';
import { open } from '../test/support/engines.js';
import { median, ROUNDS } from './support/harness.js';
import { threadTimes } from './support/thread-times.js';

const SLOWDOWN = 4;

async function readThrough() {
  const wait = (ms) => new Promise((done) => setTimeout(done, ms));
  await customElements.whenDefined('brush-border');
  await wait(3000);
  for (let top = 0; top < document.documentElement.scrollHeight; top += 400) {
    scrollTo(0, top);
    await wait(200);
  }
}

const site = await serveSite();
const samples = [];
for (let round = 0; round < ROUNDS; round++) {
  const page = await open('chromium', { width: 390, height: 844, dpr: 3 });
  const { longest } = await threadTimes(page, async () => {
    await page.goto(site.root);
    await page.evaluate(readThrough);
  });
  samples.push(Math.round(SLOWDOWN * longest));
  await page.close();
}
site.close();
console.log(`  longest task: ${median(samples).toFixed(0)} ms, of ${samples.join(', ')}`);
