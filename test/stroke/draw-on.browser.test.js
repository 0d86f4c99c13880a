import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { amount, card, difference, near, TIERS } from './support.js';
import { frames, screenshot, show, until } from '../support/stage.js';

// Frames carry a clock that the test moves, so that a slow machine sees the same moments as a fast one.
const { requestAnimationFrame } = window;
let now = 0;
let drawn = 0;
const count = () => drawn++;

async function advance(ms) {
  await frames();
  now += ms;
  await frames();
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

for (const tier of TIERS) {
  const ink = `id=box brush=ink tier=${tier} duration=1s`;

  describe(`draw on the ${tier} tier`, () => {
    it('runs along the path on load, ends as the still stroke, fires once and never replays', async () => {
      await show(card(ink));
      const still = await picture();
      const { box } = await show(card(`${ink} draw=load`));
      await advance(400);
      const part = await screenshot();
      expect([near(part, 250, 40) > 5, near(part, 150, 200), near(part, 40, 120), drawn]).eql([
        true,
        0,
        0,
        0,
      ]);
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
}

describe('draw', () => {
  it('waits until it is visible', async () => {
    const { box } = await show(card('id=box brush=ink draw=visible', 'top:-900px'));
    await advance(2000);
    expect(drawn).equal(0);
    box.style.top = '40px';
    expect(amount(await picture())).equal(0);
    await until(() => ((now += 100), drawn));
    expect(near(await screenshot(), 40, 120)).above(5);
  });

  it('on hover, reverses from where it was', async () => {
    const hover = async (position) => {
      await sendMouse({ type: 'move', position });
      await until(() => document.getElementById('box').matches(':hover') === position[0] < 400);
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

  it('is left whole when it is interrupted', async () => {
    const { box } = await show(card('id=box brush=ink draw=load'));
    await advance(100);
    box.parentNode.append(box);
    expect(near(await screenshot(), 40, 120)).above(5);
  });
});
