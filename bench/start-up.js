// `squircle-brush/css` against hyperellipse: from the script's start to the fourth frame, on 10,000 elements with a 300 kB sheet.
import { readFileSync } from 'node:fs';
import { engines } from '../test/support/engines.js';
import { inTurns, report } from './support/cards.js';

const KINDS = [
  (i) => `.u${i}{margin:${i % 40}px;display:flex;gap:4px}`,
  (i) => `.c${i}:hover>.title{color:#${100 + (i % 800)};background:#fff}`,
  (i) => `@media (min-width:${600 + (i % 4) * 200}px){.m${i}{padding:${i % 9}px;width:50%}}`,
  (i) => `.b${i}[data-state=on]{border:1px solid #ccc;border-radius:${i % 12}px}`,
];
let filler = '';
for (let i = 0; filler.length < 300_000; i++) filler += KINDS[i % KINDS.length](i);

const card = `<div class="card"><h3>Title</h3>${'<p><span>A</span><i>b</i></p>'.repeat(5)}<p><a>c</a></p><button>Go</button></div>`;
const BODY = card.repeat(500);
const BASE = `body{display:grid;grid-template-columns:repeat(6,1fr);gap:16px}p{margin:0}
  .card{border-radius:20px;background:#cde;padding:8px}button{border:0;border-radius:8px;background:#36c}`;

const SCRIPTS = {
  hyperellipse: ['/hyperellipse.js', '--corner-shape'],
  'squircle-brush': ['/ours.js', 'corner-shape'],
};

async function timeStart(src) {
  const frame = () => new Promise(requestAnimationFrame);
  const text = await (await fetch(src)).text();
  await new Promise((done) => setTimeout(done, 500));
  await frame();
  const start = performance.now();
  const script = Object.assign(document.createElement('script'), { text });
  script.dataset.css = '';
  document.head.append(script);
  for (let i = 0; i < 4; i++) await frame();
  return { 'start-up': performance.now() - start };
}

for (const engine of engines.filter((name) => name !== 'chromium')) {
  for (const selector of ['*', '.card,button']) {
    const results = await inTurns(engine, Object.keys(SCRIPTS), async (page, site, name) => {
      const [src, property] = SCRIPTS[name];
      site.put('ours.js', readFileSync('dist/squircle-brush.js'));
      await page.goto(
        site.put(
          'bench.html',
          `<!doctype html><style>${filler}${BASE}${selector}{${property}:squircle}</style><body>${BODY}`,
        ),
      );
      return page.evaluate(timeStart, src);
    });
    report(`${engine}: ${selector} { corner-shape: squircle }`, results, 'hyperellipse', { 'start-up': 1 });
  }
}
