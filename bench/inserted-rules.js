// What CSS-in-JS does: rules that concern no box are inserted one a task, on a page with shaped cards.
// Ten times the rules should cost at most twenty times as much.
import { readFileSync } from 'node:fs';
import { engines } from '../test/support/engines.js';
import { inTurns, report } from './support/cards.js';

const PAGE = `<style>.card{border-radius:20px;background:#cde;padding:8px;corner-shape:squircle;--squircle-smoothing:.6}</style>
  <style id="inserted">@media all{}</style><body>${'<p class="card">Card</p>'.repeat(20)}`;

/** Tasks follow each other with no pause, so the time is that of the main thread. */
async function timeInserts({ count, nested }) {
  await new Promise((done) => setTimeout(done, 300));
  const { sheet } = document.getElementById('inserted');
  const parent = nested ? sheet.cssRules[0] : sheet;
  const { port1, port2 } = new MessageChannel();
  const start = performance.now();
  for (let i = 0; i < count; i++) {
    parent.insertRule(
      `.rule${i}:hover{color:#${100 + (i % 800)};padding:${i % 9}px}`,
      parent.cssRules.length,
    );
    await new Promise((done) => {
      port1.onmessage = done;
      port2.postMessage(null);
    });
  }
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

for (const engine of engines) {
  // WebKit itself takes milliseconds for each.
  const counts = engine === 'webkit' ? [100, 1000] : [1000, 10_000];
  const results = await inTurns(engine, ['no library', 'squircle-brush'], async (page, site, name) => {
    const script = site.put('ours.js', readFileSync('dist/squircle-brush.js'));
    const head = name === 'no library' ? '' : `<script src="${script}" data-css></script>`;
    const times = {};
    for (const nested of [false, true]) {
      for (const count of counts) {
        await page.goto(site.put('bench.html', `<!doctype html>${head}${PAGE}`));
        times[`${count}${nested ? ' in @media' : ''}`] = await page.evaluate(timeInserts, { count, nested });
      }
    }
    return times;
  });
  report(engine, results, 'no library');
  for (const [name, times] of Object.entries(results)) {
    const growth = ['', ' in @media'].map((place) => {
      const ratio = times[counts[1] + place] / times[counts[0] + place];
      return `${ratio.toFixed(1)}×${place}${ratio > 20 ? ' OVER 20' : ''}`;
    });
    console.log(`  ${name.padEnd(15)}ten times the rules: ${growth.join(', ')}`);
  }
}
