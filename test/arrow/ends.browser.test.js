// Where an arrow ends, and what it is made of.
import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import { defineBrush, settled } from '../../dist/index.js';
import { eventually, screenshot, show, wait } from '../support/stage.js';
import { arrow, boxRound, EXACT, expectInk, node, PAIR, pixelsOf, row, settledInk } from './support.js';

const isBlue = (red, green, blue) => blue > 200 && red < 128 && green < 128;

/** The least distance between a red pixel and a blue one, from edge to edge. */
async function gapOnScreen() {
  await settled();
  const shot = await screenshot();
  const [red, blue] = [pixelsOf(shot), pixelsOf(shot, isBlue)];
  let least = Infinity;
  for (const [x, y] of red) for (const [u, v] of blue) least = Math.min(least, (x - u) ** 2 + (y - v) ** 2);
  return Math.sqrt(least) - 1;
}

describe('an arrow stops 6px from the real outline of', () => {
  const PLACE = 'position:absolute;left:250px;top:250px;width:120px;height:120px';
  const BLUE = `${PLACE};background:#00f`;
  const ENDS = {
    'a radius': `<div id=b style="${BLUE};border-radius:50%"></div>`,
    'radii that are too large for their box': `<div id=b style="${BLUE};border-radius:999px 999px 0 0"></div>`,
    'a squircle': `<squircle-box id=b radius=50 style="${BLUE}"></squircle-box>`,
    'a scooped corner': `<squircle-box id=b radius=40 shape=scoop style="${BLUE}"></squircle-box>`,
    'a polygon': `<squircle-box id=b radius=0 points="100% 0, 100% 100%, 0 100%, 60% 60%" style="${BLUE}"></squircle-box>`,
    'a clip-path polygon': `<div id=b style="${BLUE};clip-path:polygon(50% 0, 100% 50%, 50% 100%, 0 50%)"></div>`,
    'a box that is turned': `<div id=b style="${BLUE};rotate:45deg"></div>`,
    'a thick frame': `<brush-border id=b brush=monoline wobble=0 thickness=12 offset=8 color=#00f style="${PLACE}"></brush-border>`,
    'a round mask': `<brush-border id=b mask mark=circle brush=monoline wobble=0 style="${BLUE}"></brush-border>`,
    'a ring round a word': `<p style="margin:280px"><brush-border id=b mark=circle brush=monoline wobble=0 color=#00f offset=10 style="display:inline">word</brush-border>`,
  };
  for (const [name, end] of Object.entries(ENDS)) {
    it(name, async () => {
      await show(node('a', 20, 40, 'height:100px') + end + arrow('head=none'));
      expect(await gapOnScreen()).within(4.5, 7.5);
    });
  }

  it('an annotation that comes later', async () => {
    const { b } = await show(
      `${node('a', 20, 40)}<p style="margin:280px"><span id=b>word</span></p>${arrow('head=none')}`,
    );
    await settled();
    const ring = annotate(b, {
      type: 'circle',
      color: '#00f',
      brush: 'monoline',
      wobble: 0,
      padding: 20,
      animate: false,
    });
    ring.show();
    expect(await gapOnScreen()).within(4.5, 7.5);
    ring.remove();
  });

  it('a shape whose radius changes', async () => {
    const { b } = await show(
      `${node('a', 20, 40, 'height:100px')}<squircle-box id=b radius=0 style="${BLUE}"></squircle-box>${arrow('head=none')}`,
    );
    await settled();
    b.radius = 60;
    expect(await gapOnScreen()).within(4.5, 7.5);
  });

  it('the nearest line of wrapped text', async () => {
    const words = '<span id=b style="background:#00f;color:#00f">a long first line of text<br>end</span>';
    const { b } = await show(
      `${node('a', 20, 400)}<p style="margin:100px 50px;font:20px/60px serif">${words}</p>${arrow('head=none')}`,
    );
    expect(await gapOnScreen()).within(4.5, 7.5);
    await expectInk({ top: b.getClientRects()[b.getClientRects().length - 1].bottom + 6 });
  });

  it('a range, as its text changes', async () => {
    const { text, arrow: tag } = await show(
      `${node('a', 500, 100)}<p id=text style="margin:0;font:20px/260px monospace">one two three</p>${arrow()}`,
    );
    const range = new Range();
    range.setStart(text.firstChild, 4);
    range.setEnd(text.firstChild, 7);
    tag.to = range;
    await expectInk({ left: range.getBoundingClientRect().right + 6 });
    text.firstChild.insertData(0, 'zero ');
    await expectInk({ left: range.getBoundingClientRect().right + 6 });
  });

  it("an SVG shape's box", async () => {
    const svg =
      '<svg viewBox="0 0 20 20" width=200 style="position:absolute;left:300px;top:30px"><rect id=b x=5 y=7 width=10 height=6 /></svg>';
    const { b } = await show(node('a', 50, 100) + svg + arrow());
    await expectInk({ left: 156, right: 344, level: 130 });
    b.setAttribute('x', 10);
    await expectInk({ right: 394 });
  });
});

describe('an arrow', () => {
  it('takes its options from attributes, properties and custom properties', async () => {
    const { arrow: tag } = await show(PAIR + arrow('distance=20 head=bar'));
    await expectInk({ left: 170, right: 330 });
    tag.headSize = 40;
    await expectInk({ top: 107, bottom: 153 });
    tag.style.cssText = '--brush-from-side: inline-start 0%; --brush-head: none; direction: rtl';
    await expectInk({ left: 170, top: 99 });
  });

  it('has a head of its own medium and size, which is never dashed', async () => {
    await show(PAIR + arrow('thickness=6 dash="10 10" head=triangle head-size=60'));
    const head = (await settledInk()).filter(([x, y]) => x > 295 && x < 340 && y === 130.5);
    expect(head).length(45);
  });

  it('draws its head after its shaft', async () => {
    const { arrow: tag } = await show(PAIR + arrow('progress=0.7'));
    const { right, top, bottom } = boxRound(await settledInk());
    expect(right).within(280, 335);
    expect(bottom - top).most(3);
    tag.progress = 1;
    await expectInk({ right: 344, top: 122, bottom: 138 });
  });

  it('draws on when its line comes into sight, wherever its tag stands', async () => {
    const { arrow: tag, a } = await show(
      arrow('draw=visible duration=50') +
        `<div style="position:relative;margin:2000px 0;height:900px">${PAIR}</div>`,
    );
    let count = 0;
    tag.addEventListener('drawn', () => count++);
    await wait(300);
    expect(count).equal(0);
    a.parentNode.scrollIntoView();
    await expectInk({ left: 156, right: 344, level: 130 }).finally(() => scrollTo(0, 0));
    await eventually(() => expect(count).equal(1));
  });

  it('draws on while the pointer is over its start', async () => {
    await sendMouse({ type: 'move', position: [400, 400] });
    await show(PAIR + arrow('draw=hover duration=50'));
    await expectInk('no ink');
    await sendMouse({ type: 'move', position: [100, 130] });
    await expectInk({ left: 156, right: 344 });
    await sendMouse({ type: 'move', position: [400, 400] });
    await expectInk('no ink');
  });

  it('follows its inherited colour, a rule that starts to match, and a transition of its progress', async () => {
    const { box } = await show(
      `<style>.on #arrow { --brush-distance: 30; --brush-progress: 1 } #arrow { --brush-progress: 0; transition: --brush-progress .1s }</style>
       <div id=box style="color:#00f">${PAIR}${arrow('color=currentColor')}</div>`,
    );
    box.className = 'on';
    await eventually(async () =>
      expect(boxRound(pixelsOf(await screenshot(), isBlue))).include({ left: 180, right: 320 }),
    );
    box.style.color = '#f00';
    await expectInk({ left: 180, right: 320 });
  });

  it('moves aside for another between the same ends, and back when that goes', async () => {
    const { back } = await show(
      `${PAIR}${arrow('head=none')}<brush-arrow id=back from=b to=a color=#00f ${EXACT}></brush-arrow>`,
    );
    await expectInk({ level: 119 });
    expect(boxRound(pixelsOf(await screenshot(), isBlue)).level).closeTo(141, 1);
    back.remove();
    await expectInk({ level: 130 });
  });

  it('loops back to its own start', async () => {
    await show(`${node('a', 50, 100)}<brush-arrow from=a to=a ${EXACT}></brush-arrow>`);
    const pixels = await settledInk();
    expect(pixels.filter(([x, y]) => x < 152 && y > 98)).eql([]);
    expect(boxRound(pixels).top).below(80);
    expect(boxRound(pixels).right).above(170);
  });

  it('starts at its own content without `from`, which lays out as a span', async () => {
    const { tag, span } = await show(
      `${node('b', 350, 100)}<p style="margin:0;font:20px/260px serif">So <brush-arrow id=tag to=b ${EXACT}>look</brush-arrow> now</p><p style="margin:0;font:20px serif">So <span id=span>look</span> now</p>`,
    );
    const [own, plain] = [tag, span].map((element) => element.getBoundingClientRect());
    expect([own.left, own.width, own.height]).eql([plain.left, plain.width, plain.height]);
    await expectInk({ left: own.right + 6, right: 344 });
    tag.append(' at this');
    await expectInk({ left: tag.getBoundingClientRect().right + 6 });
  });

  it("uses a `monoline` of the user's own", async () => {
    defineBrush('plain-monoline', { version: 1, extends: 'monoline' });
    await show(PAIR + arrow('head=none'));
    await expectInk({ top: 129, bottom: 131 }, 0);
    defineBrush('monoline', { version: 1, extends: 'monoline', thickness: 4 });
    await expectInk({ top: 128, bottom: 132 }, 0).finally(() =>
      defineBrush('monoline', { version: 1, extends: 'plain-monoline' }),
    );
  });
});

describe('an arrow stays where it can be seen', () => {
  const stacked = (style) =>
    ['a', 'b'].map((id) => `<div id=${id} style="height:40px;margin:0 8px 16px;${style}"></div>`).join('');

  it('between cards as wide as the page', async () => {
    await show(stacked('') + arrow('head=none'));
    await expectInk({ left: innerWidth / 2 - 1, right: innerWidth / 2 + 1, top: 41, bottom: 55 });
  });

  it('between cards at the start of a right-to-left scroller', async () => {
    await show(
      `<div dir=rtl style="position:relative;width:400px;overflow:hidden">${stacked('width:100px')}${arrow()}<p style="width:900px;height:9px"></div>`,
    );
    await expectInk({ left: 261, right: 286 }, 3);
  });

  it('in a flex row of a static scroller that has a scrollbar', async () => {
    await show(
      `<div style="margin-top:100px;height:100px;overflow:auto">${row(arrow(), 'width:200%')}</div>`,
    );
    await expectInk({ left: 156, right: 344, level: 130 });
  });

  it('with its whole label', async () => {
    const { label } = await show(
      node('a', 0, 100, 'width:10px') +
        node('b', 70, 100) +
        arrow('', '<div id=label style="width:200px;height:20px"></div>'),
    );
    await expectInk({ left: 16, right: 64 });
    expect(label.getBoundingClientRect().left).within(0, 8);
  });

  it('and is thinner if it is short, unless its thickness was set', async () => {
    const depthOf = async (attributes) => {
      await show(node('a', 50, 100) + node('b', 180, 100) + arrow(`head=none brush=marker ${attributes}`));
      const { top, bottom } = boxRound(await settledInk());
      return bottom - top;
    };
    expect(await depthOf('')).within(1, 4);
    expect(await depthOf('thickness=8')).above(5);
  });
});

describe('a label', () => {
  const LABEL = '<span id=label style="display:block;width:60px;height:20px;color:#00f">text</span>';

  it('stands at the middle, in a gap that grows with it', async () => {
    const { label } = await show(PAIR + arrow('', LABEL));
    const gap = async () => {
      const xs = (await settledInk()).map(([x]) => x);
      return [Math.max(...xs.filter((x) => x < 250)), Math.min(...xs.filter((x) => x > 250))];
    };
    const { x, y } = label.getBoundingClientRect();
    expect([x, y]).eql([220, 120]);
    expect((await gap()).map((end) => Math.round(Math.abs(end - 250) / 2))).eql([18, 18]);
    label.style.width = '100px';
    expect((await gap()).map((end) => Math.round(Math.abs(end - 250) / 2))).eql([28, 28]);
  });

  it('takes the pointer and can be selected, and the line does not', async () => {
    const { label, under } = await show(
      `<div id=under style="height:300px"></div>${PAIR}${arrow('', LABEL)}`,
    );
    await settled();
    expect(document.elementFromPoint(250, 130)).equal(label);
    expect(document.elementFromPoint(180, 130)).equal(under);
    getSelection().selectAllChildren(label);
    expect(getSelection().toString()).equal('text');
    getSelection().removeAllRanges();
  });

  it('appears as the line reaches it', async () => {
    const { arrow: tag } = await show(
      PAIR + arrow('progress=0.1', '<div style="width:60px;height:20px;background:#00f"></div>'),
    );
    const labelPixels = async () => (await settled(), pixelsOf(await screenshot(), isBlue).length);
    expect(await labelPixels()).equal(0);
    tag.progress = 0.8;
    expect(await labelPixels()).equal(1200);
  });
});
