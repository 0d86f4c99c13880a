// A mark keeps to its element, and leaves the text on it and round it legible.
import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import { eventually, frames, screenshot, show } from '../support/stage.js';
import './support.js';

const isRed = (red, green, blue) => red > 200 && green < 140 && blue < 140;

/** The pixels that pass `test`, as `[x, y]`. */
async function find(test = isRed) {
  const { data, width } = (await screenshot()).crop(0, 0, 780, 500);
  const found = [];
  for (let i = 0; i < data.length / 4; i++)
    if (test(data[4 * i], data[4 * i + 1], data[4 * i + 2])) found.push([i % width, Math.floor(i / width)]);
  return found;
}

/** How far the red ink reaches past the top, right, bottom and left of an element. */
async function reachPast(element) {
  const ink = await find();
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const most = (measure) =>
    Math.round(ink.reduce((best, point) => Math.max(best, measure(point)), -Infinity));
  return [
    most(([, y]) => top - y),
    most(([x]) => x - right),
    most(([, y]) => y - bottom),
    most(([x]) => left - x),
  ];
}

async function expectFramed(element) {
  const reach = await reachPast(element);
  for (const length of reach) expect(length, `of ${reach}`).within(2, 14);
}

const mark = (element, config) =>
  annotate(element, { type: 'box', color: '#f00', animate: false, ...config }).show();

const PICTURE = '<canvas id=picture width=100 height=70></canvas>';

describe('an annotation', () => {
  const list = (style = '') =>
    `<div id=outer style="height:300px;margin:30px;${style}"><dl style="margin:0;padding:20px"><dt id=before style="height:20px"></dt><dd>${PICTURE}</dd><dd style="height:400px"></dd></dl></div>`;

  for (const [name, style] of Object.entries({
    'a block': '',
    'a scroller': 'overflow:auto;border:7px solid',
    'a scaled block': 'transform:scale(.9)',
  }))
    it(`follows an element that a rule moves in ${name} of fixed size`, async () => {
      const { outer, picture } = await show(`<style id=sheet></style>${list(style)}`);
      mark(picture);
      await expectFramed(picture);
      outer.scrollTop = 10;
      await frames(5);
      for (const height of [90, 82, 20]) {
        const { sheet } = document.getElementById('sheet');
        sheet.insertRule(`#before{height:${height}px!important}`, sheet.cssRules.length);
        await eventually(() => expectFramed(picture));
      }
    });

  it('follows an element whose parent has no box', async () => {
    const { before, picture } = await show(
      `<div id=before style="height:30px"></div><p style="margin:30px"><span style="display:contents">${PICTURE}</span></p>`,
    );
    mark(picture);
    await expectFramed(picture);
    before.style.height = '120px';
    await eventually(() => expectFramed(picture));
  });

  it('goes round the picture in a link', async () => {
    const { link, picture } = await show(
      `<p style="margin:30px;font-size:12px"><a id=link href=#>${PICTURE}</a></p>`,
    );
    mark(link);
    await expectFramed(picture);
  });

  it('is not clipped by a heading that cuts its text short, and goes when its word does', async () => {
    const { heading, word } = await show(
      '<h2 id=heading style="margin:30px;width:200px;overflow:hidden;white-space:nowrap"><span id=word>One</span> two</h2>',
    );
    mark(word);
    await expectFramed(word);
    heading.style.textIndent = '300px';
    await eventually(async () => expect(await find()).length(0));
    heading.style.textIndent = '';
    await eventually(() => expectFramed(word));
  });
});

describe('a highlight in a heading that cuts its text short', () => {
  const heading = (style) =>
    `<h2 id=heading style="margin:30px;width:200px;font-size:40px;white-space:nowrap;background:#eee;${style}"><span id=word>One</span> two</h2>`;
  const highlight = (word) => mark(word, { type: 'highlight', padding: 10 });
  const left = async (word) => (await reachPast(word))[3];

  it('is whole and over the background, until the word is cut off', async () => {
    highlight((await show(heading(''))).word);
    await eventually(async () => expect((await find()).length).above(2000));
    const whole = (await find()).length;
    const { heading: clipper, word } = await show(heading('overflow:hidden'));
    highlight(word);
    const expectWhole = async () => expect((await find()).length).closeTo(whole, 0.02 * whole);
    await eventually(expectWhole);
    expect(await left(word)).above(2);

    clipper.style.width = '40px';
    await eventually(async () => expect(Math.max(...(await find()).map(([x]) => x))).within(60, 70));
    clipper.style.width = '200px';
    await eventually(expectWhole);
  });

  it('scrolls with a list', async () => {
    const { list, word } = await show(
      `<div id=list style="height:200px;overflow:auto">${heading('overflow:hidden')}<p style="height:400px"></div>`,
    );
    highlight(word);
    await eventually(async () => expect((await find()).length).above(2000));
    list.scrollTop = 150;
    await eventually(async () => expect(await find()).length(0));
  });
});

describe('a highlight leaves gradient text its colour', () => {
  const GRADIENT = 'background:linear-gradient(#00f,#00c);background-clip:text;color:#0000';
  const tag = (style) =>
    `<brush-border mark=highlight brush=highlighter color=gold style="${style}">HHH</brush-border>`;
  const isBlue = (red, green, blue) => red < 40 && green < 40 && blue > 190;
  const isGold = (red, green, blue) => red > 230 && green > 190 && blue < 170;

  for (const [name, html] of Object.entries({
    'as an annotation of it': `<span id=word style="${GRADIENT}">HHH</span>`,
    'as an annotation of a word in it': `<div style="${GRADIENT}"><span id=word>HHH</span></div>`,
    'as a tag in it': `<div style="${GRADIENT}">${tag('display:inline')}</div>`,
    'as a block in a phrase of it': `<span style="${GRADIENT}">${tag('display:inline-block')}</span>`,
    'as a phrase that has it': tag(`display:inline;${GRADIENT}`),
    'as a block that has it': tag(`display:inline-block;${GRADIENT}`),
  }))
    it(name, async () => {
      const inHeading = (content) =>
        `<h1 style="margin:30px;font:bold 60px sans-serif;background:#fff">${content}</h1>`;
      await show(inHeading(`<span style="${GRADIENT}">HHH</span>`));
      const bare = (await find(isBlue)).length;
      const { word } = await show(inHeading(html));
      if (word) mark(word, { type: 'highlight', color: 'gold' });
      await eventually(async () => expect((await find(isGold)).length, 'gold pixels').above(2000));
      expect((await find(isBlue)).length, 'blue pixels').above(0.9 * bare);
    });

  it("leaves the parent's stacking as it was, beside a z-index and once it has gone", async () => {
    const { plain, layered } = await show(
      `<p id=plain>${tag(GRADIENT)}</p><p id=layered>${tag(GRADIENT)}<b style="position:relative;z-index:9"></b></p>`,
    );
    const isolations = () => [plain, layered].map((parent) => getComputedStyle(parent).isolation);
    await eventually(() => expect(isolations()).eql(['isolate', 'auto']));
    plain.replaceChildren();
    await eventually(() => expect(isolations()).eql(['auto', 'auto']));
  });
});

it('a ring round two words of a headline keeps off the words beside and above them', async () => {
  const { words } = await show(
    '<h1 style="margin:20px;font:bold 60px/1.25 sans-serif;white-space:nowrap">The line above them<br>All <span id=words>better things</span> here</h1>',
  );
  const letters = new Set((await find((red) => red < 128)).map(String));
  mark(words, { type: 'circle', seed: 1 });
  const ring = await find();
  expect(ring.length).above(1000);
  expect(ring.filter((point) => letters.has(`${point}`)).length, 'pixels on letters').below(10);
});

for (const fill of ['scribble', 'zigzag', 'hatch'])
  it(`${fill} fills a box of 20px, and keeps to it`, async () => {
    const boxes = [0, 1, 2, 3, 4, 5].map(
      (seed) =>
        `<brush-border fill=${fill} mark=none brush=pen fill-color=#f00 seed=${seed} radius=2 style="position:absolute;left:${40 + 100 * seed}px;top:40px;width:20px;height:20px"></brush-border>`,
    );
    await show(boxes.join(''));
    const ink = (await find((red, green) => green < 200)).map(([x, y]) => ({
      box: Math.floor(x / 100),
      x: (x % 100) - 49.5,
      y: y - 49.5,
    }));
    expect(
      ink.filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > 14),
      'ink over 4px outside',
    ).eql([]);
    const quarters = new Set(ink.map(({ box, x, y }) => `${box} ${x > 0} ${y > 0}`));
    expect(quarters.size, 'quarters that have ink').equal(4 * boxes.length);
  });
