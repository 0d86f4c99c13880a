// An arrow stays attached, whatever moves its ends.
import { expect } from 'chai';
import { settled } from '../../dist/index.js';
import { frame, frames, show, wait, warningsFrom } from '../support/stage.js';
import { arrow, EXACT, expectInk, item, node, PAIR, row } from './support.js';

const BETWEEN_PAIR = { left: 156, right: 344, level: 130 };

afterEach(() => scrollTo(0, 0));

/** Shows markup, and lets the page come to rest. */
async function atRest(html) {
  const elements = await show(html);
  await settled();
  await frames(8);
  return elements;
}

describe('an arrow follows', () => {
  it('an end that is resized', async () => {
    const { a } = await atRest(PAIR + arrow());
    await expectInk(BETWEEN_PAIR);
    a.style.width = '200px';
    await expectInk({ ...BETWEEN_PAIR, left: 256 });
  });

  it('reflow that changes neither the ends nor anything round them', async () => {
    const { spacer } = await atRest(
      `<div style="display:flex;position:relative;height:60px;margin:100px 50px">${item('a')}<i id=spacer style="width:200px"></i>${item('b')}${arrow()}</div>`,
    );
    spacer.animate({ width: ['300px', '300px'] }, { fill: 'forwards' });
    await expectInk({ ...BETWEEN_PAIR, right: 444 });
  });

  it('reflow that moves its tag and not its ends', async () => {
    const { spacer } = await atRest(`${PAIR}<div style="height:400px"><div id=spacer></div>${arrow()}</div>`);
    spacer.style.height = '250px';
    await expectInk(BETWEEN_PAIR);
  });

  it('a rule that starts to match, far down the page', async () => {
    const { flag } = await atRest(
      `<style>.on ~ * #b { margin-left: 50px }</style><div id=flag style="height:3000px"></div>${row(arrow(), 'height:2000px')}`,
    );
    flag.className = 'on';
    await frames(5);
    scrollTo(0, 2900);
    await expectInk({ ...BETWEEN_PAIR, right: 394 });
  });

  it('a transition, while it runs', async () => {
    const { b } = await atRest(
      node('a', 50, 100) + node('b', 350, 100, 'transition:translate 100s linear') + arrow(),
    );
    b.style.translate = '200px';
    await frames();
    const [transition] = b.getAnimations();
    transition.pause();
    transition.currentTime = 50_000;
    await expectInk({ ...BETWEEN_PAIR, right: 444 });
    transition.finish();
    await expectInk({ ...BETWEEN_PAIR, right: 544 });
  });

  it('a drag, in the frame of each move', async () => {
    const { b, label } = await atRest(PAIR + arrow('', '<div id=label style="width:10px">x</div>'));
    const middles = [];
    for (const left of [370, 390, 410, 430]) {
      b.style.left = `${left}px`;
      await frame();
      await wait(0);
      const { x, width } = label.getBoundingClientRect();
      middles.push(Math.round(x + width / 2));
    }
    expect(middles).eql([260, 270, 280, 290]);
    await expectInk({ ...BETWEEN_PAIR, right: 424 });
  });

  it("a script's animation that takes its steps after the library's", async () => {
    const { b, label } = await atRest(PAIR + arrow('', '<div id=label style="width:10px">x</div>'));
    const lags = [];
    for (let left = 350; left < 450; left += 20) {
      await frame();
      Object.assign(b.style, { left: `${left}px`, zIndex: left });
      // The next frame is asked for only once the library has asked for its own.
      await wait(0);
      lags.push((150 + left) / 2 - 5 - label.getBoundingClientRect().x);
    }
    expect(lags).eql([0, 0, 0, 0, 0]);
  });

  it('a far end at once, by stretching its old ink until the new has been made', async () => {
    const { b, arrow: tag } = await atRest(node('a', 0, 0) + node('b', 600, 400) + arrow('brush=crayon'));
    const inkRight = () =>
      Math.max(
        ...[...tag.shadowRoot.querySelectorAll('canvas')].map((tile) => tile.getBoundingClientRect().right),
      );
    const before = inkRight();
    b.style.left = '660px';
    await Promise.resolve();
    await frame();
    expect(inkRight() - before).closeTo(60, 12);
  });

  it('an end in a scroller that it is not in', async () => {
    const { scroller } = await atRest(
      `${node('a', 50, 100)}<div id=scroller style="position:absolute;left:350px;top:0;width:400px;height:300px;overflow:auto">${item('b', 'margin:100px 900px 0 200px')}</div>${arrow()}`,
    );
    await expectInk({ ...BETWEEN_PAIR, right: 544 });
    scroller.scrollLeft = 150;
    await expectInk({ ...BETWEEN_PAIR, right: 394 });
  });

  for (const position of ['sticky', 'fixed']) {
    it(`a ${position} end, as the page scrolls`, async () => {
      await atRest(
        `<div style="height:3000px;padding-left:50px">${item('a', `position:${position};top:20px`)}${node('b', 50, 500)}${arrow()}</div>`,
      );
      await expectInk({ top: 86, bottom: 494 });
      scrollTo(0, 200);
      await expectInk({ top: 86, bottom: 294 });
    });
  }

  it('a slide that is scaled, and scaled again', async () => {
    const { slide } = await atRest(
      `<div id=slide style="transform:scale(.5);transform-origin:0 0">${PAIR}${arrow('thickness=4')}</div>`,
    );
    await expectInk({ left: 78, right: 172, level: 65 });
    slide.style.transform = 'scale(1.5)';
    await expectInk({ left: 234, right: 516, level: 195 }, 2);
  });

  it('a diagram that is turned', async () => {
    await atRest(
      `<div style="transform:translate(200px) rotate(45deg);transform-origin:0 0">${PAIR}${arrow('head=none')}</div>`,
    );
    const [x, y] = [(along) => 200 + (along - 130) * Math.SQRT1_2, (along) => (along + 130) * Math.SQRT1_2];
    await expectInk({ left: x(156), top: y(156), right: x(344), bottom: y(344) });
  });

  it('a new value of `to`, and a plain object that is set again', async () => {
    const { arrow: tag, c } = await atRest(PAIR + node('c', 550, 100) + arrow());
    tag.to = c;
    await expectInk({ ...BETWEEN_PAIR, right: 544 });
    const point = { x: 250, getBoundingClientRect: () => new DOMRect(point.x, 130, 0, 0) };
    tag.to = point;
    await expectInk({ ...BETWEEN_PAIR, right: 244 });
    point.x = 300;
    tag.to = point;
    await expectInk({ ...BETWEEN_PAIR, right: 294 });
    expect(tag.to).equal(point);
  });
});

describe('an arrow draws nothing, and shows no label,', () => {
  const LABEL = '<span style="display:block;width:20px;height:10px;background:#f00"></span>';
  const CHANGES = {
    removed: [(b) => b.remove(), (b, a) => a.after(b)],
    'without its id': [(b) => (b.id = 'other'), (b) => (b.id = 'b')],
    'not displayed': [(b) => (b.hidden = true), (b) => (b.hidden = false)],
    invisible: [(b) => (b.style.visibility = 'hidden'), (b) => (b.style.visibility = '')],
  };
  for (const [name, [take, bringBack]] of Object.entries(CHANGES)) {
    it(`while an end is ${name}`, async () => {
      const { a, b } = await atRest(PAIR + arrow('', LABEL));
      take(b);
      await expectInk('no ink');
      bringBack(b, a);
      await expectInk(BETWEEN_PAIR);
    });
  }

  it('while an end is out of sight in a scroller that the arrow is not in, or that is shut', async () => {
    const { scroller } = await atRest(
      `${node('a', 50, 100)}<div id=scroller style="position:absolute;left:350px;top:100px;height:100px;overflow:hidden">${item('b', 'margin-bottom:400px')}</div>${arrow('', LABEL)}`,
    );
    for (const hide of [() => (scroller.scrollTop = 80), () => (scroller.style.maxHeight = 0)]) {
      hide();
      await expectInk('no ink');
      scroller.style.maxHeight = '';
      scroller.scrollTop = 0;
      await expectInk(BETWEEN_PAIR);
    }
  });

  it('until an element that it was given comes into the page', async () => {
    const { a, b, arrow: tag } = await atRest(PAIR + arrow());
    b.remove();
    tag.to = b;
    await expectInk('no ink');
    a.after(b);
    await expectInk(BETWEEN_PAIR);
  });

  it('until its end is opened in a details', async () => {
    const { details } = await atRest(
      `${node('a', 50, 100)}<details id=details>${node('b', 350, 100)}</details>${arrow()}`,
    );
    await expectInk('no ink');
    details.open = true;
    await expectInk(BETWEEN_PAIR);
  });
});

describe('an arrow warns', () => {
  it('once of a selector, at once', async () => {
    const warnings = await warningsFrom(async () => {
      const { tag } = await show(`${PAIR}<brush-arrow id=tag from=a to=#b></brush-arrow>`);
      tag.route = 'elbow';
      await frames();
    });
    expect(warnings).eql(['<brush-arrow>: to cannot be "#b". Use the id of an element, not a selector.']);
  });

  it('once of an id that never comes, and not of one that comes late', async () => {
    const warnings = await warningsFrom(async () => {
      const { a } = await show(
        `${PAIR}<brush-arrow from=nobody to=b></brush-arrow><brush-arrow from=a to=late ${EXACT}></brush-arrow>`,
      );
      await wait(300);
      a.insertAdjacentHTML('afterend', node('late', 550, 100));
      await wait(2200);
      a.after(document.createElement('p'));
    });
    expect(warnings).eql(['<brush-arrow>: from cannot be "nobody". Use the id of an element.']);
    await expectInk({ ...BETWEEN_PAIR, right: 544 });
  });

  it('of an object that has no rectangle, and of a bad option, whose default it takes', async () => {
    const warnings = await warningsFrom(async () => {
      const { tag } = await show(`${PAIR}${arrow('distance=far')}<brush-arrow id=tag from=a></brush-arrow>`);
      tag.to = { current: null };
    });
    expect(warnings).eql([
      '<brush-arrow>: distance cannot be "far". Use a length up to 1000px.',
      '<brush-arrow>: to cannot be "[object]". Use an id, an element, a range, or an object with getBoundingClientRect().',
    ]);
    await expectInk(BETWEEN_PAIR);
  });
});
