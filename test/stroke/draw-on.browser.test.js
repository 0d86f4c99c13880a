import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { amount, card, difference, near } from './support.js';
import { eventually, expectRest, frames, painted, screenshot, show } from '../support/stage.js';

// Frames carry a clock that the test moves, so that a slow machine sees the same moments as a fast one.
const { requestAnimationFrame } = window;
let now = 0;
let drawn = 0;
const count = () => drawn++;

async function advance(ms) {
  await painted();
  await frames(2);
  now += ms;
  await painted();
}

const picture = async () => (await screenshot()).crop(0, 0, 400, 250);

beforeEach(() => {
  drawn = 0;
  window.requestAnimationFrame = (callback) => requestAnimationFrame(() => callback(now));
  document.addEventListener('drawn', count);
});
afterEach(() => {
  window.requestAnimationFrame = requestAnimationFrame;
  document.removeEventListener('drawn', count);
});

const ink = `id=box brush=ink duration=1s`;

describe(`draw`, () => {
  it('runs along the path on load, ends as the still stroke, fires once and never replays', async () => {
    await show(card(ink));
    const still = await picture();
    const { box } = await show(card(`${ink} draw=load`));
    await advance(400);
    const part = await screenshot();
    expect(near(part, 250, 40)).above(5);
    expect([near(part, 150, 200), near(part, 40, 120), drawn]).eql([0, 0, 0]);
    await advance(600);
    expect(difference(await picture(), still)).equal(0);

    box.style.width = '320px';
    box.before(document.createElement('p'));
    await frames();
    box.parentNode.append(box);
    expect(near(await screenshot(), 40, 120)).above(5);
    await advance(2000);
    expect(drawn).equal(1);
  });

  it('runs from the right in a right-to-left page', async () => {
    await show(
      `<div dir=rtl>${card(`${ink} draw=load sides=bottom`)}${card(`${ink} draw=load`, 'top:300px')}</div>${card(`${ink} draw=load sides=bottom`, 'left:440px')}`,
    );
    await advance(200);
    const shot = await screenshot();
    const marked = [
      [315, 200],
      [70, 200],
      [290, 300],
      [70, 300],
      [465, 200],
      [710, 200],
    ].map(([x, y]) => near(shot, x, y) > 0);
    expect(marked).eql([true, false, true, false, true, false]);
  });
});

describe('draw', () => {
  it('waits until it is visible', async () => {
    const { box } = await show(card('id=box brush=ink draw=visible', 'top:-900px'));
    await advance(2000);
    expect(drawn).equal(0);
    box.style.top = '40px';
    expect(amount(await picture())).equal(0);
    await eventually(() => {
      now += 100;
      expect(drawn, '`drawn` events').above(0);
    });
    expect(near(await screenshot(), 40, 120)).above(5);
  });

  it('on hover, reverses from where it was', async () => {
    const hover = async (position) => {
      await sendMouse({ type: 'move', position });
      await eventually(() =>
        expect(document.querySelector('#box:hover')?.id, 'under the pointer').equal(
          position[0] < 400 ? 'box' : undefined,
        ),
      );
    };
    await sendMouse({ type: 'move', position: [600, 500] });
    await show(card('id=box brush=charcoal draw=hover duration=1000'));
    expect(amount(await picture())).equal(0);
    await hover([150, 100]);
    await advance(250);
    const quarter = await picture();
    await advance(250);
    expect(amount(await picture())).above(amount(quarter) * 1.5);
    await hover([600, 500]);
    await advance(250);
    expect(difference(await picture(), quarter)).equal(0);
    await advance(250);
    expect([amount(await picture()), drawn]).eql([0, 0]);
  });

  it('on hover, answers to focus that was there first, and to focus on a summary round it', async () => {
    await sendMouse({ type: 'move', position: [600, 500] });
    const { box, field } = await show(
      card('id=box brush=ink draw=manual', '', '<input id=field style="opacity:0">'),
    );
    field.focus();
    box.draw = 'hover';
    await advance(2000);
    expect(near(await screenshot(), 40, 120)).above(5);

    const { title } = await show(
      `<details><summary id=title>${card('brush=ink draw=hover')}</summary></details>`,
    );
    await sendKeys({ press: 'Tab' });
    title.focus({ focusVisible: true });
    await advance(2000);
    expect(near(await screenshot(), 340, 120)).above(5);
  });

  it('on hover, answers to focus on slotted content until that leaves', async () => {
    await sendMouse({ type: 'move', position: [600, 500] });
    const { host, field } = await show('<div id=host><input id=field style="opacity:0"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = card('brush=ink draw=hover', '', '<slot></slot>');
    await frames();
    field.focus();
    await advance(2000);
    expect(near(await screenshot(), 40, 120)).above(5);
    field.blur();
    await advance(2000);
    expect(amount(await picture())).equal(0);
  });

  it('is left whole when it is interrupted, and still fires', async () => {
    const { box } = await show(card('id=box brush=ink draw=load'));
    await advance(100);
    box.parentNode.append(box);
    expect(near(await screenshot(), 40, 120)).above(5);
    await advance(20);
    expect(drawn).equal(1);
  });
});

describe('show and hide', () => {
  it('draw on and off from where the stroke is, and resolve at the end or when interrupted', async () => {
    const { box } = await show(card('id=box brush=ink draw=manual duration=1000'));
    const done = [];
    await advance(2000);
    expect(amount(await picture())).equal(0);
    box.show().then(() => done.push('first'));
    await advance(250);
    const quarter = await picture();
    await advance(250);
    expect(done).eql([]);
    box.hide().then(() => done.push('second'));
    await advance(250);
    expect([done, difference(await picture(), quarter)]).eql([['first'], 0]);
    box.show().then(() => done.push('third'));
    await advance(750);
    expect([done, drawn]).eql([['first', 'second', 'third'], 1]);
  });

  it('work with no draw, before the element is in the page, and when it leaves', async () => {
    const { box } = await show(card('id=box brush=ink'));
    const hidden = box.hide();
    await advance(800);
    await hidden;
    expect(amount(await picture())).equal(0);
    const shown = box.show();
    const early = Object.assign(box.cloneNode(), { draw: 'manual' });
    await early.show();
    box.replaceWith(early);
    await shown;
    await advance(800);
    expect(near(await screenshot(), 40, 120)).above(5);
  });

  it('wait for the delay', async () => {
    await show(card('brush=ink draw=load duration=100 delay=1s'));
    await advance(900);
    expect(amount(await picture())).equal(0);
    await advance(200);
    expect(drawn).equal(1);
  });
});

describe('progress', () => {
  const still = async (progress) => (await show(card(`brush=ink progress=${progress}`)), picture());

  it('overrides draw, and draws the fill after the mark', async () => {
    await show(card('brush=ink draw=manual fill=solid progress=0.45'));
    const shot = await screenshot();
    expect(near(shot, 40, 120)).above(5);
    expect(near(shot, 190, 120)).equal(0);
  });

  it('asks for no frame while another property animates', async () => {
    await show(
      `<style>@keyframes pulse{to{opacity:0.5}}</style>${card('progress=0.6', 'animation:pulse 1s infinite')}`,
    );
    await expectRest();
  });

  it('follows a transition of its custom property', async () => {
    const half = await still(0.5);
    const { box } = await show(
      card('id=box brush=ink', '--brush-progress:0;transition:--brush-progress 1000s -500s linear'),
    );
    box.style.setProperty('--brush-progress', 1);
    await eventually(async () => expect(difference(await picture(), half)).below(0.02));
  });

  it('follows keyframes of its custom property, after their delay', async () => {
    const half = await still(0.5);
    await show(
      '<style>@keyframes draw{from{--brush-progress:0;z-index:0}50%,to{--brush-progress:0.5;z-index:1}}</style>' +
        card('brush=ink', 'animation:draw .6s .2s forwards'),
    );
    await eventually(async () => expect(difference(await picture(), half)).below(0.01));
  });

  (CSS.supports('animation-timeline:scroll()') ? it : it.skip)(
    'follows a scroll timeline that was hidden at first',
    async () => {
      const half = await still(0.5);
      const { panel, scroller } = await show(
        `<style>@keyframes draw{from{--brush-progress:0}to{--brush-progress:1}}</style><div id=panel hidden style="timeline-scope:--page">${card('brush=ink', 'animation:draw linear both;animation-timeline:--page')}` +
          '<div id=scroller style="margin-left:500px;height:100px;overflow:auto;scroll-timeline:--page"><div style="height:500px"></div></div></div>',
      );
      panel.hidden = false;
      await frames();
      scroller.scrollTop = 200;
      await eventually(async () => expect(difference(await picture(), half)).below(0.01));
    },
  );

  (CSS.supports('animation-timeline:scroll()') ? it : it.skip)(
    'follows a scroll timeline, and asks for no frame while that is still',
    async () => {
      const half = await still(0.5);
      const { scroller } = await show(
        `<style>@keyframes draw{from{--brush-progress:0}to{--brush-progress:1}}</style><div style="timeline-scope:--page">${card('brush=ink', 'animation:draw linear both;animation-timeline:--page')}` +
          '<div id=scroller style="margin-left:500px;height:100px;overflow:auto;scroll-timeline:--page"><div style="height:500px"></div></div></div>',
      );
      expect(amount(await picture())).equal(0);
      scroller.scrollTop = 200;
      await eventually(async () => expect(difference(await picture(), half)).below(0.01));
      await expectRest();
    },
  );
});
