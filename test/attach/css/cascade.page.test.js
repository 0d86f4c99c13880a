// Each way that a rule can come, go, change or be switched off. Chromium draws `corner-shape` itself, and so checks what is expected.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../../support/engines.js';
import { colorAt, decode } from '../../support/pixels.js';
import { serve } from '../../support/serve.js';

const [CELL, COLUMNS] = [100, 10];
const LIBRARY = '<script src="/squircle-brush.js" data-css></script>';
const BOX = 'display:block;margin:10px;width:80px;height:80px;border-radius:30px;background:#2a6';
const BASE = `@layer base{body{margin:0}b,.on-pseudo::before{${BOX};--brush-thickness:14;--brush-wobble:0;--brush-taper:0}}`;
const SHADOW = (content) =>
  `<div id="host"><template shadowrootmode="open"><link rel="stylesheet" href="/base.css">${content}</template></div>`;
const HOST = (href) =>
  `<div id="b" style="${BOX}"><template shadowrootmode="open"><link rel="stylesheet" href="${href}"></template></div>`;
/** Holds back each fetch until the page has loaded, run the script and worked out its styles. */
const BEFORE_FETCH = (script) => `<script>
  loaded = new Promise((done) => (onload = done)).then(() => (${script}, b.offsetTop));
  fetch = ((get) => (...input) => loaded.then(() => get(...input)))(fetch);
</script>`;
const PSEUDO = '<div class="on-pseudo"></div><style>.on-pseudo::before{content:""}</style>';
const HELPERS = `<script>
  made = (text, sheet = new CSSStyleSheet()) => (sheet.replaceSync(text), sheet);
  first = () => s.sheet.cssRules[0];
</script>`;

/**
 * A case is `{ css, body, headers, early }` and then steps: what shows at first, then a script and what shows after it, and so on.
 * `css` is in `<style id="s">`, and the box is `#b`. `early` runs before the library has loaded.
 * These serve for `corner-shape` and for `--brush`: NAME is the property, VALUE its value, and `on` what they draw.
 */
const FOR_BOTH = {
  'insertRule in @media': [
    { css: '@media all{}' },
    'round',
    'first().insertRule(".b{NAME:VALUE}")',
    'on',
    'first().deleteRule(0)',
    'round',
  ],
  'insertRule in @layer': [{ css: '@layer a{}' }, 'round', 'first().insertRule(".b{NAME:VALUE}")', 'on'],
  'insertRule in a style rule': [
    { css: '.b{i{}}' },
    'round',
    'first().insertRule("@media all{NAME:VALUE}")',
    'on',
    'first().deleteRule(0)',
    'round',
  ],
  'an inserted @import': [
    {},
    'round',
    's.sheet.insertRule("@import \'/NAME.css\'")',
    'on',
    's.sheet.deleteRule(0)',
    'round',
  ],
  'addRule and removeRule': [
    {},
    'round',
    's.sheet.addRule(".b", "NAME:VALUE")',
    'on',
    's.sheet.removeRule(0)',
    'round',
  ],
  'deleteRule of text': [{ css: '.b{NAME:VALUE}.b{}' }, 'on', 's.sheet.deleteRule(0)', 'round'],
  'push and splice': [
    {
      body: '<script>sheet = made(".b{NAME:VALUE}"); list = document.adoptedStyleSheets</script><b class="b"></b>',
    },
    'round',
    'list.push(sheet)',
    'on',
    'list.splice(0, 1)',
    'round',
  ],
  'push and pop': [
    {},
    'round',
    'document.adoptedStyleSheets.push(made(".b{NAME:VALUE}"))',
    'on',
    'document.adoptedStyleSheets.pop()',
    'round',
  ],
  replace: [
    {},
    'round',
    'document.adoptedStyleSheets = [(sheet = made(""))]',
    'round',
    'sheet.replace(".b{NAME:VALUE}")',
    'on',
  ],
  'an unnamed layer': [{ css: '@layer{*{NAME:initial}}@layer parts{.b{NAME:VALUE}}' }, 'on'],
  'a statement that reorders layers': [
    { css: '@layer a{.b{NAME:VALUE}}@layer z{.b{NAME:initial}}' },
    'round',
    's.sheet.insertRule("@layer z, a;")',
    'on',
  ],
  'setProperty on a rule': [
    { css: '.b{}' },
    'round',
    '(style = first().style).setProperty("NAME", "VALUE")',
    'on',
    'style.removeProperty("NAME")',
    'round',
  ],
  "a rule's cssText": [
    { css: '.b{NAME:VALUE}' },
    'on',
    'first().style.cssText += "top:0"',
    'on',
    'first().style.cssText = "color:red"',
    'round',
  ],
  selectorText: [
    { css: '.z{NAME:VALUE}' },
    'round',
    'first().selectorText = ".b"',
    'on',
    'first().selectorText = ".z"',
    'round',
  ],
  mediaText: [
    { css: '@media print{.b{NAME:VALUE}}' },
    'round',
    'first().media.appendMedium("screen")',
    'on',
    's.sheet.media.mediaText = "print"',
    'round',
  ],
  '@scope with :scope': [{ css: '@scope (.b){:scope{NAME:VALUE}}' }, 'on'],
  '@scope with a combinator': [
    { css: '@scope (.card){>b{NAME:VALUE}}', body: '<div class="card"><b></b></div>' },
    'on',
  ],
  '@scope with no selector': [{ body: '<div><style>@scope{b{NAME:VALUE}}</style><b></b></div>' }, 'on'],
  "a scope's limit": [
    { css: '@scope (body) to (.out){b{NAME:VALUE}}', body: '<div id="card" class="out"><b></b></div>' },
    'round',
    'card.className = ""',
    'on',
  ],
  'a variable from outside a shadow root': [
    { css: '.dark{--cut:VALUE}', body: SHADOW('<style>b{NAME:var(--cut)}</style><b></b>') },
    'round',
    'document.documentElement.className = "dark"',
    'on',
  ],
  '::part()': [
    { css: '.dark::part(p){NAME:VALUE}', body: SHADOW('<b part="p"></b>') },
    'round',
    'host.className = "dark"',
    'on',
  ],
  '::slotted()': [
    { body: SHADOW('<style>::slotted(b){NAME:VALUE}</style><slot></slot>') },
    'none',
    'host.innerHTML = "<b></b>"',
    'on',
  ],
  'an ampersand in a string': [{ css: '[data-x="a&b"]{NAME:VALUE}', body: '<b data-x="a&amp;b"></b>' }, 'on'],
  'a string that goes on after a line': [{ css: '.b{--text:"a\\\n}";NAME:VALUE}' }, 'on'],
  'a sheet that is served as text': [
    { body: '<link rel="stylesheet" href="/NAME.txt"><b class="b"></b>' },
    'round',
  ],
  'a sheet of another type': [
    { body: '<style type="text/less">.b{NAME:VALUE}</style><b class="b"></b>' },
    'round',
  ],
  'an alternate sheet': [
    { body: '<link rel="alternate stylesheet" title="a" href="/NAME.css"><b class="b"></b>' },
    'round',
  ],
  'a sheet and an attribute that a policy refuses': [
    {
      css: '.b{NAME:VALUE}',
      body: '<b class="b" style="NAME:VALUE"></b>',
      headers: { 'content-security-policy': "style-src 'self'" },
    },
    'round',
  ],
};

const SUPPORTS = '@supports (corner-shape:bevel)';
const FOR_SHAPES = {
  '@supports, with a radius inside': [
    { css: `.b{border-radius:0}${SUPPORTS}{.b{corner-shape:bevel;border-radius:30px}}` },
    'bevel',
  ],
  '@supports not': [
    { css: '.b{corner-shape:bevel}@supports not (corner-shape:bevel){.b{border-radius:0}}' },
    'bevel',
  ],
  '@supports with and, and or': [
    { css: '@supports (color:red) and ((top:red) or (corner-top-shape:notch)){.b{corner-shape:bevel}}' },
    'bevel',
  ],
  '@supports of a bad value': [{ css: '@supports (corner-shape:wavy){.b{corner-shape:bevel}}' }, 'round'],
  '@supports in a style rule': [{ css: `.b{${SUPPORTS}{corner-shape:bevel}}` }, 'bevel'],
  '@supports round a shorthand that is partly overridden': [
    {
      css: `.b{background:none;--c:#2a6}${SUPPORTS}{.b{corner-shape:bevel;background:var(--c);background-size:9px}}`,
    },
    'bevel',
  ],
  '@supports that a script fills': [
    {},
    'round',
    `s.sheet.insertRule("${SUPPORTS}{}"); group = first()`,
    'round',
    'group.insertRule(".b{corner-shape:bevel}")',
    'bevel',
  ],
  '@import with supports()': [
    { css: '@import "/corner-shape.css" supports(corner-shape:bevel) screen;' },
    'bevel',
  ],
  'the rest of a sheet with such an import': [
    { css: '@import "/two.css" layer supports(corner-shape:bevel);.b{corner-shape:bevel}' },
    'bevel',
  ],
  'a rule that looks like one before it': [
    { css: '.b{top:0}.b{corner-shape:notch}.b{top:0;corner-shape:bevel}' },
    'bevel',
    's.sheet.deleteRule(0)',
    'bevel',
  ],
  'bare declarations after a nested rule': [
    { css: '.b{corner-shape:notch;&.b{}corner-shape:bevel}' },
    'bevel',
  ],
  'a logical corner against a physical one': [
    { css: 'b.b{corner-top-left-shape:bevel}.b{corner-start-start-shape:notch}' },
    'bevel',
    'first().selectorText = "b"',
    'notch',
  ],
  'all: unset': [
    { css: '.b{corner-shape:bevel}' },
    'bevel',
    `s.sheet.insertRule("b.b{all:unset;${BOX}}")`,
    'round',
  ],
  "a rule's radius": [
    { css: '.b{corner-shape:bevel;border-radius:0}' },
    'square',
    'first().style.borderRadius = "30px"',
    'bevel',
  ],
  'a sheet that was edited before the library loaded': [
    {
      css: '.b{corner-shape:bevel}.b{top:0;corner-shape:notch}',
      early: 's.sheet.deleteRule(1); s.sheet.insertRule(".b{left:0}"); s.sheet.insertRule("i{}")',
    },
    'bevel',
  ],
  'a link that is edited while its text is fetched': [
    {
      body: '<link id="l" rel="stylesheet" href="/two.css"><b class="b"></b><script>l.sheet.deleteRule(1)</script>',
    },
    'bevel',
  ],
  'an attribute, then cssText': [
    { body: '<b id="b" style="corner-shape:bevel"></b>' },
    'bevel',
    'b.style.cssText += "top:0"',
    'bevel',
    'b.style.cssText = "color: red"',
    'round',
  ],
  'an attribute, then cssText before the first frame': [
    { body: '<b id="b" style="corner-shape:bevel"></b><script>b.style.cssText += "top:0"</script>' },
    'bevel',
    'b.setAttribute("style", "corner-shape:notch"); queueMicrotask(() => (b.style.cssText += "top:0"))',
    'notch',
  ],
  'an attribute, then another': [
    { body: '<b id="b" style="corner-shape:bevel"></b>' },
    'bevel',
    'b.setAttribute("style", "color: red;")',
    'round',
  ],
  'a variable in a fallback': [
    { body: '<b style="--b:bevel;corner-shape:var(--a, var(--b))"></b>' },
    'bevel',
  ],
  'important first in an attribute': [
    { body: '<b style="corner-shape:bevel !important;corner-shape:round"></b>' },
    'bevel',
  ],
  'an important revert-layer against an attribute': [
    {
      css: '@layer{b{corner-shape:bevel}}.b{corner-shape:revert-layer!important}',
      body: '<b id="b" class="b" style="corner-shape:notch"></b>',
    },
    'bevel',
    'b.className = ""',
    'notch',
  ],
  'the same in a rule for its parent': [
    { css: 'body{corner-shape:revert-layer!important}', body: '<b style="corner-shape:notch"></b>' },
    'notch',
  ],
  ':host in a link that has an import, on a page that changes while its text is fetched': [
    { body: BEFORE_FETCH('s.textContent = "body{top:0}"') + HOST('/host-import.css') },
    'bevel',
  ],
  ':host in a link that is edited while its text is fetched, and after': [
    { body: BEFORE_FETCH('b.shadowRoot.styleSheets[0].insertRule("i{}")') + HOST('/host.css') },
    'bevel',
    'b.shadowRoot.styleSheets[0].cssRules[1].style.cornerShape = "notch"',
    'notch',
  ],
  'a good value from a script, then a bad one': [
    {},
    'round',
    'b.style.cornerShape = "bevel"',
    'bevel',
    'b.style.cornerShape = "wavy"',
    'bevel',
  ],
};

/** Where the library differs from Chromium on purpose: it cannot shape a pseudo-element. */
const FOR_PSEUDO_ELEMENTS = {
  'a pseudo-element in @supports': [
    { css: `${SUPPORTS}{b,.on-pseudo::before{border-radius:0}}`, body: PSEUDO },
    'round',
  ],
  'an element beside it': [{ css: `${SUPPORTS}{b,.on-pseudo::before{border-radius:0}}` }, 'square'],
  'a pseudo-element in @supports not': [
    { css: '@supports not (corner-shape:bevel){b,.on-pseudo::before{border-radius:0}}', body: PSEUDO },
    'square',
  ],
  'an element beside that': [
    { css: '@supports not (corner-shape:bevel){b,.on-pseudo::before{border-radius:0}}' },
    'round',
  ],
  '@supports in a rule for a pseudo-element': [
    { css: `.on-pseudo::before{${SUPPORTS}{border-radius:0}}`, body: PSEUDO },
    'round',
  ],
  'a nested one in @supports not': [
    {
      css: '@supports not (corner-shape:bevel){.on-pseudo{display:none;&::before{border-radius:0}}}',
      body: PSEUDO,
    },
    'square',
  ],
};

/** WebKit has no CSS module scripts. */
const MODULE_SCRIPT = {
  "a CSS module script's sheet": [
    {
      body: '<b class="b"></b><script type="module">import sheet from "/corner-shape.css" with { type: "css" }; document.adoptedStyleSheets = [sheet]</script>',
    },
    'bevel',
  ],
};

let site;
beforeAll(async () => {
  site = await serve();
  site.put('base.css', BASE);
  site.put('two.css', '.b{corner-shape:bevel}.b{corner-shape:notch}');
  site.put('host.css', ':host{top:0;corner-shape:bevel}');
  site.put('host-import.css', '@import "/base.css";:host{top:0;corner-shape:bevel}');
  for (const type of ['css', 'txt']) {
    site.put(`corner-shape.${type}`, '.b{corner-shape:bevel}');
    site.put(`--brush.${type}`, '.b{--brush:ink}');
  }
});
afterAll(() => site.close());

/** What a cell's top left corner is, by pixels on its diagonal and one above its top. */
function cornerIn(image, cell) {
  const [left, top] = [cell % COLUMNS, Math.floor(cell / COLUMNS)].map((n) => n * CELL);
  const isInked = (x, y) => colorAt(image, left + x, top + y)[0] < 150;
  if (isInked(50, 7)) return 'stroked';
  const inked = Object.entries({ square: 11, round: 22, bevel: 30, notch: 50 }).find(([, at]) =>
    isInked(at, at),
  );
  return inked?.[0] ?? 'none';
}

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { width: CELL * COLUMNS, height: CELL * 5 })));
  afterAll(() => page.close());

  /** Runs every case at once, each in a frame of its own. */
  async function play(table, { name = 'corner-shape', value = 'bevel', on = 'bevel' } = {}) {
    const cases = Object.entries(
      JSON.parse(JSON.stringify(table).replaceAll('NAME', name).replaceAll('VALUE', value)),
    );
    const cells = cases.map(
      ([, [{ css = '', body = '<b id="b" class="b"></b>', early = '', headers }]], i) => {
        const head = `<link rel="stylesheet" href="/base.css"><style id="s">${css}</style><script>${early}</script>`;
        const url = site.put(`${i}.html`, `<!doctype html>${head}${LIBRARY}${HELPERS}<body>${body}`, headers);
        return `<iframe src="${url}" width="${CELL}" height="${CELL}" scrolling="no" style="float:left;border:0"></iframe>`;
      },
    );
    await page.goto(site.put('cases.html', `<!doctype html><body style="margin:0">${cells.join('')}`));

    for (let at = 1; cases.some(([, steps]) => at < steps.length); at += 2) {
      const scripts = cases.map(([, steps]) => (at > 1 && steps[at - 1]) || '');
      await page.evaluate(
        (scripts) => scripts.forEach((script, i) => script && window[i].eval(script)),
        scripts,
      );
      await frames(page, 10);
      const wanted = cases.map(([title, steps]) => [title, (steps[at] ?? steps.at(-1)).replace(/^on$/, on)]);
      const read = async () => {
        const image = decode(await page.screenshot());
        return Object.fromEntries(cases.map(([title], i) => [title, cornerIn(image, i)]));
      };
      await expect.poll(read, { message: `step ${at >> 1}` }).toEqual(Object.fromEntries(wanted));
    }
  }

  test('corner-shape follows the cascade', () => play(FOR_BOTH));
  test('--brush follows it too', () => play(FOR_BOTH, { name: '--brush', value: 'ink', on: 'stroked' }));
  test('corner-shape is read wherever it can be written', () =>
    play({
      ...FOR_SHAPES,
      ...(engine !== 'chromium' && FOR_PSEUDO_ELEMENTS),
      ...(engine !== 'webkit' && MODULE_SCRIPT),
    }));

  test("the page's lists of sheets and rules, and its markup, are as they are without the library", async () => {
    const body = `<style>@import "/two.css";${SUPPORTS}{b{corner-shape:bevel}}@layer{i{corner-shape:notch}}b{--corner-shape:scoop}</style>
      <link rel="stylesheet" href="/base.css"><b class="b" style="corner-shape:notch"></b>
      <script>document.adoptedStyleSheets.push(made("b{corner-shape:bevel}"))</script>`;
    async function lists(library) {
      await page.goto(site.put('lists.html', `<!doctype html>${library}${HELPERS}<body>${body}`));
      return page.evaluate(async () => {
        await window.SquircleBrush?.settled();
        const outline = ({ cssRules = [], constructor, selectorText }) => [
          constructor.name,
          selectorText,
          [...cssRules].map(outline),
        ];
        const { styleSheets, adoptedStyleSheets, body } = document;
        return {
          sheets: [...styleSheets].map(outline),
          adopted: adoptedStyleSheets.map(outline),
          isArray: Array.isArray(adoptedStyleSheets) && adoptedStyleSheets === document.adoptedStyleSheets,
          supports: CSS.supports('corner-shape', 'bevel'),
          markup: body.innerHTML,
        };
      });
    }
    expect(await lists(LIBRARY)).toEqual(await lists(''));
  });
});
