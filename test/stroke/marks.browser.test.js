import { expect } from 'chai';
import { drawStroke, strokeToSvg } from '../../dist/brush.js';
import { defineBrush } from '../../dist/index.js';
import {
  amount,
  BRUSHES,
  card,
  cells,
  difference,
  grid,
  hue,
  largestStep,
  MORE_BRUSHES,
  near,
  pigment,
  ROUNDING,
} from './support.js';
import { eventually, frames, screenshot, show, warningsFrom } from '../support/stage.js';

const each = (attributes) => BRUSHES.map((brush) => `brush=${brush} ${attributes}`);

describe(`a stroke`, () => {
  it('is the same for one seed, and another for another', async () => {
    await show(grid([...each(`seed=item-7`), ...each(`seed=8`)]));
    const first = await cells(16);
    await show(grid(each(`seed=item-7`)));
    const again = await cells(8);
    BRUSHES.forEach((brush, i) => {
      expect(amount(first[i]), brush).above(200);
      expect(difference(first[i], again[i]), brush).equal(0);
      expect(difference(first[i], first[i + 8]), brush).above(0.05);
    });
  });

  for (const some of [
    BRUSHES.slice(0, 4),
    BRUSHES.slice(4),
    MORE_BRUSHES.slice(0, 4),
    MORE_BRUSHES.slice(4, 7),
  ]) {
    it(`keeps its top left quarter as the box grows: ${some.join(', ')}`, async () => {
      const places = some.map((_, i) => [30 + (i % 2) * 400, 30 + (i >> 1) * 290]);
      const boxes = await show(
        some
          .map((brush, i) =>
            card(`id=${brush} brush=${brush}`, `left:${places[i][0]}px;top:${places[i][1]}px`),
          )
          .join(''),
      );
      const quarters = async () => {
        const shot = await screenshot();
        return places.map(([x, y]) => shot.crop(x - 30, y - 30, 180, 110));
      };
      const before = await quarters();
      for (const grown of [1, 14, 40]) {
        for (const { style } of Object.values(boxes))
          Object.assign(style, { width: `${300 + grown}px`, height: `${160 + grown}px` });
        (await quarters()).forEach((after, i) => {
          expect(largestStep(before[i], after), `${some[i]} +${grown}`).most(ROUNDING);
          expect(difference(before[i], after), `${some[i]} +${grown}`).below(1e-4);
        });
      }
    });
  }

  it('takes a new colour with the same marks', async () => {
    const { page } = await show(`<div id=page style="color:#f00">${grid(each(''))}</div>`);
    const red = await cells(8);
    page.style.color = '#00f';
    await frames(5);
    (await cells(8)).forEach((blue, i) => {
      expect([hue(red[i]), hue(blue)]).eql(['red', 'blue']);
      expect(difference(red[i], blue), BRUSHES[i]).below(0.002);
    });
  });

  it('takes a translucent colour, and a gradient', async () => {
    await show(
      grid(
        ['#00f', 'rgb(0 0 255/.5)', 'linear-gradient(90deg,#f00 50%,#00f 0)'].map(
          (color) => `brush=charcoal color="${color}"`,
        ),
      ),
    );
    const [solid, half, gradient] = await cells(3);
    expect(amount(half) / amount(solid)).closeTo(0.5, 0.02);
    expect(difference(solid, gradient)).below(0.08);
    const shot = await screenshot();
    expect([hue(shot.crop(400, 0, 95, 150)), hue(shot.crop(505, 0, 95, 150))]).eql(['red', 'blue']);
  });

  it('has the same tones in a colour as in a gradient of it, whatever was coloured before', async () => {
    const colors = ['#c30', '#06c', 'linear-gradient(#c30,#c30)', 'linear-gradient(#06c,#06c)'];
    const list = ['oil-pastel', 'neon'].flatMap((brush) =>
      colors.map((color) => `brush=${brush} color="${color}"`),
    );
    await show(grid(list));
    const all = await cells(8);
    for (const i of [0, 1, 4, 5]) expect(largestStep(all[i], all[i + 2]), list[i]).below(2);
    expect([hue(all[0]), hue(all[1])]).eql(['red', 'blue']);
  });

  it('draws again when the brush that it names is defined, and defined anew', async () => {
    const name = 'tempera';
    const warnings = await warningsFrom(() => show(grid([`brush=${name}`, `brush=ink`, ''])));
    expect(warnings).length(1);
    expect(warnings[0]).include(`brush cannot be "${name}"`);
    const [waiting, ink, pencil] = await cells(3);
    expect(difference(waiting, pencil)).below(0.001);
    defineBrush(name, { version: 1, extends: 'ink' });
    expect(difference((await cells(1))[0], ink)).below(0.001);
    defineBrush(name, { version: 1, extends: 'ink', thickness: 9 });
    expect(amount((await cells(1))[0]) / amount(ink)).closeTo(2, 0.2);
  });
});

describe('the tiers', () => {
  it('give the same marks for one seed, inside a link too', async () => {
    const tiers = ['auto', 'native', 'houdini', 'clippath'];
    await show(
      `<a href="#" style="color:#000">${grid(tiers.map((tier) => `brush=charcoal seed=3 tier=${tier}`))}</a>`,
    );
    const [first, ...rest] = await cells(4);
    expect(amount(first)).above(1000);
    for (const cell of rest) expect(difference(cell, first)).equal(0);
    for (const box of document.querySelectorAll('brush-border')) expect(box.activeTier).equal('clippath');
  });

  it('end in a plain border', async () => {
    const { plain } = await show(card('id=plain tier=fallback thickness=4 color=#f00', 'top:300px'));
    const shot = await screenshot();
    expect(plain.activeTier).equal('fallback');
    expect([297, 298, 301, 302].map((y) => shot.at(190, y)[1])).eql([255, 0, 0, 255]);
  });

  it('keep a tick a tick, and a cross a cross', async () => {
    const cases = ['check', 'crossed-off'].flatMap((mark) =>
      ['auto', 'fallback'].map((tier) => `brush=monoline wobble=0 thickness=3 mark=${mark} tier=${tier}`),
    );
    await show(grid(cases));
    const [tick, plainTick, cross, plainCross] = await cells(4);
    expect([difference(tick, plainTick), difference(cross, plainCross)]).satisfy(
      (all) => Math.max(...all) < 0.2,
    );
  });
});

describe('each option', () => {
  /** The cells for each brush at each value. */
  async function vary(option, values, brushes) {
    await show(grid(brushes.flatMap((brush) => values.map((value) => `brush=${brush} ${option}=${value}`))));
    const all = await cells(brushes.length * values.length);
    return brushes.map((_, i) => all.slice(i * values.length, (i + 1) * values.length));
  }
  const rising = (values) => values.every((value, i) => !i || value > values[i - 1]);

  for (const [option, values] of Object.entries({
    thickness: [0, 2, 8, 20],
    density: [0, 0.5, 2, 4],
    passes: [1, 2, 4, 8],
  })) {
    it(`${option} lays more pigment as it rises`, async () => {
      for (const brushes of [BRUSHES.slice(0, 4), BRUSHES.slice(4)]) {
        (await vary(option, values, brushes)).forEach((row, i) =>
          expect(row.map(amount), brushes[i]).satisfy(rising),
        );
      }
    });
  }

  for (const option of ['wobble', 'grain', 'taper']) {
    it(`${option} takes the stroke further from its look at 0 as it rises`, async () => {
      for (const brushes of [BRUSHES.slice(0, 4), BRUSHES.slice(4)]) {
        (await vary(option, [0, 1, 2, 4], brushes)).forEach((row, i) =>
          expect(
            row.map((cell) => difference(cell, row[0])),
            brushes[i],
          ).satisfy(rising),
        );
      }
    });
  }

  it('seed=random differs between elements, and holds for each', async () => {
    await show(grid(['id=a seed=random', 'seed=random']));
    const [a, b] = await cells(2);
    document.getElementById('a').refresh();
    expect(difference(a, b)).above(0.05);
    expect(difference(a, (await cells(1))[0])).equal(0);
  });

  it('sides draws those named, physical or logical', async () => {
    const cases = {
      'sides=bottom': 'b',
      'sides="left top"': 'tl',
      'sides=block': 'tb',
      'sides=inline-start': 'l',
      'sides=inline-start dir=rtl': 'r',
      'sides="top left" dir=rtl': 'tl',
      'sides=block-start class=vertical': 'r',
      'sides=inline-end class=vertical': 'b',
    };
    await show(
      `<style>.vertical{writing-mode:vertical-rl}</style>${grid(Object.keys(cases).map((text) => `brush=marker ${text}`))}`,
    );
    const shot = await screenshot();
    const middles = { t: [100, 30], r: [170, 75], b: [100, 120], l: [30, 75] };
    const drawn = (_, i) =>
      Object.keys(middles)
        .filter((side) => near(shot, middles[side][0] + (i % 4) * 200, middles[side][1] + (i >> 2) * 150) > 5)
        .join('');
    expect(Object.keys(cases).map(drawn)).eql(Object.values(cases));
  });

  it('comes from a custom property before an attribute, live', async () => {
    const { box } = await show(grid(['id=box brush=pen', 'brush=spray seed=4 color=red']));
    box.style.cssText += '--brush:spray;--brush-seed:4;--brush-color:red';
    await eventually(async () => expect(difference(...(await cells(2)))).below(0.001));
  });

  it('warns once of a bad value, and takes its default', async () => {
    const bad = [
      'thickness=1e999',
      'density=5',
      'passes=0',
      'color="url(x.png)"',
      'sides="<b>"',
      'draw=never',
      'wobble=NaN',
      'dash="1 2 3"',
      'boil=25',
      'mark=ring',
      'offset=10%',
      'fill=plaid',
      'delay=-1',
      'progress=2',
      'fill-gap=-1',
    ];
    const warnings = await warningsFrom(() => show(grid(['', ...bad].map((text) => `${text}`))));
    expect(warnings.map((text) => /^<brush-border>: ([\w-]+) cannot be/.exec(text)[1])).members(
      bad.map((text) => text.split('=')[0]),
    );
    const [plain, ...rest] = await cells(16);
    for (const cell of rest) expect(difference(cell, plain)).below(0.001);
  });
});

describe('squircle-brush/brush', () => {
  async function drawnAndWritten(brush) {
    const [path, options] = ['M30 80C60 0 120 160 170 60', { brush, color: '#00f' }];
    const svg = strokeToSvg(path, options);
    const [x, y] = /viewBox="(\S+) (\S+)/.exec(svg).slice(1).map(Number);
    const { canvas } = await show(
      `<canvas id=canvas width=200 height=150></canvas><div style="position:absolute;display:flex;left:${200 + x}px;top:${y}px">${svg}</div>`,
    );
    drawStroke(canvas.getContext('2d'), path, options);
    const [drawn, written] = await cells(2);
    expect(Math.max(...pigment(drawn))).above(0.9);
    return [drawn, written];
  }

  it('draws one picture on a canvas and as SVG', async () => {
    expect(difference(...(await drawnAndWritten('ink')))).below(0.05);
  });

  // A file repeats one patch of grain, so its specks lie elsewhere.
  it('lays as much grain in each part of both', async () => {
    const [drawn, written] = (await drawnAndWritten('charcoal')).map((image) => {
      const blocks = new Float32Array(10);
      pigment(image).forEach((value, i) => (blocks[Math.floor((i % image.width) / 20)] += value));
      return blocks;
    });
    const apart = drawn.reduce((sum, value, i) => sum + Math.abs(value - written[i]), 0);
    expect(apart / [...drawn, ...written].reduce((sum, value) => sum + value)).below(0.1);
  });
});
