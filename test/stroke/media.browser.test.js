// How the media look: their weight, and what would give a machine away.
import { expect } from 'chai';
import { defineBrush } from '../../dist/index.js';
import {
  amount,
  BRUSHES,
  card,
  cells,
  difference,
  grid,
  pixelsPutDuring,
  MORE_BRUSHES,
  near,
  pigment,
} from './support.js';
import { eventually, frames, screenshot, show, wait } from '../support/stage.js';

/** Each weight is the pigment on a card of 140 by 90 pixels, in release 0.1.0, as the mean of seeds 1 to 4. */
const saved = await (await fetch(new URL('../brush/data/weights-version-1.json', import.meta.url))).json();

/** Shows up to sixteen cards, and waits for all of them. */
const sheet = async (list) => (await show(grid(list)), cells(list.length));

describe('a saved version 1 definition', () => {
  for (let first = 0; first < saved.length; first += 2) {
    const pair = saved.slice(first, first + 2);
    it(`keeps its weight within a third: ${pair.map(({ name }) => name).join('; ')}`, async () => {
      pair.forEach(({ definition }, i) => defineBrush(`saved-${i}`, definition));
      const all = await sheet(
        pair.flatMap((_, i) =>
          ['', 'thickness=16'].flatMap((size) =>
            [1, 2, 3, 4].map((seed) => `brush=saved-${i} seed=${seed} ${size}`),
          ),
        ),
      );
      const weights = pair.flatMap(({ weight, weightAt16 }) => [weight, weightAt16]);
      weights.forEach((weight, row) => {
        const mean = all.slice(4 * row, 4 * row + 4).reduce((sum, cell) => sum + amount(cell), 0) / 4;
        expect(mean / weight, `${pair[row >> 1].name}, ${row % 2 ? '16px' : 'its own thickness'}`).within(
          2 / 3,
          4 / 3,
        );
      });
    });
  }
});

describe('the media', () => {
  it('are sixteen, each unlike the others and none in the middle of its box', async () => {
    const names = [...BRUSHES, ...MORE_BRUSHES];
    const all = await sheet(names.map((brush) => `brush=${brush}`));
    const shot = await screenshot();
    all.forEach((cell, i) => {
      expect(amount(cell), names[i]).above(200);
      expect(near(shot, 100 + (i % 4) * 200, 75 + (i >> 2) * 150, 25), names[i]).equal(0);
      all
        .slice(0, i)
        .forEach((other, j) => expect(difference(cell, other), `${names[i]}, ${names[j]}`).above(0.1));
    });
  });

  it('leave room for the label of a small button, and for the letters of a phrase', async () => {
    const { phrase } = await show(
      `${card('brush=bristle', 'width:64px;height:28px')}<p style="margin:200px 40px;color:#fff"><brush-border id=phrase brush=marker color=#000 style="display:inline">some words</brush-border>`,
    );
    const shot = await screenshot();
    const { x, y, width, height } = phrase.getBoundingClientRect();
    expect([amount(shot.crop(52, 45, 40, 18)), amount(shot.crop(x + 2, y + 3, width - 4, height - 6))]).eql([
      0, 0,
    ]);
    expect([near(shot, 72, 68), near(shot, x + width / 2, y + height)]).satisfy(
      (both) => Math.min(...both) > 5,
    );
  });

  it('hide the edge of a background, and of a picture, under a translucent stroke', async () => {
    await show(
      card('brush=watercolor color=#00f wobble=0', 'background:#ff0') +
        card(
          'brush=marker color=#f00',
          'top:300px;overflow:hidden',
          '<div style="height:200px;background:#000"></div>',
        ),
    );
    const shot = await screenshot();
    for (const y of [200, 460]) {
      const steps = [100, 150, 200, 250].map(
        (x) =>
          Math.abs(shot.at(x, y - 1)[2] - shot.at(x, y)[2]) +
          Math.abs(shot.at(x, y - 1)[0] - shot.at(x, y)[0]),
      );
      expect(Math.max(...steps), `${y}`).below(50);
    }
  });

  it('keep a marker bright on a dark ground', async () => {
    await show(`<div style="height:300px;background:#111">${card('brush=marker color=#ff0 wobble=0')}</div>`);
    expect((await screenshot()).at(200, 200)[0]).above(190);
  });

  it('give the moving tip a round end', async () => {
    defineBrush('flat', { version: 1, thickness: 30, wobble: 0, ribbons: [{}] });
    await show(card('brush=flat thickness=30 mark=underline wobble=0 progress=0.5'));
    const shot = await screenshot();
    const reach = (y) => pigment(shot.crop(0, y, 400, 1)).findLastIndex((value) => value > 0.5);
    expect(reach(200) - Math.max(reach(188), reach(211))).above(8);
  });

  it("keep the paper's grain its size in a thick pencil", async () => {
    await show(card('thickness=24 passes=1 wobble=0'));
    const row = pigment((await screenshot()).crop(80, 200, 200, 1));
    const turns = row.filter((value, i) => (value - row[i - 1]) * (row[i + 1] - value) < -0.002).length;
    expect(turns).above(35);
  });

  it('take each kind of gradient as CSS paints it', async () => {
    defineBrush('flat', { version: 1, thickness: 30, wobble: 0, ribbons: [{}] });
    const gradients = [
      'linear-gradient(red, blue)',
      'linear-gradient(to top right, red 20%, lime, blue 100px)',
      'linear-gradient(0.3turn, red, 20%, transparent)',
      'repeating-linear-gradient(45deg, red 0 10%, blue 60%, red 70%)',
      'linear-gradient(90deg in oklch longer hue, red, blue)',
      'linear-gradient(to left, oklch(60% 0.1 20), currentColor)',
      'radial-gradient(red 40%, blue)',
      'radial-gradient(circle closest-corner at 20% 30%, red, blue 300%)',
      'radial-gradient(150px 50% at right 10px bottom 0, red, blue)',
      'conic-gradient(from 30deg at 40% 50%, red, blue 0.5turn, red)',
    ];
    await show(grid(gradients.map((color) => `brush=flat thickness=20 radius=0 color="${color}"`)));
    const ours = await screenshot();
    await show(
      gradients
        .map(
          (image, i) =>
            `<div style="position:absolute;left:${20 + (i % 4) * 200}px;top:${20 + (i >> 2) * 150}px;width:160px;height:110px;background:${image}"></div>`,
        )
        .join(''),
    );
    const theirs = await screenshot();
    gradients.forEach((gradient, i) => {
      for (const [x, y] of [
        [50, 30],
        [120, 30],
        [170, 60],
        [140, 120],
        [70, 120],
        [30, 90],
      ]) {
        const [a, b] = [ours, theirs].map((shot) => shot.at(x + (i % 4) * 200, y + (i >> 2) * 150));
        expect(
          Math.max(...a.map((value, channel) => Math.abs(value - b[channel]))),
          `${gradient} at ${x},${y}`,
        ).below(20);
      }
    });
  });
});

describe('dash', () => {
  /** The lengths of the dashes and gaps along the top of a card. */
  async function runs(attributes, style) {
    await show(card(`brush=nib thickness=9 wobble=0 ${attributes}`, style));
    const inked = [...pigment((await screenshot()).crop(90, 40, 220, 1))]
      .map((value) => +(value > 0.5))
      .join('');
    return [/0(1+)(?=0)/g, /1(0+)(?=1)/g].map((pattern) =>
      [...inked.matchAll(pattern)].map(([, run]) => run.length),
    );
  }

  it('is fitted so that the pattern closes, at any width', async () => {
    for (const width of [300, 311, 322]) {
      const [dashes, gaps] = await runs('dash="30 10"', `width:${width}px`);
      const periods = dashes.slice(0, gaps.length - 1).map((dash, i) => dash + gaps[i]);
      expect(periods.length).above(2);
      for (const period of periods) expect(period).closeTo(40, 3);
    }
  });

  it("replaces a brush's own, and none takes it off", async () => {
    const [own, long, none] = (
      await sheet(['', 'dash="40 2"', 'dash=none'].map((dash) => `brush=stitch ${dash}`))
    ).map(amount);
    expect(own).below(long);
    expect(long).below(none);
  });
});

describe('boil', () => {
  const shownTake = ({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('canvas')].findIndex(
      (canvas) => getComputedStyle(canvas).visibility === 'visible',
    );

  /** How many times its nodes change in a third of a second, once it has had time to notice where it is. */
  async function changesOf(box) {
    await frames(4);
    await wait(100);
    let count = 0;
    const observer = new MutationObserver((records) => (count += records.length));
    observer.observe(box.shadowRoot, { subtree: true, attributes: true, childList: true });
    await wait(300);
    observer.disconnect();
    return count;
  }

  for (const [name, html] of Object.entries({
    'a tag': card('brush=ink boil=12'),
    'an image': card('brush=ink boil=12', 'contain:paint'),
  })) {
    it(`cycles through three drawings on ${name}`, async () => {
      await show(html);
      const seen = new Set();
      const look = async () => seen.add((await screenshot()).crop(150, 30, 100, 20).data.join()).size;
      await eventually(async () => expect(await look(), 'distinct drawings').equal(3));
      for (let i = 0; i < 6; i++) await look();
      expect(seen.size).equal(3);
    });
  }

  it('makes its drawings once', async () => {
    const { box } = await show(card('id=box brush=watercolor fill=wash boil=24'));
    const takes = new Set();
    const put = await pixelsPutDuring(box, () =>
      eventually(() => expect(takes.add(shownTake(box)).size).equal(3)),
    );
    expect(put).equal(0);
  });

  it('is still off screen', async () => {
    const { box } = await show(card('id=box brush=ink boil=24'));
    box.style.top = '-900px';
    expect(await changesOf(box)).equal(0);
  });

  it('is still while it is invisible, and goes on afterwards', async () => {
    const { box, parent } = await show(`<div id=parent>${card('id=box brush=ink boil=24')}</div>`);
    parent.style.visibility = 'hidden';
    expect(await changesOf(box)).equal(0);
    parent.style.visibility = '';
    await eventually(async () => expect(await changesOf(box)).above(0));
  });
});
