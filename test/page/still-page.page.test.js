// A still page costs nothing: only a change that a rule can carry to a box reads that box's style.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { serve } from '../support/serve.js';

/**
 * Runs in the page. Notes the id of each element whose computed style is read. A computed style is live, and may
 * be kept, so it is the reading of a value that counts.
 */
function spy() {
  const { getComputedStyle } = window;
  window.read = new Set();
  window.getComputedStyle = (element, pseudo) => {
    const style = getComputedStyle(element, pseudo);
    const getPropertyValue = style.getPropertyValue.bind(style);
    style.getPropertyValue = (name) => {
      if (element.id) window.read.add(element.id);
      return getPropertyValue(name);
    };
    return style;
  };
}

const HTML = `<!doctype html><script>(${spy})()</script><script src="/squircle-brush.js" data-css></script><style>
  body{height:3000px;margin:0}.card{display:block;margin:10px;height:50px;border-radius:20px;background:#cde;border:1px solid}
  #rule{--squircle-smoothing:1}.other:hover{background:red}.busy{opacity:.5}.tint{color:red}:root:has(.alarm){--edge:red}
  #tag:hover{border-color:red}.dark #attribute{background:#222}:checked+#rule{background:red}.list>:last-child{border-width:2px}
  .uses{border-color:var(--edge)}input:focus{outline:2px solid}</style>
  <squircle-box id="tag" class="card"></squircle-box><section><div id="attribute" class="card" data-squircle></div></section>
  <input type="checkbox" hidden><div id="rule" class="card"></div><input class="field"><p class="other"><time>0</time></p>`;

let site;
beforeAll(async () => (site = await serve()));
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => {
    page = await open(engine, { dpr: 2, width: 600, height: 400 });
    await page.goto(site.put('still.html', HTML));
    await page.evaluate('SquircleBrush.settled()');
    await frames(page, 30);
    // The first change that a `:has()` might hang on is the only one that is not compared with an earlier answer.
    await readBy('document.querySelector("p").append(document.createElement("i"))');
  });
  afterAll(() => page.close());

  async function readBy(action) {
    await page.evaluate('read.clear()');
    await (typeof action === 'string' ? page.evaluate(`void (${action})`) : action());
    await frames(page, 5);
    return page.evaluate('[...read].sort()');
  }

  test.each([
    ['a ticking clock', 'document.querySelector("time").textContent++'],
    ['scrolling', 'scrollTo(0, 300), requestAnimationFrame(() => scrollTo(0, 0))'],
    ['a class that paints no box', 'document.body.classList.add("busy", "unknown")'],
    ['a class on another element', 'document.querySelector("p").classList.add("tint")'],
    ['a new element elsewhere', 'document.body.append(document.createElement("aside"))'],
    ['a variable that no rule uses', 'document.documentElement.style.setProperty("--scroll", 0.4)'],
    [
      'a scripted transform of an ancestor',
      'document.querySelector("section").style.transform = "translateX(1px)"',
    ],
    ['a new rule for other elements', 'document.styleSheets[0].insertRule(".new{color:red}")'],
    ['hovering over another element', () => page.mouse.move(100, 240)],
    [
      'typing',
      async () => {
        await page.evaluate('document.querySelector(".field").focus()');
        for (const key of 'abc') await page.keyboard.press(key);
      },
    ],
  ])('%s reads no box', async (_, action) => {
    expect(await readBy(action)).toEqual([]);
  });

  test.each([
    ['hovering over one', () => page.mouse.move(100, 30), ['tag']],
    ["an ancestor's class", 'document.body.classList.add("dark")', ['attribute']],
    ['a box that is ticked', 'document.querySelector("input").click()', ['rule']],
    [
      'a variable that a rule uses',
      'document.querySelector("section").style.setProperty("--edge", "red")',
      ['attribute'],
    ],
    [
      'an element that :has() finds',
      'document.querySelector("p").innerHTML += "<b class=alarm></b>"',
      ['attribute', 'rule', 'tag'],
    ],
  ])('%s reads only the boxes that it reaches', async (_, action, ids) => {
    expect(await readBy(action)).toEqual(ids);
  });
});
