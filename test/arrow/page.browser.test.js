// An arrow leaves the page alone.
import { expect } from 'chai';
import { settled } from '../../dist/index.js';
import { frames, screenshot, show } from '../support/stage.js';
import { arrow, expectInk, item, node, PAIR, row } from './support.js';

const placesIn = (element) =>
  [element, ...element.querySelectorAll('div')].map((one) => {
    const { x, y, width, height } = one.getBoundingClientRect();
    return [x, y, width, height, one.scrollWidth, one.scrollHeight].join();
  });

describe('an arrow takes no room and adds no scrollbar', () => {
  const LAYOUTS = {
    'a flex row': 'display:flex;gap:60px;justify-content:space-between',
    'a grid': 'display:grid;gap:60px;grid-template-columns:100px 100px',
    'a block': '',
    'a table': 'display:table;border-spacing:40px',
  };
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    for (const position of ['static', 'relative']) {
      it(`in ${name} that is ${position} and scrolls`, async () => {
        const { box, a } = await show(
          `<style>#box > * { margin: 10px; padding: 4px; border: 1px solid }</style><div id=box style="${layout};position:${position};width:320px;overflow:auto">${item('a')}${item('b')}</div>`,
        );
        const measures = () => [
          placesIn(box),
          document.documentElement.scrollWidth,
          document.documentElement.scrollHeight,
        ];
        const before = measures();
        const wide = arrow('route=arc bend=1 distance=900 from-side=right to-side=bottom', 'a label');
        a.insertAdjacentHTML('afterend', wide);
        box.insertAdjacentHTML('beforeend', wide);
        await settled();
        expect(measures()).eql(before);
      });
    }
  }
});

describe('an arrow is clipped by the scroller that it lies in, and scrolls with it:', () => {
  const SCROLLER = 'margin:100px 0 0 100px;width:300px;height:200px;overflow:hidden';
  const inBlock = `<div style="width:900px">${row()}</div>${arrow()}`;
  const inFlex = row(arrow(), 'width:900px');
  const CASES = {
    'a positioned one': ['position:relative', inFlex],
    'a static one': ['', inBlock],
    'a static one, from a flex row': ['', inFlex],
  };
  for (const [name, [style, content]] of Object.entries(CASES)) {
    it(name, async () => {
      const { scroller } = await show(`<div id=scroller style="${SCROLLER};${style}">${content}</div>`);
      await expectInk({ left: 256, right: 400, level: 130 });
      scroller.scrollLeft = 200;
      await expectInk({ left: 100, right: 244, level: 130 });
    });
  }
});

describe('an arrow', () => {
  it('stacks where its tag stands, and takes z-index', async () => {
    const cover = (id, left) => node(id, left, 100, 'width:30px;background:#00f');
    const { arrow: tag } = await show(PAIR + cover('before', 180) + arrow() + cover('after', 250));
    const colors = async () => {
      await settled();
      const shot = await screenshot();
      return [shot.at(190, 130), shot.at(260, 130)].map(([red]) => (red > 200 ? 'ink' : 'cover'));
    };
    expect(await colors()).eql(['ink', 'cover']);
    tag.style.zIndex = 1;
    expect(await colors()).eql(['ink', 'ink']);
  });

  it('is hidden by `hidden`, and stays whole through a move in the page', async () => {
    const { arrow: tag, other } = await show(
      `${PAIR}${arrow()}<div id=other style="position:relative;margin:300px"></div>`,
    );
    tag.hidden = true;
    await expectInk('no ink');
    tag.hidden = false;
    await expectInk({ left: 156, right: 344, level: 130 });
    other.append(tag);
    await expectInk({ left: 156, right: 344, level: 130 });
  });

  it('works in a dialog that opens later', async () => {
    const { dialog } = await show(
      `<dialog id=dialog style="margin:100px 0;padding:0;border:0">${row(arrow())}</dialog>`,
    );
    await frames(8);
    dialog.showModal();
    await expectInk({ left: 156, right: 344, level: 130 });
    dialog.close();
  });

  it('finds its ends in its own shadow root', async () => {
    const { host } = await show(`${node('b', 600, 100)}<div id=host></div>`);
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = PAIR + arrow();
    await expectInk({ left: 156, right: 344, level: 130 });
    root.getElementById('b').style.left = '450px';
    await expectInk({ right: 444 });
  });
});
