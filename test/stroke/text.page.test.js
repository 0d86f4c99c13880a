// A stroke is no part of the text round it, and leaves the keyboard's place in sight.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const WORDS = {
  'an underline': '<brush-border style="display:inline" mark=underline>two</brush-border>',
  'a highlight': '<brush-border style="display:inline" mark=highlight>two</brush-border>',
  'an inline block': '<brush-border style="display:inline-block">two</brush-border>',
  'an attribute': '<span data-brush=pen>two</span>',
  'an annotation': '<span data-type=circle>two</span>',
  'an annotation of an element that takes no shadow root': '<em data-type=highlight>two</em>',
};

let site;
beforeAll(async () => void (site = await serve()));
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => void (page = await open(engine)));
  afterAll(() => page.close());

  async function visit(body) {
    await page.goto(site.put('text.html', `<!doctype html><script src=squircle-brush.js></script>${body}`));
    await page.evaluate(() => {
      for (const word of document.querySelectorAll('[data-type]'))
        window.SquircleBrush.annotate(word, { type: word.dataset.type, animate: false }).show();
    });
    await frames(page, 5);
  }

  const red = async () => {
    const { data } = decode(await page.screenshot());
    return data.filter((value, i) => i % 4 === 0 && value > 200 && data[i + 1] < 60).length;
  };

  it.each(Object.keys(WORDS))('a sentence with %s is found and copied whole', async (name) => {
    await visit(`<p id=line>One ${WORDS[name]} three.</p><textarea id=field></textarea>`);
    // A browser never searches across an inline block.
    if (name !== 'an inline block') expect(await page.evaluate('find("One two three")')).toBe(true);
    await page.evaluate('getSelection().selectAllChildren(line)');
    // WebKit's driver has no clipboard.
    if (engine === 'webkit') return expect(await page.evaluate('`${getSelection()}`')).toBe('One two three.');
    await page.keyboard.press('Control+c');
    await page.evaluate('field.focus()');
    await page.keyboard.press('Control+v');
    expect(await page.evaluate('field.value')).toBe('One two three.');
  });

  it.each([
    ['a tag', '<brush-border tabindex=0 brush=ink thickness=10></brush-border>'],
    ['a container', '<div tabindex=0 data-brush=ink data-brush-thickness=10></div>'],
  ])('the focus ring of %s lies clear of its stroke', async (_, box) => {
    await visit(
      `<style>[tabindex]{margin:40px;width:200px;height:80px}:focus-visible{outline:2px solid #f00}</style>${box}`,
    );
    expect(await red()).toBe(0);
    await page.keyboard.press('Tab');
    // Its edge is about 600px long.
    await expect.poll(red).toBeGreaterThan(900);
    await page.evaluate(() => document.activeElement.style.setProperty('--brush-thickness', 6));
    await frames(page, 5);
    expect(await red()).toBeGreaterThan(900);
  });

  it('a focus ring that is put inside the edge stays there', async () => {
    await visit(`<style>:focus-visible{outline:3px solid #f00;outline-offset:-3px}</style>
      <div style="overflow:hidden"><brush-border tabindex=0 brush=pen style="height:80px"></brush-border></div>`);
    await page.keyboard.press('Tab');
    await frames(page, 5);
    expect(await red()).toBeGreaterThan(900);
  });
});
