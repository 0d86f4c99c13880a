// Draws docs/images/brushes.png from the built library: `npm run build && node scripts/contact-sheet.js`.
import { open } from '../test/support/engines.js';
import { serve } from '../test/support/serve.js';

const COLORS = {
  pencil: '#26262b',
  pen: '#1c3aa0',
  ink: '#14141a',
  marker: '#e8357f',
  charcoal: '#1c1a19',
  spray: '#e2451c',
  bristle: '#0b6b57',
  watercolor: '#1663b0',
};

const cards = Object.entries(COLORS).map(
  ([brush, color]) => `<brush-border brush="${brush}" color="${color}">${brush}</brush-border>`,
);
const html = `<!doctype html><script src="/squircle-brush.js"></script>
<style>
  body { display: grid; grid: repeat(2, 130px) / repeat(4, 1fr); gap: 44px; margin: 34px; background: #fffdf8 }
  brush-border { display: grid; place-items: center; font: 19px Georgia, serif; color: #333 }
</style>${cards.join('')}`;

const server = await serve();
const page = await open('chromium', { dpr: 2, width: 960, height: 372 });
await page.goto(server.put('sheet.html', html));
await page.waitForFunction(() => document.querySelector('[brush=ink]').activeTier === 'houdini');
await page.screenshot({ path: 'docs/images/brushes.png' });
await page.close();
server.close();
