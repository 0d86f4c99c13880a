// A mark on a phrase lies on its words, wherever those are and however they came there.
import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import { amount, hue } from './support.js';
import { eventually, frames, screenshot, show, wait } from '../support/stage.js';

const WORDS = 'one line and then two more';
const TEXT = 'margin:60px;width:170px;font:20px/40px monospace;color:#0000';
const annotations = [];
afterEach(() => annotations.splice(0).forEach((annotation) => annotation.remove()));

function mark(element, config) {
  annotations.push(annotate(element, { color: '#00f', animate: false, ...config }));
  annotations.at(-1).show();
  return frames();
}

/** Each way to highlight: its markup, and what a script then does. */
const WAYS = {
  tag: [
    `<brush-border id=phrase mark=highlight brush=highlighter color=#00f style="display:inline">${WORDS}</brush-border>`,
    () => {},
  ],
  annotation: [
    `<span id=phrase>${WORDS}</span>`,
    (phrase) => mark(phrase, { type: 'highlight', multiline: true }),
  ],
};

/** Checks that each line has ink in its middle, and nearly all the ink is on a line. */
async function expectHighlighted(phrase) {
  const shot = await screenshot();
  const rects = [...phrase.getClientRects()].filter(({ width, height }) => width && height);
  const total = amount(shot.crop(0, 0, 800, 600));
  const onLines = rects.map(({ x, y, width, height }) =>
    amount(shot.crop(x - 6, y - 3, width + 12, height + 6)),
  );
  expect(rects.length, 'lines').above(1);
  rects.forEach(({ x, y, width, height }, i) =>
    expect(shot.at(x + width / 2, y + height / 2)[0], `red in the middle of line ${i}`).below(220),
  );
  expect(
    onLines.reduce((sum, one) => sum + one),
    'ink on the lines',
  ).above(0.95 * total);
}

for (const [way, [html, start]] of Object.entries(WAYS)) {
  describe(`a highlight by ${way}`, () => {
    for (const style of [
      'direction:rtl',
      'writing-mode:vertical-rl;height:170px',
      'writing-mode:vertical-lr;height:170px',
      'rotate:-12deg',
      'rotate:45deg',
      'rotate:-45deg;writing-mode:vertical-rl;height:170px',
      'transform:skewX(20deg) scale(1.3,.8)',
      'columns:2;width:300px;orphans:1;widows:1',
    ]) {
      it(`lies on its lines under ${style}, and moves nothing`, async () => {
        const page = (inside) => `<p id=block style="${TEXT};${style}">abcdefg ${inside} cd</p>`;
        const plain = (await show(page(`<span>${WORDS}</span>`))).block.offsetHeight;
        const { phrase, block } = await show(page(html));
        await start(phrase);
        await eventually(() => expectHighlighted(phrase));
        expect(block.offsetHeight).equal(plain);
      });
    }

    for (const [background, color] of [
      ['#ddd', '#000'],
      ['#222', '#fff'],
    ]) {
      it(`lies over a background of its own in ${background}, and leaves the text ${color}`, async () => {
        const { phrase } = await show(
          `<style>#phrase{background:${background};color:${color}}</style><p style="${TEXT};width:auto">${html.replace(WORDS, '████&nbsp;&nbsp;&nbsp;&nbsp;')}</p>`,
        );
        await start(phrase);
        const { x, y, width, height } = phrase.getBoundingClientRect();
        const at = async (share) => (await screenshot()).at(x + width * share, y + height / 2);
        await eventually(async () => {
          const [red, , blue] = await at(0.75);
          expect(blue, 'blue').above(red + 50);
        });
        expect(await at(0.19)).eql(Array(3).fill(color === '#000' ? 0 : 255));
      });
    }

    it('is dark enough for white text among dark, and stays faint on a dark page', async () => {
      const { phrase, block } = await show(
        `<style>#phrase{color:#fff}</style><p id=block style="${TEXT};width:auto;color:#000">${html.replace(WORDS, '&nbsp;'.repeat(9))}</p>`,
      );
      await start(phrase);
      const { x, y, width, height } = phrase.getBoundingClientRect();
      await eventually(async () =>
        expect((await screenshot()).at(x + width / 2, y + height / 2)[0]).below(40),
      );
      block.style.cssText += 'color:#fff;background:#000';
      await eventually(async () =>
        expect((await screenshot()).at(x + width / 2, y + height / 2)[2]).below(150),
      );
    });

    it('reaches the corners of large type', async () => {
      const { phrase } = await show(
        `<p style="${TEXT};width:auto;font:90px/1 monospace">${html.replace(WORDS, 'Big')}</p>`,
      );
      await start(phrase);
      const { left, top, right, bottom } = phrase.getBoundingClientRect();
      await eventually(async () => {
        const shot = await screenshot();
        expect(shot.at(left + 3, top + 15)[0], 'red at the top left').below(200);
        expect(shot.at(right - 3, bottom - 15)[0], 'red at the bottom right').below(200);
      });
    });

    for (const [name, enter] of Object.entries({
      'a transition': ({ style }) => Object.assign(style, { transition: '50ms', scale: 1 }),
      'a script': ({ style }) => (style.scale = 1),
    })) {
      it(`shows once ${name} has grown it from nothing`, async () => {
        const { phrase, outer } = await show(
          `<div id=outer style="scale:0"><p style="${TEXT}">${html}</p></div>`,
        );
        await start(phrase);
        await wait(100);
        enter(outer);
        await eventually(() => expectHighlighted(phrase));
      });
    }

    for (const [name, [before, change]] of Object.entries({
      'a sibling is shown': ['<b id=other hidden>ab </b>', (other) => (other.hidden = false)],
      'a sibling’s transition ends': [
        '<b id=other style="transition:150ms">&hairsp;</b>',
        (other) => (other.style.paddingLeft = '36px'),
      ],
      'an image loads': [
        '<img id=other>',
        (other) =>
          (other.src = Object.assign(document.createElement('canvas'), { width: 36, height: 1 }).toDataURL()),
      ],
    })) {
      it(`wraps anew, in a block of one size, when ${name}`, async () => {
        const { phrase, other } = await show(`<p style="${TEXT};height:200px">${before}abc ${html}</p>`);
        await start(phrase);
        await eventually(() => expectHighlighted(phrase));
        change(other);
        await wait(300);
        await eventually(() => expectHighlighted(phrase));
      });
    }

    it('shows when its dialog opens', async () => {
      const { phrase, dialog } = await show(
        `<style>::backdrop{display:none}</style><dialog id=dialog style="border:0;outline:0;padding:20px;${TEXT}">${html}</dialog>`,
      );
      await start(phrase);
      await frames();
      dialog.showModal();
      await eventually(() => expectHighlighted(phrase));
    });

    it('leaves text that is filled by an ancestor’s background visible', async () => {
      const { phrase } = await show(
        `<p style="${TEXT};width:500px;background:linear-gradient(#f00,#f00);background-clip:text">ab ${html}</p>`,
      );
      await start(phrase);
      const { x, y, width, height } = phrase.getBoundingClientRect();
      await eventually(async () => {
        const { data } = (await screenshot()).crop(x, y, width, height);
        // A blue highlight takes no blue away. Red letters do.
        expect(data.filter((value, i) => i % 4 === 2 && value < 215).length, 'pixels of letters').above(300);
      });
    });
  });
}

it('a hidden stroke does not take the colour from one that shows', async () => {
  await show(
    '<div hidden><brush-border color=green></brush-border></div><brush-border brush=ink color=green style="margin:40px;height:80px"></brush-border>',
  );
  expect(hue((await screenshot()).crop(0, 0, 800, 200))).equal('green');
});

describe('an annotation that an ancestor holds', () => {
  const FIELD = '<input id=field style="width:100px;height:30px;border:0;outline:0;padding:0">';
  async function inkRound(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return amount((await screenshot()).crop(x + width - 2, y - 10, 14, height + 20));
  }

  it('moves no absolute element', async () => {
    const { field, badge } = await show(
      `<div style="position:relative"><div style="margin:60px;width:200px">${FIELD}<b id=badge style="position:absolute;right:0">x</b></div></div>`,
    );
    const before = badge.getBoundingClientRect().x;
    await mark(field, { type: 'box' });
    expect(await inkRound(field)).above(20);
    expect(badge.getBoundingClientRect().x).equal(before);
  });

  it('shows in a modal dialog', async () => {
    const { field, dialog } = await show(`<dialog id=dialog style="padding:40px">${FIELD}</dialog>`);
    dialog.showModal();
    await mark(field, { type: 'box' });
    expect(await inkRound(field)).above(20);
  });

  it('follows its element, and hides with it', async () => {
    const { field } = await show(`<p style="margin:60px">${FIELD}</p>`);
    await mark(field, { type: 'box' });
    field.style.translate = '200px';
    await eventually(async () => expect(await inkRound(field)).above(20));
    field.style.visibility = 'hidden';
    await eventually(async () => expect(await inkRound(field)).equal(0));
  });

  it('leaves the last child of a link the last', async () => {
    const { link, last } = await show(
      '<p style="margin:60px"><a id=link><b>one</b> <b id=last>two</b></a></p>',
    );
    await mark(link, { type: 'box', padding: [5, 8] });
    expect(link.lastElementChild.outerHTML).equal(last.outerHTML);
    expect(await inkRound(link)).above(40);
  });
});

it('an annotation leaves a static element where it is, whatever its insets', async () => {
  const { phrase } = await show(`<p style="${TEXT}"><span id=phrase style="top:60px">${WORDS}</span></p>`);
  const { y } = phrase.getBoundingClientRect();
  await mark(phrase, { type: 'highlight', multiline: true });
  expect(phrase.getBoundingClientRect().y).equal(y);
  await eventually(() => expectHighlighted(phrase));
});
