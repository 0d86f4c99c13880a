// Where a stroke once covered its content, or went missing.
import { expect } from 'chai';
import '../../dist/auto.js';
import { amount, card, near } from './support.js';
import { eventually, screenshot, show, wait } from '../support/stage.js';

const INK = 'data-brush=ink data-brush-thickness=8 data-brush-wobble=0 data-brush-taper=0';

/** Waits until the picture passes `check`, since an image of a stroke takes a moment to load. */
const expectPicture = (check) => eventually(async () => check(await screenshot()));

/** An assertion on the pigment within `reach` of a point. */
const expectInk = (shot, x, y, reach) => expect(near(shot, x, y, reach), `ink near ${x}, ${y}`);

describe('a stroke is whole, and its middle clear,', () => {
  for (const tag of ['brush-border', 'div']) {
    it(`on a ${tag} in columns, whether or not it breaks`, async () => {
      const box = (css) => `<${tag} ${INK} style="margin:0 0 30px;${css}"></${tag}>`;
      const { columns } = await show(
        `<div id=columns style="margin:30px;columns:3;column-fill:auto;gap:40px;width:700px;height:300px">${box('height:100px')}${box('height:300px')}${box('height:200px;break-inside:avoid')}</div>`,
      );
      const parts = [...columns.children].flatMap((child) => [...child.getClientRects()]);
      expect(parts).length(4);
      await expectPicture((shot) => {
        for (const { x, top, bottom } of [parts[0], parts[3]]) {
          expectInk(shot, x + 100, top).above(10);
          expectInk(shot, x + 100, bottom).above(10);
        }
      });
      await expectPicture((shot) => {
        for (const { left, right, top, height } of parts) {
          const y = top + height / 2;
          expectInk(shot, left, y).above(10);
          expectInk(shot, right, y).above(10);
          expectInk(shot, (left + right) / 2, y, 30).equal(0);
        }
      });
    });

    for (const css of ['content-visibility:auto', 'contain:paint', 'contain:strict']) {
      it(`on a ${tag} with ${css}`, async () => {
        await show(card(INK, css).replaceAll('brush-border', tag));
        await expectPicture((shot) => {
          expect(amount(shot.crop(100, 200, 200, 10)), 'ink outside the edge').above(300);
          expect(amount(shot.crop(100, 190, 200, 10)), 'ink inside the edge').above(300);
          expectInk(shot, 190, 120, 50).equal(0);
        });
      });
    }
  }

  it('on a cell with no border', async () => {
    await show(
      `<table style="margin:40px;border-spacing:0"><tr><td ${INK} style="padding:0;width:300px;height:160px"></table>`,
    );
    await expectPicture((shot) => {
      expectInk(shot, 190, 196, 10).above(60);
      expectInk(shot, 336, 120, 10).above(60);
    });
  });

  it('on a button that stays dark under white text', async () => {
    await show(
      `<button ${INK} data-brush-color=#000 style="display:block;color-scheme:dark;margin:40px;width:300px;height:160px"></button>`,
    );
    await expectPicture((shot) => {
      expectInk(shot, 190, 203, 3).above(3);
      expect(shot.at(190, 120)[0], 'red in the middle').below(120);
    });
  });

  for (const target of ['table', 'tbody', 'tr', 'td']) {
    it(`on a ${target} with collapsed borders, over its own background`, async () => {
      const html =
        '<table style="margin:40px;border-collapse:collapse"><tbody><tr><td style="padding:0;width:300px;height:160px"></table>';
      await show(
        `<style>${target}{background:linear-gradient(#0f0,#0f0)}</style>${html.replace(`<${target}`, `$& ${INK}`)}`,
      );
      await expectPicture((shot) => {
        expect(shot.at(190, 193)[1], 'green at the bottom').below(60);
        expect(shot.at(333, 120)[1], 'green at the right').below(60);
        expect(shot.at(190, 120), 'the middle').eql([0, 255, 0]);
      });
    });
  }

  it('as a ring inside a cell with collapsed borders', async () => {
    await show(
      '<table style="margin:40px;border-collapse:collapse"><td data-brush=pen data-brush-mark=circle style="padding:0;width:200px;height:60px"></table>',
    );
    const middles = [
      [140, 47],
      [233, 70],
      [140, 93],
      [47, 70],
    ];
    await expectPicture((shot) => {
      for (const [x, y] of middles) expectInk(shot, x, y, 7).above(5);
      expectInk(shot, 140, 70, 12).equal(0);
    });
  });
});

it('an image export has each stroke, and no block over the content', async () => {
  const place = (left, top) =>
    `style="position:absolute;left:${left}px;top:${top}px;width:140px;height:90px;padding:0;border:0;background:none"`;
  const { page } = await show(
    `<div id=page style="position:relative;width:600px;height:300px"><brush-border ${place(30, 30)}></brush-border><div ${INK} ${place(230, 30)}></div><button ${INK} ${place(430, 30)}></button>` +
      `<brush-border color="linear-gradient(red,blue)" brush=marker ${place(30, 180)}></brush-border><brush-border points="0 0,100% 0,100% 100%,0 100%" ${place(230, 180)}></brush-border></div>`,
  );
  const bottoms = [
    [100, 120],
    [300, 120],
    [500, 120],
    [100, 270],
    [300, 270],
  ];
  const expectFrames = (shot) => {
    for (const [x, y] of bottoms) {
      expectInk(shot, x, y).above(3);
      expectInk(shot, x, y - 45, 25).equal(0);
    }
  };
  await expectPicture(expectFrames);
  await wait(600);
  const script = Object.assign(document.createElement('script'), {
    src: '/node_modules/html-to-image/dist/html-to-image.js',
  });
  await new Promise((done) => (document.head.appendChild(script).onload = done));
  // WebKit leaves out the pictures in an SVG image until it has them cached, so the tool must run more than once.
  for (let i = 0; i < 3; i++) await window.htmlToImage.toPng(page, { skipFonts: true });
  await show(`<img src="${await window.htmlToImage.toPng(page, { skipFonts: true })}">`);
  await expectPicture(expectFrames);
});
