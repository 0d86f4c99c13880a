import { expect } from 'chai';
import { drawStroke, strokeToSvg } from '../../dist/brush.js';
import { amount, card, cells, difference, grid, hue, largestStep, near, pigment } from './support.js';
import { eventually, frames, screenshot, show } from '../support/stage.js';

const FILLS = ['hatch', 'cross-hatch', 'zigzag', 'scribble', 'dots', 'wash', 'solid'];

function luminance(color) {
  const [red, green, blue] = color.map((value) =>
    value < 11 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

describe('mark', () => {
  const places = {
    top: [190, 40],
    right: [340, 120],
    bottom: [190, 200],
    left: [40, 120],
    middle: [190, 120],
    quarter: [115, 80],
  };
  for (const [attributes, wanted] of Object.entries({
    'mark=underline': 'bottom',
    'mark=strike-through': 'right left middle',
    'mark=crossed-off': 'middle quarter',
    'mark=bracket': 'right left',
    'mark=bracket sides=top': 'top',
    'mark=none': '',
  })) {
    it(`${attributes} lies at: ${wanted}`, async () => {
      await show(card(`brush=stitch dash=none ${attributes}`));
      const shot = await screenshot();
      expect(
        Object.keys(places)
          .filter((name) => near(shot, ...places[name]) > 3)
          .join(' '),
      ).equal(wanted);
    });
  }

  it('a ring clears the corners of what it rings, whatever its shape', async () => {
    const sizes = [
      [200, 20],
      [40, 40],
      [20, 90],
      [8, 18],
    ];
    await show(
      sizes
        .map(([width, height], i) =>
          card(
            'mark=circle brush=pen radius=0',
            `left:${50 + 130 * i}px;top:${i ? 200 : 50}px;width:${width}px;height:${height}px`,
          ),
        )
        .join(''),
    );
    const shot = await screenshot();
    sizes.forEach(([width, height], i) => {
      const [x, y] = [50 + 130 * i, i ? 200 : 50];
      expect(amount(shot.crop(x, y, width, height)), `${width} by ${height}`).below(0.5);
      expect(amount(shot.crop(x - 45, y - 40, width + 90, height + 80))).above(60);
    });
  });

  it('a ring clears the letters of a phrase, and lies closer to them than to a box of their size', async () => {
    const phrase = (id, top, style) =>
      `<p style="position:absolute;left:60px;top:${top}px;margin:0;font:40px serif;color:#fff">` +
      `<brush-border id=${id} mark=circle brush=pen color=#000 wobble=0 radius=0 style="display:inline;${style}">Hand held</brush-border>`;
    const { text, chip } = await show(phrase('text', 60, '') + phrase('chip', 260, 'background:#fff'));
    const shot = await screenshot();
    const reachOf = (element) => {
      const { x, y, height } = element.getBoundingClientRect();
      return 40 - pigment(shot.crop(x - 40, y + height / 2, 40, 1)).findLastIndex((value) => value > 0.3);
    };
    const { x, y, width, height } = text.getBoundingClientRect();
    expect(amount(shot.crop(x, y + 0.18 * height, width, 0.64 * height))).below(0.5);
    expect(reachOf(text)).within(1, reachOf(chip) - 3);
  });

  it('offset moves each side out, and takes no space', async () => {
    const { box, after } = await show(
      '<brush-border id=box brush=ink offset="10 20 30 -15" style="margin:50px;width:200px;height:100px"></brush-border><div id=after></div>',
    );
    const shot = await screenshot();
    for (const point of [
      [150, 40],
      [270, 100],
      [150, 180],
      [65, 100],
    ])
      expect(near(shot, ...point, 4), `${point}`).above(3);
    expect([near(shot, 150, 150), box.offsetHeight, after.offsetTop]).eql([0, 100, 200]);
  });

  it('a highlight lies behind each line of its text, over the background, and follows a change of the text', async () => {
    const { box } = await show(
      '<p style="background:#fff;margin:20px;width:200px;height:200px;font:30px/50px monospace"><span>a </span><brush-border id=box mark=highlight brush=ink color=#f00 style="display:inline;color:#00f">██ ████ ███ ██</brush-border></p>',
    );
    for (const before of ['a ', 'aaaaaa ']) {
      box.previousSibling.textContent = before;
      await frames();
      const shot = await screenshot();
      const lines = [...box.getClientRects()];
      expect(lines.length).above(1);
      for (const { x, y, width, height } of lines) {
        expect(shot.at(x + 9, y + height / 2)).eql([0, 0, 255]);
        const blues = Array.from({ length: width }, (_, by) => shot.at(x + by, y + height / 2)[2]);
        if (width > 100) expect(Math.min(...blues), 'the least blue along the line').below(9);
      }
    }
  });
});

describe('fill', () => {
  it('is seven unlike shadings, each within its shape', async () => {
    await show(
      grid(
        FILLS.map(
          (fill) => `fill=${fill} mark=none brush=pen fill-color=#f00 points="50% 0,100% 50%,50% 100%,0 50%"`,
        ),
      ),
    );
    const shot = await screenshot();
    const all = await cells(7);
    all.forEach((cell, i) => {
      const [x, y] = [(i % 4) * 200, (i >> 2) * 150];
      expect([hue(cell), near(shot, x + 36, y + 36)], FILLS[i]).eql(['red', 0]);
      expect(near(shot, x + 100, y + 75, 15), FILLS[i]).above(20);
      all.slice(0, i).forEach((other) => expect(difference(cell, other)).above(0.15));
    });
  });

  it('lies over the background and behind the content, on a tag and on a button', async () => {
    const content = '<div style="margin:60px auto;width:40px;height:40px;background:#00f"></div>';
    await import('../../dist/auto.js');
    await show(
      card('fill=solid brush=ink fill-color=#f00', 'background:#0f0', content) +
        `<button data-brush=ink data-brush-fill=solid data-brush-fill-color=#f00 style="position:absolute;left:40px;top:300px;width:300px;height:160px;padding:0;border:0;background:#0f0">${content}</button>`,
    );
    await eventually(async () => expect((await screenshot()).at(100, 380)[0]).above(200));
    const shot = await screenshot();
    for (const y of [120, 380]) {
      expect(shot.at(190, y)).eql([0, 0, 255]);
      expect(shot.at(100, y)[0]).above(200);
    }
  });

  it('holds still as the box grows', async () => {
    await show(
      FILLS.map((fill, i) =>
        card(
          `fill=${fill} mark=none brush=pen`,
          `left:${-120 + (i % 4) * 200}px;top:${(i >> 2) * 300 - 100}px;width:310px;height:380px;clip-path:xywh(120px 120px 60px 120px)`,
        ),
      ).join(''),
    );
    const before = (await screenshot()).crop(0, 0, 700, 500);
    for (const { style } of document.querySelectorAll('brush-border'))
      Object.assign(style, { width: '337px', height: '391px' });
    expect(amount(before)).above(2000);
    expect(largestStep(before, (await screenshot()).crop(0, 0, 700, 500))).below(4);
  });

  for (const fill of FILLS) {
    it(`${fill} is the same after a resize as if it were new`, async () => {
      const filled = (style) => card(`id=box fill=${fill} brush=crayon`, style);
      const { box } = await show(filled('width:420px;height:300px'));
      for (const [width, height] of [
        [400, 300],
        [390, 281],
        [411, 296],
      ]) {
        Object.assign(box.style, { width: `${width}px`, height: `${height}px` });
        await frames();
      }
      const resized = (await screenshot()).crop(0, 0, 500, 400);
      await show(filled('width:411px;height:296px'));
      expect(largestStep(resized, (await screenshot()).crop(0, 0, 500, 400))).below(3);
    });
  }

  it('takes an angle and a gap', async () => {
    await show(
      card(
        'fill=hatch mark=none brush=ink thickness=3 wobble=0 fill-color=#000 fill-angle=0.25turn fill-gap=20',
      ),
    );
    const shot = await screenshot();
    const lines = (image) =>
      [...pigment(image)]
        .map((value) => +(value > 0.3))
        .join('')
        .match(/01/g)?.length ?? 0;
    expect(lines(shot.crop(90, 120, 200, 1))).within(9, 11);
    expect(lines(shot.crop(200, 60, 1, 120))).below(3);
  });

  it('is thinned when its gap is too small for its box', async () => {
    await show(card('fill=cross-hatch fill-gap=0.001 fill-color=#000', 'width:3000px;height:3000px'));
    const shot = await screenshot();
    expect(near(shot, 400, 300, 150)).within(50, 300 * 300 * 0.2);
  });

  for (const [ground, text] of [
    [
      [255, 255, 255],
      [0, 0, 0],
    ],
    [
      [18, 18, 18],
      [255, 255, 255],
    ],
  ]) {
    it(`keeps a contrast of 4.5 with default text on rgb(${ground})`, async () => {
      const list = ['pencil', 'ink'].flatMap((brush) => FILLS.map((fill) => `fill=${fill} brush=${brush}`));
      await show(
        `<div style="height:600px;background:rgb(${ground});color:rgb(${text})">${grid([...list, 'mark=highlight brush=highlighter', 'mark=highlight brush=ink'])}</div>`,
      );
      const shot = await screenshot();
      for (let i = 0; i < 16; i++) {
        const { data } = shot.crop((i % 4) * 200 + 45, (i >> 2) * 150 + 45, 110, 60);
        const ratios = Array.from(
          { length: data.length / 4 },
          (_, at) => luminance([...data.slice(4 * at, 4 * at + 3)]) / luminance(text),
        );
        const contrasts = ratios.map((ratio) => Math.max(ratio, 1 / ratio));
        expect(Math.min(...contrasts), list[i]).within(
          4.5,
          Math.max(luminance(ground), luminance(text)) / Math.min(luminance(ground), luminance(text)) - 1,
        );
      }
    });
  }

  it('lays a solid tint as evenly on a canvas and in SVG as on an element', async () => {
    const [path, options] = ['M10 10h180v130h-180z', { brush: 'ink', fill: 'solid', color: '#000' }];
    const { canvas } = await show(
      `<div style="display:flex;align-items:start"><canvas id=canvas width=400 height=300 style="width:200px"></canvas>${strokeToSvg(path, options)}
      <brush-border brush=ink fill=solid color=#000 style="width:200px;height:150px"></brush-border></div>`,
    );
    const context = canvas.getContext('2d');
    context.setTransform(-2, 0, 0, 2, 400, 0);
    drawStroke(context, path, options);
    const shot = await screenshot();
    for (const x of [50, 250, 450]) {
      const reds = shot.crop(x, 40, 90, 70).data.filter((_, i) => i % 4 === 0);
      for (const red of [Math.min(...reds), Math.max(...reds)]) expect(red, `at ${x}`).closeTo(166, 8);
    }
  });

  it("takes a colour on a canvas from that element's style", async () => {
    const { canvas } = await show('<canvas id=canvas style="--ink:#00f;color:#f00"></canvas>');
    drawStroke(canvas.getContext('2d'), 'M10 10h180v130h-180z', {
      brush: 'ink',
      thickness: 12,
      fill: 'solid',
      color: 'var(--ink)',
      fillColor: 'currentColor',
    });
    const { at } = await screenshot();
    expect([at(100, 140), at(100, 70)].map((pixel) => pixel.map((value) => +(value > 128)))).eql([
      [0, 0, 1],
      [1, 0, 0],
    ]);
  });

  it("heeds a canvas's composite operation, and options on a prototype", async () => {
    const { canvas } = await show('<canvas id=canvas></canvas>');
    const context = canvas.getContext('2d');
    context.fillRect(0, 0, 300, 150);
    context.translate(0.5, 0.5);
    context.globalCompositeOperation = 'destination-in';
    drawStroke(context, 'M10 70h280', Object.create({ brush: 'ink', thickness: 30 }));
    const shot = await screenshot();
    expect(near(shot, 150, 70, 5)).above(90);
    expect(near(shot, 150, 20)).equal(0);
  });

  it('leaves a hole in a path bare, on a canvas and in SVG', async () => {
    const path = 'M10 10h180v130h-180zM60 40h80v70h-80z';
    const options = FILLS.map((fill) => ({ fill, brush: 'pen', fillColor: '#f00' }));
    const { canvas } = await show(
      `<canvas id=canvas width=800 height=300></canvas>${options
        .map((own, i) => {
          const svg = strokeToSvg(path, own);
          const [x, y] = /viewBox="(\S+) (\S+)/.exec(svg).slice(1).map(Number);
          return `<div style="position:absolute;display:flex;left:${(i % 4) * 200 + x}px;top:${300 + (i >> 2) * 150 + y}px">${svg}</div>`;
        })
        .join('')}`,
    );
    const context = canvas.getContext('2d');
    options.forEach(
      (own, i) => (
        context.setTransform(1, 0, 0, 1, (i % 4) * 200, (i >> 2) * 150),
        drawStroke(context, path, own)
      ),
    );
    const shot = await screenshot();
    for (const top of [0, 300]) {
      FILLS.forEach((fill, i) => {
        const [x, y] = [(i % 4) * 200, top + (i >> 2) * 150];
        expect(near(shot, x + 100, y + 75, 16), fill).equal(0);
        expect(near(shot, x + 35, y + 75, 18), fill).above(15);
      });
    }
  });
});
