// Data attributes and the classic script, in pages as people write and save them.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, open } from '../support/engines.js';
import { colorAt, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const SCRIPT = '<script src="squircle-brush.js"></script>';
const HEAD = '<script src="listen.js"></script><link rel="stylesheet" href="page.css">';
const BODY = `<div data-squircle data-squircle-radius="40" data-squircle-shape="bevel"></div>
<button data-squircle data-squircle-radius="40" data-squircle-shape="bevel"></button>
<div data-brush="ink" data-brush-thickness="12" data-brush-wobble="0"></div>
<button data-brush="ink" data-brush-thickness="12" data-brush-wobble="0"></button>
<squircle-box data-squircle radius="40" shape="bevel"></squircle-box>
<brush-border data-brush="pencil" thickness="24"></brush-border>`;
const CLEAN = `<!doctype html>\n${HEAD}\n${SCRIPT}\n<body>\n${BODY}\n`;

const FORMS = {
  deferred: CLEAN.replace('<script src="squircle', '<script defer src="squircle'),
  'loaded twice': CLEAN + SCRIPT,
  'with a byte order mark and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
  'in upper case': CLEAN.replace(BODY, BODY.toUpperCase()),
  unquoted: CLEAN.replaceAll('"', ''),
  padded: CLEAN.replace(
    BODY,
    BODY.replace(/"(40|12|24)"/g, '" $1 PX "').replace(
      /"([a-z])(\w+)"/g,
      (_, a, b) => `" ${a.toUpperCase()}${b}\t"`,
    ),
  ),
  'in UTF-16': Buffer.from(`\ufeff${CLEAN.replace('squircle-brush.js', 'unlabelled.js')}`, 'utf16le'),
  'without a doctype': CLEAN.replace('<!doctype html>', ''),
};

const [WHITE, RED, BLUE] = ['255,255,255', '255,0,0', '0,0,255'];
/** Ink is not quite opaque. */
const snap = (value) => (value < 30 ? 0 : value > 225 ? 255 : value);
/** The left edge of the nth element. Each is 80 pixels square, and 30 from the top. */
const left = (n) => 20 + 120 * n;

let site;
beforeAll(async () => {
  site = await serve();
  site.put(
    'listen.js',
    `window.heard = [];
    for (const level of ['warn', 'error']) console[level] = (message) => heard.push(String(message));
    addEventListener('error', (event) => heard.push(event.message));
    addEventListener('unhandledrejection', (event) => heard.push(String(event.reason)));`,
  );
  site.put('unlabelled.js', readFileSync('dist/squircle-brush.js'), { 'content-type': 'text/javascript' });
  const places = [0, 1, 2, 3, 4, 5].map((n) => `body>:nth-child(${n + 1}){left:${left(n)}px}`);
  site.put(
    'page.css',
    `body>*{position:absolute;top:30px;width:80px;height:80px;border:0;padding:0;background:red;color:blue}${places.join('')}`,
  );
});
afterAll(() => site.close());

describe.each(engines)('%s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { height: 140 })));
  afterAll(() => page.close());

  const shoot = async () => decode(await page.screenshot());
  const poll = (read, message) => expect.poll(read, { message });
  /** Waits until each `[element, x, y, colour]` holds. */
  const expectPixels = (...pixels) =>
    poll(async () => {
      const image = await shoot();
      return pixels.map(([n, x, y]) => [n, x, y, String(colorAt(image, left(n) + x, 30 + y).map(snap))]);
    }).toEqual(pixels);
  const bevelled = (n) => [
    [n, 16, 16, WHITE],
    [n, 24, 24, RED],
  ];
  const stroked = (n) => [n, 40, 80, BLUE];
  const expectAll = () => expectPixels(...[0, 1, 4].flatMap(bevelled), stroked(2), stroked(3));

  test('draws the same however the page is written', async () => {
    await page.goto(site.put('clean.html', CLEAN));
    await page.evaluate('SquircleBrush.settled()');
    await expectAll();
    const clean = await shoot();
    for (const [name, html] of Object.entries(FORMS)) {
      await page.goto(site.put('other.html', html));
      // A worklet and a canvas differ a little at the edges of marks, and either may be drawing.
      const differing = async () =>
        (await shoot()).data.filter((value, i) => Math.abs(value - clean.data[i]) > 100).length;
      await poll(differing, name).toBeLessThan(20);
      expect(await page.evaluate('heard')).toEqual([]);
    }
  });

  test('follows elements and attributes as they come, change and go', async () => {
    await page.goto(site.put('clean.html', CLEAN));
    await page.evaluate(() => {
      const [div, button, frame, knob] = document.body.children;
      div.dataset.squircleRadius = 10;
      delete button.dataset.squircle;
      frame.replaceWith(document.body.children[4].cloneNode());
      delete knob.dataset.brush;
      Object.assign(knob.dataset, { squircle: '', squircleRadius: 40, squircleShape: 'bevel' });
    });
    await expectPixels([0, 2, 2, WHITE], [0, 8, 8, RED], [1, 0, 0, RED], ...bevelled(3), [3, 40, 81, WHITE]);
    await page.evaluate(() => {
      const [div, , frame, knob] = document.body.children;
      div.dataset.squircle = 'false';
      frame.replaceWith(knob.cloneNode());
      new window.SquircleBrush.Kit().apply(knob, { radius: 10 });
    });
    await expectPixels([0, 0, 0, RED], ...bevelled(2), [3, 2, 2, WHITE], [3, 8, 8, RED]);
    expect(await page.evaluate('heard')).toEqual([]);
  });

  test('keeps the first copy of the script as the global', async () => {
    await page.goto(site.put('twice.html', `${CLEAN}<script>first = SquircleBrush</script>${SCRIPT}`));
    expect(await page.evaluate('first === SquircleBrush')).toBe(true);
  });

  test.each(["default-src 'self'", "default-src 'self'; img-src data:"])('draws under %s', async (policy) => {
    const headers = { 'content-security-policy': `${policy}; require-trusted-types-for 'script'` };
    await page.goto(site.put('strict.html', CLEAN, headers));
    await expectAll();
    await expectPixels([3, 40, 82, BLUE]); // Further out than a plain line reaches.
    expect(await page.evaluate('heard')).toEqual([]);
  });
});
