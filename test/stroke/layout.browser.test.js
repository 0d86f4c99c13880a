import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import Kit from '../../dist/apply.js';
import {
  amount,
  card,
  difference,
  hue,
  canvasesOf,
  largestStep,
  near,
  pixelsOf,
  pixelsPutDuring,
  ROUNDING,
} from './support.js';
import { eventually, frame, frames, painted, screenshot, show } from '../support/stage.js';

const WHITE = [255, 255, 255];
const LIME = [0, 255, 0];

const ink = `id=box brush=ink wobble=0`;

describe(`the shape of a stroke`, () => {
  for (const tag of ['brush-border', 'div', 'li']) {
    it(`goes while a ${tag} has no box, and comes back`, async () => {
      const { box } = await show(`<${tag} ${ink} style="display:block;margin:40px;height:100px"></${tag}>`);
      if (!tag.includes('-')) new Kit().apply(box, { brush: 'ink' });
      const inked = async () => amount((await screenshot()).crop(0, 0, 800, 300));
      await eventually(async () => expect(await inked()).above(0));
      box.style.display = 'contents';
      await eventually(async () => expect(await inked()).equal(0));
      box.style.display = 'block';
      await eventually(async () => expect(await inked()).above(0));
    });
  }

  it('follows a pill, and a radius for each corner', async () => {
    await show(card(`${ink} radius=999`) + card(`${ink} radius="0 60 0 60" smoothing=0`, 'top:300px'));
    const shot = await screenshot();
    // A circle's 45° point is 0.293 of its radius in from the corner.
    for (const [x, y] of [
      [317, 63],
      [63, 177],
      [322, 318],
      [58, 442],
      [40, 300],
      [340, 460],
    ])
      expect(near(shot, x, y), `${x},${y}`).above(4);
    for (const [x, y] of [
      [340, 40],
      [40, 200],
      [340, 300],
      [40, 460],
    ])
      expect(near(shot, x, y), `${x},${y}`).equal(0);
  });

  it('has its background and shadow under it, with no gap and no spill', async () => {
    await show(
      card(`brush=ink radius=50`, 'background:#0f0') +
        card(`${ink} radius=50`, 'top:300px;box-shadow:0 0 0 20px #0f0'),
    );
    const shot = await screenshot();
    // From the middle outward there is background, then stroke, then paper, on which the overshoot may lie.
    for (let angle = 0; angle < 6.28; angle += 0.1) {
      let seen = '';
      for (let step = 0.6; step < 1.4; step += 0.004) {
        const [x, y] = [190 + 150 * step * Math.cos(angle), 120 + 80 * step * Math.sin(angle)];
        const [red, green] = x > 0 ? shot.at(x, y) : WHITE;
        seen += green < 200 ? 's' : red < 30 ? 'b' : red > 225 ? 'p' : '';
      }
      expect(seen, `at ${angle}`).match(/^b+s+p+(s+p+)?$/);
    }
    expect([shot.at(46, 306), shot.at(24, 284)]).eql([LIME, WHITE]);
  });

  it('frames a photo: the children are clipped, and the stroke is whole and on top', async () => {
    const attributes = `brush=ink thickness=14 radius=50 wobble=0`;
    await show(
      card(
        attributes,
        'overflow:hidden',
        '<div style="position:relative;height:400px;background:#0f0"></div>',
      ),
    );
    const shot = await screenshot();
    expect([shot.at(190, 120), shot.at(43, 43), shot.at(190, 215)]).eql([LIME, WHITE, WHITE]);
    for (const y of [197, 202]) expect(Math.max(...shot.at(190, y))).below(40);
  });

  it('follows points, and with smooth a free curve, as its background does', async () => {
    const diamond = `${ink} points="50% 0,100% 50%,50% 100%,0 50%" radius=0`;
    await show(
      card(diamond, 'background:#0f0') +
        card(`${diamond} smooth=chaikin`, 'top:300px;background:#0f0') +
        card(`${diamond} smooth=spline`, 'left:440px') +
        card(`${diamond} smooth=kernel`, 'left:440px;top:300px'),
    );
    const shot = await screenshot();
    const expectDarkest = (x, y) =>
      expect(
        Math.min(...[-2, -1, 0, 1, 2].map((by) => Math.max(...shot.at(x, y + by)))),
        `the darkest near ${x}, ${y}`,
      );
    expectDarkest(265, 160).below(130);
    expectDarkest(190, 198).below(130);
    expect([shot.at(190, 190), shot.at(320, 190)]).eql([LIME, WHITE]);
    // Chaikin's curve passes a quarter of the way in from each vertex; a spline passes through it, and bulges between.
    expectDarkest(190, 440).below(130);
    expect([shot.at(190, 430), shot.at(190, 452)]).eql([LIME, WHITE]);
    expectDarkest(590, 200).below(130);
    expectDarkest(665, 160).least(130);
    expectDarkest(693, 175).below(130);
    expectDarkest(590, 458).least(130);
    expect(near(shot, 590, 440, 15)).above(20);
  });

  it('follows a parent that narrows, and a sibling put above', async () => {
    const { parent } = await show(
      `<div id=parent style="margin:40px;width:400px;display:flow-root"><brush-border ${ink} style="height:100px"></brush-border></div>`,
    );
    parent.style.width = '200px';
    const narrow = await screenshot();
    expect(near(narrow, 240, 90)).above(5);
    expect(near(narrow, 440, 90)).equal(0);
    const made = await pixelsPutDuring(parent.firstChild, async () => {
      parent.insertAdjacentHTML('afterbegin', '<div style="height:150px"></div>');
      await frames();
    });
    expect(made).equal(0);
    expect(largestStep(narrow.crop(0, 0, 300, 180), (await screenshot()).crop(0, 150, 300, 180))).most(
      ROUNDING,
    );
  });

  it('underlines each line of a phrase, also scaled, and when it wraps anew', async () => {
    const { text, box } = await show(
      `<p id=text style="margin:20px;width:150px;font:16px/40px monospace;color:#fff;scale:1.5;transform-origin:0 0">before <brush-border ${ink} color=#000 taper=0 sides=bottom style="display:inline">a phrase that goes on for three lines</brush-border></p>`,
    );
    async function expectUnderlines(count) {
      const shot = await screenshot();
      const lines = [...box.getClientRects()];
      expect(lines).length(count);
      let underlined = 0;
      for (const { left, right, bottom } of lines) {
        for (const x of [left + 7, (left + right) / 2, right - 7]) expect(near(shot, x, bottom)).above(5);
        underlined += amount(shot.crop(left - 8, bottom - 10, right - left + 16, 20));
      }
      expect(amount(shot.crop(0, 0, 800, 400))).closeTo(underlined, 1);
    }
    await expectUnderlines(3);
    text.style.width = '300px';
    await expectUnderlines(2);
  });
});

describe('a stroke', () => {
  it('takes no space, makes no scroll bars and ignores the pointer', async () => {
    const { scroller, box } = await show(
      '<div id=scroller style="overflow:auto;width:200px"><brush-border id=box brush=spray><p style="margin:0;height:50px"></p></brush-border></div>',
    );
    expect([box.offsetHeight, scroller.scrollWidth, scroller.scrollHeight]).eql([50, 200, 50]);
    expect(document.elementFromPoint(100, 2)).equal(box.firstChild);
  });

  it('lets a scroller that has the focus scroll by keyboard', async () => {
    const { box } = await show(
      card('id=box brush=ink tabindex=0', 'overflow:auto;outline:0', '<p style="height:900px"></p>'),
    );
    await eventually(async () => expect(near(await screenshot(), 150, 40)).above(10));
    box.focus();
    await sendKeys({ press: 'ArrowDown' });
    await eventually(() => expect(box.scrollTop).above(0));
  });

  it('leaves a scroller its own overflow, and lies clear of what scrolls past', async () => {
    const style = 'overflow:auto;border:2px solid #0000;box-sizing:border-box';
    const { box } = await show(card(`${ink} thickness=12`, style, '<p style="margin:0;height:100%"></p>'));
    const inked = async () => amount((await screenshot()).crop(10, 10, 360, 220));
    await eventually(async () => expect(await inked()).above(3000));
    const whole = await inked();
    box.firstChild.style.background = '#fff';
    expect(await inked()).above(0.95 * whole);
    expect(getComputedStyle(box).overflowY).equal('auto');
    expect([box.scrollWidth, box.scrollHeight]).eql([296, 156]);
  });

  it('leaves a box that clips to cut its ::before, and lies clear of that', async () => {
    const style =
      '<style>#box::before{content:"";position:absolute;inset:0 -99px 0 0;background:lime}</style>';
    await show(style + card(`${ink} thickness=8`, 'overflow:hidden'));
    await eventually(async () => expect((await screenshot()).at(343, 120)[1]).below(80));
    const { at } = await screenshot();
    expect([at(337, 120), at(380, 120)]).eql([LIME, WHITE]);
  });

  // WebKitGTK blends no canvas.
  (/Chrome|Firefox/.test(navigator.userAgent) ? it : it.skip)(
    'has no seam on a box that is turned',
    async () => {
      await show(card(`${ink} thickness=14 grain=0 taper=0`, 'rotate:-2deg'));
      const { at } = await screenshot();
      const slope = Math.tan(Math.PI / 90);
      const bottom = Array.from({ length: 280 }, (_, i) => at(55 + i, 199 - (i - 138) * slope)[0]);
      expect(Math.max(...bottom.slice(10, -10))).below(20);
    },
  );

  it('moves clear of the content once its box scrolls, and back once it does not', async () => {
    const { box } = await show(card(`${ink} thickness=12`, 'contain:paint;overflow:hidden'));
    const outside = async () => amount((await screenshot()).crop(100, 10, 180, 22));
    await eventually(async () => expect(near(await screenshot(), 190, 40)).above(50));
    const onEdge = await outside();
    box.style.overflow = 'auto';
    await eventually(async () => expect(await outside()).above(onEdge + 300));
    box.style.overflow = 'hidden';
    await eventually(async () => expect(await outside()).equal(onEdge));
  });

  it('follows the page’s color-scheme meta tag on a button', async () => {
    const { meta } = await show(
      '<meta id=meta name=color-scheme content=light><button id=button style="position:absolute;left:40px;top:40px;width:200px;height:80px;background:none;color:light-dark(red,blue)"></button>',
    );
    document.head.append(meta);
    const kit = new Kit();
    const expectInkIn = async (color) => {
      const image = (await screenshot()).crop(30, 30, 220, 100);
      expect(amount(image)).above(300);
      expect(hue(image)).equal(color);
    };
    try {
      kit.apply('#button', { brush: 'ink' });
      await eventually(() => expectInkIn('red'));
      meta.content = 'dark';
      await eventually(() => expectInkIn('blue'));
    } finally {
      kit.destroy();
      meta.remove();
    }
  });

  /** Widens a box, and waits until just before the paint: observers are told in the order that they were made. */
  async function widen(box, width) {
    await frame();
    box.style.width = width;
    await new Promise((done) =>
      new ResizeObserver((_, observer) => done(observer.disconnect())).observe(box),
    );
  }

  it('on a button is drawn in the frame in which its size changed', async () => {
    const { box } = await show(card('id=box brush=ink', 'width:60px;height:28px'));
    // On a busy machine, one try may outlast the frame's allowance.
    let width = 60;
    await eventually(async () => {
      await widen(box, `${(width = width === 60 ? 200 : 60)}px`);
      const [canvas] = canvasesOf(box);
      expect(canvas.getBoundingClientRect().width, 'its width on screen').closeTo(canvas.width, 0.1);
      expect(canvas.width).within(width, width + 120);
    });
  });

  it('on a card is fitted to the box in the frame in which its size changed', async () => {
    const { box } = await show(card('id=box brush=charcoal'));
    await widen(box, '500px');
    const rights = canvasesOf(box).map((canvas) => canvas.getBoundingClientRect().right);
    expect(Math.max(...rights)).within(540, 570);
  });

  it('shows no seam between the canvases of a wide box', async () => {
    await show(card('brush=ink thickness=12 wobble=0', 'left:-1000px;width:1700px'));
    const tiled = (await screenshot()).crop(130, 20, 300, 40);
    // A canvas ends 1280 pixels from the left of the box.
    const middle = Array.from({ length: 300 }, (_, x) => tiled.data[20 * 1200 + 4 * x]);
    expect(Math.max(...middle)).below(60);
    expect(Math.max(...middle.slice(1).map((value, i) => Math.abs(value - middle[i])))).below(15);
  });

  it('on a 2000px spray box costs by its edge', async () => {
    const { box } = await show(card('id=box brush=spray', 'width:2000px;height:2000px'));
    box.style.width = '2001px';
    await painted();
    const pixels = pixelsOf(canvasesOf(box));
    expect(pixels).below((2000 * 2000) / 8);
    expect(near(await screenshot(), 600, 40)).above(30);
  });

  it('draws to the end of a 20,000px box, and on a box that had no size', async () => {
    const { late } = await show(
      card('brush=charcoal', 'top:-19800px;height:20000px') +
        card('id=late brush=ink', 'top:300px;display:none'),
    );
    late.style.display = '';
    const shot = await screenshot();
    for (const y of [200, 300]) expect(near(shot, 190, y)).above(10);
  });

  it("ends on the right colour after an ancestor's transition", async () => {
    const { parent } = await show(
      `<div id=parent style="color:#f00;transition:color .2s .1s">${card('brush=charcoal')}</div>`,
    );
    const heard = [];
    parent.addEventListener('transitionend', ({ target }) => heard.push(target.id));
    parent.style.color = '#00f';
    await eventually(() => expect(heard).include('parent'));
    await frames(5);
    const { data } = (await screenshot()).crop(20, 20, 340, 40);
    expect(Math.min(...data.filter((_, i) => i % 4 === 2)), 'the least blue').above(250);
    expect(hue({ data })).equal('blue');
    expect(heard).eql(['parent']);
  });

  it('keeps working when moved or cloned', async () => {
    const { box, other } = await show(
      `${card('id=box brush=charcoal')}<div id=other style="position:absolute;top:300px"></div>`,
    );
    const before = (await screenshot()).crop(0, 0, 400, 250);
    box.after(box.cloneNode());
    other.attachShadow({ mode: 'open' }).append(box);
    const shot = await screenshot();
    for (const y of [0, 300]) expect(difference(before, shot.crop(0, y, 400, 250))).equal(0);
  });
});

it('makes no scrollbars when a link round it changes its underline', async () => {
  const { outer } = await show(
    '<a id="outer" href="#" style="display:block;overflow:auto;width:200px"><brush-border brush="spray" style="height:80px"></brush-border></a>',
  );
  outer.style.textDecoration = 'overline';
  await frames();
  expect([outer.scrollWidth, outer.scrollHeight]).to.deep.equal([200, 80]);
});

describe('a stroke leaves alone', () => {
  it('a badge on its edge', async () => {
    await show(
      card(
        'brush=ink thickness=10',
        '',
        '<b style="position:absolute;left:100px;top:-15px;width:40px;height:30px;background:#f00"></b>',
      ),
    );
    const shot = await screenshot();
    expect(shot.at(160, 40)).eql([255, 0, 0]);
    expect(shot.at(120, 40)[0]).below(99);
  });

  it('the grip that resizes it', async () => {
    const { box } = await show(card('id=box brush=ink', 'resize:both;overflow:auto', '<p>a</p>'));
    await eventually(async () => expect(near(await screenshot(), 190, 40)).above(5));
    // A browser gives the grip only to a box that clips.
    expect(getComputedStyle(box).overflow).equal('auto');
  });

  it('a height that fits clipped content', async () => {
    const { box } = await show(
      card('id=box', 'height:fit-content;overflow:auto', '<div style="height:70px"></div>'),
    );
    await frames(5);
    expect(box.offsetHeight).equal(70);
  });
});
