// What animation libraries, menus and exporters read from a shaped element.
import { expect } from 'chai';
import '../../dist/auto.js';
import { settled } from '../../dist/page/settled.js';
import { eventually, frames, screenshot, show } from '../support/stage.js';
import { expectPixels, PLACED } from './support.js';

const LOOK = 'display:block;border:0;border-radius:24px;box-shadow:0 12px blue';
const SHAPES = {
  smoothed: 'data-squircle-smoothing=1',
  bevelled: 'data-squircle-shape=bevel data-squircle-tier=clippath class=faint',
  clipped: 'data-squircle-shape=scoop data-squircle-tier=clippath class=bare',
};
const STYLE = `<style>${PLACED}#box{${LOOK}}#box.faint{background:#f008}#box.bare{box-shadow:none;background:linear-gradient(red,red)}</style>`;

const pixels = async () => (await screenshot()).crop(40, 40, 220, 150).data;
/** Chromium's anti-aliasing of one edge may differ this much from one paint to the next, of 255. */
const SEAM = 72;
const countChanged = (a, b) => a.filter((value, i) => Math.abs(value - b[i]) > SEAM).length;

const TARGETS = { borderRadius: '8px', boxShadow: '0 0 4px lime', backgroundColor: 'lime' };

for (const tag of ['button', 'div'])
  for (const [name, attributes] of Object.entries(SHAPES))
    it(`a ${name} ${tag} looks as before, once a script has animated it back to its computed style`, async () => {
      const { box } = await show(`${STYLE}<${tag} id=box data-squircle ${attributes}></${tag}>`);
      await settled();
      const before = await pixels();
      // As Motion and GSAP do.
      const style = getComputedStyle(box);
      const start = Object.fromEntries(Object.keys(TARGETS).map((key) => [key, style[key]]));
      Object.assign(box.style, TARGETS);
      await eventually(async () => expect(countChanged(before, await pixels())).above(100));
      Object.assign(box.style, start);
      await eventually(async () => expect(countChanged(before, await pixels()), 'changed bytes').equal(0));
    });

it('knows its own radius once GSAP has rounded it, and takes the same one from an author', async () => {
  const { box, other } =
    await show(`<style>button{width:200px;height:120px;border:0;border-radius:24px;background:red}</style>
    <button id=box data-squircle></button><button id=other data-squircle></button>`);
  const radiusOf = (element) => parseFloat(getComputedStyle(element).borderRadius);
  const ours = radiusOf(box);
  Object.assign(box, { _gsap: {} }).style.borderRadius = '8px';
  await frames();
  box.style.borderRadius = `${Math.round(ours)}px`;
  other.style.borderRadius = `${ours}px`;
  await frames();
  expect(radiusOf(box)).equal(ours);
  expect(radiusOf(other)).above(ours + 2);
});

it('takes a shadow off, and a radius, when a script asks for none', async () => {
  const { box } = await show(
    `${STYLE}<button id=box data-squircle data-squircle-shape=bevel data-squircle-tier=clippath></button>`,
  );
  Object.assign(box.style, { boxShadow: 'none', borderRadius: '0' });
  await eventually(() => expectPixels({ '150 176': 'white', '52 52': 'red' }));
});

for (const html of ['<button id=box data-squircle></button>', '<squircle-box id=box></squircle-box>'])
  it(`the page hears a radius's transition from ${html} alone, and once`, async () => {
    const { box } = await show(
      `${STYLE}<style>#box{transition:border-radius .3s}#box.on{border-radius:50px}</style>${html}`,
    );
    const heard = [];
    const listening = new AbortController();
    for (const type of ['transitionrun', 'transitionstart', 'transitionend', 'transitioncancel'])
      document.addEventListener(
        type,
        ({ target, propertyName }) => {
          if (target !== box || propertyName === 'border-top-left-radius') heard.push(`${type} ${target.id}`);
        },
        { capture: true, signal: listening.signal },
      );
    box.className = 'on';
    await eventually(() => expect(heard).include('transitionend box')).finally(() =>
      frames(5).then(() => listening.abort()),
    );
    expect(heard).deep.equal(['transitionrun box', 'transitionstart box', 'transitionend box']);
    expect([...document.documentElement.children].map(({ localName }) => localName)).deep.equal([
      'head',
      'body',
    ]);
  });

it('html-to-image copies a polygon that has a border', async () => {
  const { page } =
    await show(`<div id=page style="position:relative;width:300px;height:200px"><style>${PLACED}</style>
    <squircle-box id=box points="50% 0,100% 100%,0 100%" radius=0 style="border:8px solid blue"></squircle-box></div>`);
  const expected = { '60 60': 'white', '240 60': 'white', '150 130': 'red', '150 166': 'blue' };
  await eventually(() => expectPixels(expected));
  const script = Object.assign(document.createElement('script'), {
    src: '/node_modules/html-to-image/dist/html-to-image.js',
  });
  await new Promise((done) => (document.head.appendChild(script).onload = done));
  await show(`<img src="${await window.htmlToImage.toPng(page, { skipFonts: true })}">`);
  await eventually(() => expectPixels(expected));
});
