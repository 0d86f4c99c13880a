// `squircle-brush/css`: a page with the real `corner-shape` looks in every engine as it does in Chromium with no library.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { compile } from 'tailwindcss';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../../support/engines.js';
import { colorAt, crop, decode, saveDifference, strays } from '../../support/pixels.js';
import { putBuild } from '../../support/put-build.js';
import { serve } from '../../support/serve.js';

const [CELL, COLUMNS, ROWS] = [100, 8, 5];
const VIEW = { width: CELL * COLUMNS, height: CELL * ROWS, dpr: 2 };
const CLASSIC = '<script src="/squircle-brush.js" data-css></script>';
const MODULE = '<script type="module" src="/app.js"></script>';
const BASE = `body{margin:0;display:grid;grid-template-columns:repeat(${COLUMNS},${CELL}px);grid-auto-rows:${CELL}px}
  @layer base{b,p,button,progress{display:block;margin:10px;height:80px;border-radius:30px;background:#2a6}}`;
const STRICT = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };

/** Each is `[css, attributes, head, tag]` for one box. In the text, `.x` is that box. */
const CASCADE = {
  'a rule': ['.x{corner-shape:bevel}'],
  'four values, in capitals': ['.x{CORNER-SHAPE: Bevel scoop\n notch superellipse(3)}'],
  'a longhand after the shorthand': ['.x{corner-shape:bevel;corner-top-right-shape:scoop}'],
  'a shorthand after a longhand': ['.x{corner-top-right-shape:scoop}.x{corner-shape:bevel}'],
  'a side': ['.x{corner-bottom-shape:bevel notch}'],
  'a logical corner': ['.x{direction:rtl;corner-start-start-shape:notch}'],
  'a logical side, vertical': [
    '.x{writing-mode:vertical-rl;width:80px;corner-block-start-shape:bevel notch}',
  ],
  'a bad value after a good one': ['.x{corner-shape:bevel;corner-shape:wavy}'],
  specificity: ['b.x{corner-shape:bevel}.x{corner-shape:notch}'],
  important: ['.x{corner-shape:bevel!important}b.x{corner-shape:notch}'],
  layers: ['@layer a,z;@layer z{.x{corner-shape:bevel}}@layer a{b.x{corner-shape:notch}}'],
  nesting: ['div{color:red;& > .x{@media (width>1px){corner-shape:scoop}}}'],
  'a media query that fails': ['@media (width<1px){.x{corner-shape:bevel}}'],
  'a container query': [
    'div:has(>.x){container-type:inline-size}@container (width>50px){.x{corner-shape:notch}}',
  ],
  'a variable': ['div:has(>.x){--s:bevel notch}.x{corner-shape:var(--s)}'],
  'a bad variable': ['.x{--s:3px;corner-shape:bevel;corner-shape:var(--s)}'],
  'no inheriting': ['div:has(>.x){corner-shape:bevel}'],
  inherit: ['div:has(>.x){corner-shape:bevel}[data-heir]{corner-shape:inherit}', 'data-heir'],
  'inherit by the same rule, from another shape': ['div:has(>.x){corner-shape:scoop notch}', 'data-heir'],
  'inherit in an attribute': ['div:has(>.x){corner-shape:notch}', 'style="corner-top-shape:inherit"'],
  'a comment and a string': ['/* .x{corner-shape:notch} */.x{/* a */corner-shape:/* b */bevel;--t:"}"}'],
  'a declaration that is commented out, or quoted': [
    '.x{/* color:red; corner-shape:notch */}.x{--t:"a{corner-shape:notch"}.x{corner-shape:bevel/* a; b */}',
  ],
  'two variables in an attribute': [
    '',
    'style="--a:bevel;corner-shape:var(--a,var(--b,superellipse(2))) var(--b,superellipse(-1))"',
  ],
  'a pill of infinite radius': ['.x{corner-shape:bevel;border-radius:calc(infinity * 1px)}'],
  'an attribute': ['.x{corner-shape:notch}', 'style="corner-shape:bevel scoop"'],
  'an attribute under important': ['.x{corner-shape:notch!important}', 'style="corner-shape:bevel"'],
  'an important radius and shadow, round a menu': [
    '.x{corner-shape:squircle;border-radius:40px!important;box-shadow:0 4px #000!important}.x::after{content:"";position:absolute;z-index:9}',
    '',
    '',
    'p',
  ],
  'a gradient on a button': [
    '.x{corner-shape:bevel;width:80px;border:3px solid #113;background:linear-gradient(#2a6,#26a)}',
    '',
    '',
    'button',
  ],
  'a table with a coloured row': [
    '.x{corner-shape:bevel;display:table;box-sizing:border-box;width:80px;overflow:hidden;border:2px solid #113}.x::before{content:"";display:table-cell;background:#113}',
  ],
  'a progress bar': [
    '.x{corner-shape:squircle;appearance:none;width:80px;border:0;overflow:hidden}.x::-moz-progress-bar{background:#c25}.x::-webkit-progress-value{background:#c25}',
    'value="1"',
    '',
    'progress',
  ],
  'all: unset': [
    '.x{corner-shape:notch}b.x{all:unset;display:block;margin:10px;height:80px;border-radius:30px;background:#2a6}',
  ],
  'an important border': ['.x{corner-shape:scoop;height:74px;border:3px solid #113!important}', '', '', 'p'],
  'no radius': ['.x{corner-shape:bevel;border-radius:0}'],
  'a border and a shadow': ['.x{corner-shape:squircle;border:3px solid #113;box-shadow:0 4px 4px #000}'],
  'a linked sheet': ['', '', '<link rel="stylesheet" href="/linked.css">'],
  'an imported sheet': ['@import "/imported.css" layer(low);@layer high{.x{corner-top-left-shape:notch}}'],
  'a sheet for print': ['', '', '<style media="print">.x{corner-shape:bevel}</style>'],
  'beside a sheet that is missing': [
    '.x{corner-shape:scoop}',
    '',
    '<link rel="stylesheet" href="/none.css">',
  ],
};
const classOf = (name) => `x${Object.keys(CASCADE).indexOf(name)}`;
const cascadePage = Object.entries(CASCADE)
  .map(([name, [css, attributes = '', head = '', tag = 'b']]) =>
    `${head}<style>${css}</style><div><${tag} class="${classOf(name)}" ${attributes}></${tag}></div>`.replaceAll(
      '.x',
      `.${classOf(name)}`,
    ),
  )
  .join('');

const TAILWIND = [
  'rounded-3xl [corner-shape:squircle] bg-sky-500 shadow-lg',
  'rounded-4xl [corner-shape:squircle] border-2 border-rose-600 bg-amber-200',
  'rounded-3xl [corner-shape:squircle] bg-linear-to-r from-[#8c4] to-[#269] ring-4 ring-black/40',
  'rounded-3xl md:[corner-shape:bevel] bg-violet-600',
  'rounded-2xl [--brush:ink] text-rose-700',
];

let site, other;
beforeAll(async () => {
  [site, other] = [await serve(), await serve()];
  site.put('base.css', BASE);
  site.put('linked.css', `.${classOf('a linked sheet')}{corner-shape:notch}`);
  site.put('imported.css', `b.${classOf('an imported sheet')}{corner-shape:bevel}`);
  const theme = readFileSync('node_modules/tailwindcss/index.css', 'utf8');
  site.put('tailwind.css', (await compile(theme)).build(`m-4 size-24 flex ${TAILWIND.join(' ')}`.split(' ')));
  site.put(
    'swapped.js',
    `import { registerHyperellipse } from '/app.js'; window.controller = registerHyperellipse();`,
  );
  await putBuild(site, {
    input: resolve('dist/css.js'),
    preserveEntrySignatures: 'allow-extension',
    output: { entryFileNames: 'app.js' },
  });
});
afterAll(() => [site, other].forEach((server) => server.close()));

const pageOf = (body, script = CLASSIC) =>
  `<!doctype html><link rel="stylesheet" href="/base.css">${script}${body}`;
const tailwindPage = `<!doctype html><link rel="stylesheet" href="/tailwind.css">${CLASSIC}
  <body class="flex">${TAILWIND.map((classes) => `<div class="m-4 size-24 ${classes}"></div>`).join('')}`;

const polyfilled = engines.filter((engine) => engine !== 'chromium');

describe.runIf(engines.includes('chromium') && polyfilled.length)('as Chromium draws it', () => {
  const expected = {};
  beforeAll(async () => {
    const page = await open('chromium', VIEW);
    for (const [name, html] of Object.entries({ cascade: pageOf(cascadePage, ''), tailwind: tailwindPage })) {
      await page.goto(site.put('reference.html', html));
      await page.evaluate('window.SquircleBrush?.settled()');
      await frames(page, 20);
      expected[name] = decode(await page.screenshot());
    }
    await page.close();
  });

  test.each(polyfilled)('in %s', async (engine) => {
    const page = await open(engine, VIEW);
    try {
      await page.goto(site.put('cascade.html', pageOf(cascadePage)));
      await expect
        .poll(async () => {
          const shot = decode(await page.screenshot());
          return Object.keys(CASCADE).filter((name, i) => {
            const cell = [i % COLUMNS, Math.floor(i / COLUMNS), 1, 1].map((n) => 2 * CELL * n);
            const [a, b] = [expected.cascade, shot].map((image) => crop(image, ...cell));
            const found = strays(a, b);
            return found.length > 24 && saveDifference(`css ${engine} ${name}`, a, b, found);
          });
        })
        .toEqual([]);

      await page.goto(site.put('tailwind.html', tailwindPage));
      await page.evaluate('SquircleBrush.settled()');
      await frames(page, 20);
      const shot = decode(await page.screenshot());
      const found = strays(expected.tailwind, shot);
      expect(found.length, saveDifference(`tailwind ${engine}`, expected.tailwind, shot, found)).toBeLessThan(
        24 * TAILWIND.length,
      );
      const inked = crop(shot, 1100, 16, 80, 32).data.filter((value, i) => i % 4 === 1 && value < 100);
      expect(inked.length).toBeGreaterThan(150);
    } finally {
      await page.close();
    }
  });
});

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { width: VIEW.width, height: 200 })));
  afterAll(() => page.close());

  /** What the top left corner of each of the first boxes is, by two pixels on its diagonal and one above its top. */
  async function readCorners(length) {
    const image = decode(await page.screenshot());
    return Array.from({ length }, (_, i) => {
      const isInked = (x, y) => colorAt(image, CELL * i + x, y)[0] < 150;
      if (isInked(50, 7)) return 'stroked';
      return isInked(11, 11) ? 'square' : isInked(22, 22) ? 'round' : isInked(30, 30) ? 'bevel' : 'notch';
    });
  }
  const expectCorners = (...wanted) => expect.poll(() => readCorners(wanted.length)).toEqual(wanted);
  const visit = (body, script, headers) => page.goto(site.put('page.html', pageOf(body, script), headers));
  const THREE = '<div><b></b></div>'.repeat(3);

  test('follows new elements, classes, hover, variables and a hot reload', async () => {
    await visit(`<style id="hot">.a{corner-shape:bevel}b:hover{corner-shape:notch}.flat{border-radius:0}
      .v{corner-shape:var(--s,round)}.themed{--s:notch}</style><div><b class="a flat"></b></div><div><b class="v"></b></div>`);
    await expectCorners('square', 'round');
    await page.evaluate(() => {
      document.querySelector('b').className = 'a';
      document.body.className = 'themed';
      document.body.insertAdjacentHTML('beforeend', '<div><b class="a"></b></div>');
    });
    await expectCorners('bevel', 'notch', 'bevel');
    await page.mouse.move(250, 50);
    await expectCorners('bevel', 'notch', 'notch');
    await page.mouse.move(700, 150);
    await page.evaluate(() => void (document.getElementById('hot').textContent = '.v{corner-shape:bevel}'));
    await expectCorners('round', 'bevel', 'round');
    await page.evaluate(() => {
      const [first, , third] = document.querySelectorAll('b');
      first.setAttribute('style', 'corner-shape:notch');
      Object.assign(third.style, { borderRadius: '30px', cornerShape: 'bevel' });
    });
    await expectCorners('notch', 'bevel', 'bevel');
    await page.evaluate(() => void (document.querySelector('b').style.color = 'red'));
    await expectCorners('notch', 'bevel', 'bevel');
  });

  test('gives an inheriting child the shape that its parent gains later', async () => {
    await visit(`<style>.on{corner-shape:bevel}b{corner-shape:inherit}</style>
      <div id="outer"><b></b></div><div><b></b></div>`);
    await expectCorners('round', 'round');
    await page.evaluate(() => void (document.querySelector('#outer').className = 'on'));
    await expectCorners('bevel', 'round');
  });

  test('follows a variable that came to matter after its rule was read', async () => {
    site.put('late.css', '.a{corner-shape:var(--s)}');
    await visit(`<style>.dark{--s:bevel;--z:notch;--k:ink;--on:1}body{--p:var(--z);--q:var(--p);--r:var(--q)}
      .b{corner-shape:var(--r)}@container style(--on:1){.d{corner-shape:bevel}}</style><link rel="stylesheet" href="/late.css">
      <div><b class="a"></b></div><div><b class="b"></b></div><div><b class="c"></b></div>
      <div><b style="corner-shape:var(--inline)"></b></div><div><b class="d"></b></div><style>.dark{--inline:notch}</style>`);
    await frames(page, 5);
    await page.evaluate(() =>
      document.head.insertAdjacentHTML(
        'beforeend',
        '<style>.c{--brush:var(--k);--brush-thickness:14;--brush-wobble:0;--brush-taper:0}</style>',
      ),
    );
    await frames(page, 10);
    await expectCorners('round', 'round', 'round', 'round', 'round');
    await page.evaluate(() => void (document.body.className = 'dark'));
    await expectCorners('bevel', 'notch', 'stroked', 'notch', 'bevel');
  });

  test("leaves a page's own --corner-shape on the root to inherit", async () => {
    await visit(`<style>:root{--corner-shape:bevel}.a{corner-shape:var(--corner-shape)}.b{corner-shape:notch}</style>
      <div><b class="a"></b></div><div><b class="b"></b></div><div><b></b></div><div><b style="--corner-shape:notch"></b></div>`);
    await frames(page, 10);
    await expectCorners('bevel', 'notch', 'round', 'notch');
    await visit(`<style>:root,b{--corner-shape:bevel}</style>${THREE}`);
    await expectCorners('bevel');
  });

  test('goes on after a sibling changes inside :is(), as Tailwind writes peer classes', async () => {
    await visit(`<style>.a{corner-shape:bevel}:is(:where(.peer):checked~.t){border-radius:0}</style>
      <div><input type="checkbox" class="peer" hidden><b class="t"></b></div><div><b id="other"></b></div>`);
    await expectCorners('round', 'round');
    await page.evaluate(() => {
      document.querySelector('input').click();
      document.querySelector('.t').after(document.createElement('i'));
    });
    await frames(page, 5);
    await page.evaluate(() => void (document.getElementById('other').className = 'a'));
    await expectCorners('square', 'bevel');
  });

  test('reads corner-shape from rules that a script makes, as CSS-in-JS and Lit do', async () => {
    await visit(`<style id="empty"></style>${THREE}`, MODULE);
    await page.evaluate(() => {
      const { sheet } = document.getElementById('empty');
      sheet.insertRule('body>div>b{corner-shape:bevel;}');
      sheet.insertRule('body>div>b{corner-shape:notch;}', 0);
      sheet.insertRule('@media (width>1px){div:nth-of-type(2)>b{corner-shape:notch}}', 2);
      const root = document.querySelectorAll('div')[2].attachShadow({ mode: 'open' });
      root.innerHTML = '<link rel="stylesheet" href="/base.css"><b></b>';
      (window.adopted = new CSSStyleSheet()).replaceSync('b{corner-shape:bevel}');
      root.adoptedStyleSheets = [window.adopted];
    });
    await expectCorners('bevel', 'notch', 'bevel');
    await page.evaluate(() => {
      document.getElementById('empty').sheet.deleteRule(1);
      window.adopted.replaceSync('');
    });
    await expectCorners('notch', 'notch', 'round');
    await page.evaluate(() => void (document.getElementById('empty').disabled = true));
    await expectCorners('round', 'round', 'round');
  });

  test('puts a rule that a script inserts first under the text of its sheet', async () => {
    await visit(`<style id="own">b{corner-shape:bevel}</style>${THREE}`);
    await page.evaluate(() => {
      const { sheet } = document.getElementById('own');
      sheet.insertRule('b{corner-shape:notch}');
      sheet.insertRule('div:nth-of-type(2) b{corner-shape:notch}');
    });
    await expectCorners('bevel', 'notch');
  });

  test('shapes a radius that keyframes grow from nothing', async () => {
    await visit(`<style>b{corner-shape:bevel;border-radius:0;animation:grow .1s .3s forwards}
      @keyframes grow{to{border-radius:30px}}</style>${THREE}`);
    await expectCorners('bevel');
  });

  test('follows a shape that a script sets or removes, as a style binding does', async () => {
    await visit(`${'<div><b></b></div>'.repeat(4)}<div><b style="corner-shape:bevel"></b></div>`, MODULE);
    await expectCorners('round', 'round', 'round', 'round', 'bevel');
    const read = await page.evaluate(() => {
      const [a, b, c, d, e] = [...document.querySelectorAll('b')].map(({ style }) => style);
      a.cornerShape = 'bevel';
      b.setProperty('corner-shape', 'notch');
      c.cssText = 'color:red; corner-shape: bevel';
      Object.assign(d, { cornerShape: 'bevel', cornerTopLeftShape: 'notch' });
      e.removeProperty('corner-shape');
      document.body.insertAdjacentHTML(
        'beforeend',
        '<div><b id="late" style="corner-shape:notch"></b></div>',
      );
      document.getElementById('late').style.color = 'red';
      return [a.cornerShape, e.cornerShape, c.color];
    });
    expect(read).toEqual(['bevel', '', 'red']);
    await expectCorners('bevel', 'notch', 'bevel', 'notch', 'round', 'notch');
    await page.evaluate(() => void (document.querySelector('b').style.cornerShape = ''));
    await expectCorners('round');
  });

  test.each([
    ['keyframes', 'b{animation:in .5s}@keyframes in{from{background:#fff}}', '0'],
    ['a starting style', 'b{transition:all .5s;@starting-style{background:#fff}}', '0'],
    [
      'a style query',
      'b{background:#fff}@container style(--on:1){b{background:#2a6}}',
      "document.body.style.setProperty('--on', '1')",
    ],
    [
      'a late definition',
      'late-card:not(:defined) b{background:#fff}',
      "customElements.define('late-card', class extends HTMLElement {})",
    ],
  ])('paints the colour that a new element has after %s', async (_, css, script) => {
    await visit(`<style>b{corner-shape:notch}${css}</style>`);
    await page.evaluate(() => void (document.body.innerHTML = '<late-card><b></b></late-card>'));
    await frames(page, 6);
    await page.evaluate(script);
    await expect
      .poll(async () => colorAt(decode(await page.screenshot()), 42, 12).slice(0, 3))
      .toEqual([34, 170, 102]);
  });

  test('leaves a menu in a bevelled gradient over what follows', async () => {
    await visit(`<style>p{corner-shape:bevel;background:linear-gradient(#2a6,#26a);box-shadow:0 2px #000}</style>
      <div><p><i style="position:absolute;z-index:2;left:60px;top:40px;padding:9px 50px;background:#00f"></i></p></div>
      <div><b style="position:relative"></b></div>`);
    await expectCorners('bevel', 'round');
    await expect
      .poll(async () => colorAt(decode(await page.screenshot()), 140, 50).slice(0, 3))
      .toEqual([0, 0, 255]);
  });

  test('keeps the fill of a button with an important border, and the arrow of a select', async () => {
    await visit(`<style>*{corner-shape:notch}button{width:80px;border:1px solid!important}
      select{margin:10px;width:80px;height:40px;border:1px solid #ddd;border-radius:12px;background:#fff;color:#000}</style>
      <div><button></button></div><div><select></select></div>`);
    await page.evaluate('SquircleBrush.settled()');
    await frames(page, 20);
    const image = decode(await page.screenshot());
    expect(colorAt(image, 50, 50).slice(0, 3)).toEqual([34, 170, 102]);
    expect(crop(image, 160, 22, 28, 16).data.filter((value) => value < 130).length).toBeGreaterThan(12);
  });

  test('follows the custom properties through insertRule, adopted sheets and open shadow roots', async () => {
    await visit(`<style id="empty"></style>${THREE}`, MODULE);
    await frames(page, 5);
    await page.evaluate(
      () =>
        void document
          .getElementById('empty')
          .sheet.insertRule('div:nth-of-type(1) b{--squircle-shape:bevel}'),
    );
    await expectCorners('bevel', 'round', 'round');
    await page.evaluate(() => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('div:nth-of-type(2) b{--corner-shape:notch}');
      document.adoptedStyleSheets = [sheet];
      document.querySelectorAll('div')[2].attachShadow({ mode: 'open' }).innerHTML =
        '<link rel="stylesheet" href="/base.css"><style>b{--squircle-shape:bevel}.on{--squircle-shape:notch}</style><b></b>';
    });
    await expectCorners('bevel', 'notch', 'bevel');
    await page.evaluate(() => {
      document.getElementById('empty').sheet.deleteRule(0);
      document.querySelectorAll('div')[2].shadowRoot.querySelector('b').className = 'on';
    });
    await expectCorners('round', 'notch', 'notch');
  });

  test('strokes what --brush matches, and none takes it off', async () => {
    await visit(
      `<style>b{--brush:ink;--brush-thickness:14;--brush-wobble:0;--brush-taper:0}.off{--brush:none}</style>${THREE}`,
      MODULE,
    );
    await expectCorners('stroked', 'stroked', 'stroked');
    await page.evaluate(() => void (document.querySelector('b').className = 'off'));
    await expectCorners('round', 'stroked', 'stroked');
  });

  test('strokes along the corner-shape that a rule gives, as it changes', async () => {
    await visit(
      `<style>p{--brush:pen;--brush-wobble:0;--brush-thickness:2;color:#fff;corner-shape:bevel}.on{corner-shape:notch}</style><p></p><p></p>`,
    );
    await page.evaluate('SquircleBrush.settled()');
    await expectCorners('bevel', 'bevel');
    await page.evaluate(() => void (document.querySelector('p').className = 'on'));
    await expectCorners('notch', 'bevel');
  });

  test('strokes an element that was once shaped as it does one that never was', async () => {
    await visit(
      `<style>.shaped{corner-shape:bevel}.stroked{border-radius:0;--brush:ink;--brush-thickness:14;--brush-wobble:0}</style>
      <div><b class="shaped"></b></div><div><b></b></div><div><b class="stroked"></b></div>`,
      MODULE,
    );
    await expectCorners('bevel', 'round', 'stroked');
    await page.evaluate(() => void (document.querySelector('b').className = 'stroked'));
    await expect
      .poll(async () => {
        const image = decode(await page.screenshot());
        return strays(...[0, 2 * CELL].map((x) => crop(image, x, 0, CELL, CELL))).length;
      })
      .toBe(0);
  });

  test('follows @supports, and goes on past a sheet that it cannot read', async () => {
    const foreign = other.put('foreign.css', 'p{color:red}');
    await visit(`<link rel="stylesheet" href="${foreign}"><style>div:nth-of-type(1) b{corner-shape:bevel}
      @supports ( corner-shape: notch){div:nth-of-type(2) b{corner-shape:notch}}
      @supports not (corner-shape:notch){div:nth-of-type(2) b{border-radius:0}}</style>${THREE}`);
    await expectCorners('bevel', 'notch', 'round');
  });

  test('follows the rules of a sheet that it cannot read, on an element that it paints', async () => {
    const foreign = other.put(
      'foreign.css',
      ':checked ~ b{--squircle-shape:notch}.on b{--squircle-shape:bevel}',
    );
    await visit(
      `<link rel="stylesheet" href="${foreign}">${'<div><input type="checkbox" hidden><b data-squircle></b></div>'.repeat(2)}`,
    );
    await expectCorners('round', 'round');
    await page.evaluate(() => document.querySelector('input').click());
    await expectCorners('notch', 'round');
    await page.evaluate(() => document.querySelectorAll('div')[1].classList.add('on'));
    await expectCorners('notch', 'bevel');
  });

  test('works under a strict policy, and a universal rule moves nothing', async () => {
    site.put('all.css', '*{corner-shape:bevel}button,input{border-radius:8px}');
    const body = `<link rel="stylesheet" href="/all.css">${THREE}<div><button>Go</button><input size="2"><select></select></div>`;
    const layout = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('body *')].map((one) => one.getBoundingClientRect().toJSON()),
      );
    await visit(body, '', STRICT);
    const before = await layout();
    await visit(body, CLASSIC, STRICT);
    await expectCorners('bevel', 'bevel', 'bevel');
    expect(await layout()).toEqual(before);
  });

  test('has drawn a linked sheet once settled() resolves, in a bundle that has only just been imported', async () => {
    site.put('inner.css', 'div:nth-of-type(2) b{corner-shape:notch}');
    site.put('outer.css', '@import "/inner.css";b{corner-shape:bevel}');
    await visit(`<link rel="stylesheet" href="/outer.css">${THREE}`, '');
    // With no more frames, whatever is still to do stays undone.
    await page.evaluate(`import('/app.js').then(({ settled }) => settled()).then(() => {
      window.requestAnimationFrame = () => {};
    })`);
    expect(await readCorners(3)).toEqual(['bevel', 'notch', 'bevel']);
  });

  test.runIf(engine !== 'chromium')('warns once of a linked sheet whose text it may not fetch', async () => {
    site.put('refused.css', 'b{corner-shape:bevel}');
    const body = `<script>warnings = []; console.warn = (text) => warnings.push(text)</script>
      ${'<link rel="stylesheet" href="/refused.css">'.repeat(2)}${THREE}`;
    await visit(body, CLASSIC, { 'content-security-policy': "connect-src 'none'" });
    const warnings = await page.evaluate('SquircleBrush.settled().then(() => warnings)');
    expect(warnings.filter((text) => text.includes('refused.css'))).toEqual([
      `squircle-brush: corner-shape in ${site.origin}/refused.css is ignored, as its text could not be fetched.`,
    ]);
    await expectCorners('round');
  });

  test("reads a linked sheet from Vite's dev server", async () => {
    const root = mkdtempSync(join(tmpdir(), 'dev-server-'));
    const style = `${BASE}b{corner-shape:bevel}`;
    writeFileSync(join(root, 'style.css'), style);
    writeFileSync(
      join(root, 'index.html'),
      `<!doctype html><link rel="stylesheet" href="/style.css">
      <script src="${site.origin}/squircle-brush.js" data-css></script><body>${THREE}`,
    );
    const server = await createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0, hmr: false, headers: { 'Cache-Control': 'no-store' } },
    });
    try {
      await page.goto((await server.listen()).resolvedUrls.local[0]);
      await expectCorners('bevel');
    } finally {
      await page.goto('about:blank');
      await server.close();
      rmSync(root, { recursive: true });
    }
  });

  test('runs a page written for hyperellipse', async () => {
    await visit(
      `<style>@supports not (corner-shape:squircle){:root{--corner-scale:.3}}
      .card{--corner-shape:notch;border-radius:calc(30px*var(--corner-scale,1))}</style>
      <div><b class="card"></b></div><div><b data-corner-shape="bevel"></b></div><div><b style="--corner-shape:bevel"></b></div>`,
      '<script type="module" src="/swapped.js"></script>',
    );
    await expectCorners('notch', 'bevel', 'bevel');
    expect(await page.evaluate('[controller.supported, controller.active]')).toEqual([
      engine === 'chromium',
      engine !== 'chromium',
    ]);
    await page.evaluate('controller.refresh(), controller.destroy()');
    await expectCorners('round', 'round', 'round');
  });

  test.runIf(engine === 'chromium')(
    'fetches no more code and touches nothing where the property is native',
    async () => {
      await visit(`<style>*{corner-shape:bevel}</style>${THREE}`, MODULE);
      await expectCorners('bevel', 'bevel', 'bevel');
      await frames(page, 10);
      const traces = await page.evaluate(() => [
        performance
          .getEntriesByType('resource')
          .map(({ name }) => new URL(name).pathname)
          .filter((path) => !/css$|ico$/.test(path)),
        document.getAnimations().length + document.adoptedStyleSheets.length,
      ]);
      expect(traces).toEqual([['/app.js'], 0]);
    },
  );
});
