// Options as people type them, and as they ask for them to change.
import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import Kit from '../../dist/apply.js';
import '../../dist/auto.js';
import { card, cells, difference, grid } from '../stroke/support.js';
import { eventually, frames, screenshot, show, warningsFrom } from '../support/stage.js';

describe('a word is understood however it is spelt', () => {
  for (const [typed, right] of [
    ['brush=watercolour', 'brush=watercolor'],
    ['brush="Oil Pastel"', 'brush=oil-pastel'],
    ['fill=crosshatch', 'fill=cross-hatch'],
    ['mark=strikethrough', 'mark=strike-through'],
  ])
    it(typed, async () => {
      expect(await warningsFrom(() => show(grid([typed, right, ''])))).eql([]);
      const [first, second, plain] = await cells(3);
      expect(difference(first, second)).below(0.01);
      expect(difference(first, plain)).above(0.1);
    });
});

describe('one warning suggests the right spelling', () => {
  for (const [html, warning] of [
    ['<brush-border colour=red>', '<brush-border>: there is no option "colour". Did you mean "color"?'],
    ['<squircle-box raduis=4>', '<squircle-box>: there is no option "raduis". Did you mean "radius"?'],
    [
      '<squircle-box borderWidth=4>',
      '<squircle-box>: there is no option "borderwidth". Did you mean "border-width"?',
    ],
    [
      '<p data-brush data-brush-fill-colour=red>',
      '<p>: there is no option "fill-colour". Did you mean "fill-color"?',
    ],
    [
      '<brush-border style="--brush-colour:red">',
      '<brush-border>: there is no option "--brush-colour". Did you mean "--brush-color"?',
    ],
    [
      '<brush-sketch style="--brush-thikness:4">',
      '<brush-sketch>: there is no option "--brush-thikness". Did you mean "--brush-thickness"?',
    ],
    [
      '<squircle-box preserve-smoothing="false;">',
      '<squircle-box>: preserve-smoothing is "false;", which counts as on. Did you mean "false"?',
    ],
    [
      '<squircle-box preserve-smoothing=maybe>',
      '<squircle-box>: preserve-smoothing is "maybe", which counts as on. Use true or false.',
    ],
  ])
    it(`for ${html}`, async () => {
      const warnings = await warningsFrom(async () => {
        const { box } = await show(html.replace('>', ' id=box>'));
        box.parentNode.append(box);
        await frames();
      });
      expect(warnings).eql([warning]);
    });

  it('for a rule, however many elements it reaches', async () => {
    const html = `<style>p{--squircle-raduis:4px}i{--squircle-smothing:1}</style>${'<p data-squircle>One</p>'.repeat(3)}`;
    expect(await warningsFrom(() => show(html))).eql([
      '<p>: there is no option "--squircle-raduis". Did you mean "--squircle-radius"?',
    ]);
  });

  it("but none is given for the page's own variables", async () => {
    const html = `<style>brush-border{--brush-colors:red;--brush-color:var(--brush-colors);--brush-size:2}</style><brush-border></brush-border>`;
    expect(await warningsFrom(() => show(html))).eql([]);
  });

  it('for a config', async () => {
    const { one, two } = await show('<p id=one>One</p><p id=two>Two</p>');
    const warnings = await warningsFrom(() => {
      new Kit().apply(one, { smothing: 1, border: null });
      annotate(two, { type: 'box', colour: 'red', strokeWidth: 2 });
    });
    expect(warnings).eql([
      '<p>: there is no option "smothing". Did you mean "smoothing"?',
      'annotate: there is no option "colour". Did you mean "color"?',
    ]);
  });

  it('and a boolean that it doubts stays on', async () => {
    await warningsFrom(async () => {
      const { box } = await show('<squircle-box id=box preserve-smoothing="false;"></squircle-box>');
      expect(box.preserveSmoothing).equal(true);
    });
  });

  it("but none is given for HTML's ways, or for other code's attributes", async () => {
    const html = `<brush-border data-speed=2 data-mask title=a role=note slot=a lang=en part=a dir=ltr x-data preserve-smoothing=preserve-smoothing></brush-border>
      <squircle-box preserve-smoothing=YES></squircle-box><squircle-popover arrow=arrow form=a></squircle-popover>`;
    expect(await warningsFrom(() => show(html))).eql([]);
  });
});

describe('a transition of an option', () => {
  /** It leaps half way, and rests there. */
  const HALF_WAY = '100s steps(2,jump-start)';
  const onEdge = async () => (await screenshot()).at(190, 40);
  const marker = (style) =>
    card('id=box brush=marker thickness=16 density=4 wobble=0', `--brush-color:#f00;${style}`);

  for (const [name, html] of Object.entries({
    tag: marker(`transition:--brush-color ${HALF_WAY}`),
    'tag with `all`': marker(`transition:all ${HALF_WAY}`),
    button: `<button id=box data-brush=marker style="position:absolute;left:40px;top:40px;width:300px;height:160px;--brush-thickness:16;--brush-density:4;--brush-color:#f00;transition:opacity 1s,--brush-color ${HALF_WAY}"></button>`,
  }))
    it(`eases the colour of the stroke of a ${name}`, async () => {
      const { box } = await show(html);
      await eventually(async () => {
        const [red, , blue] = await onEdge();
        expect(red - blue).above(100);
      });
      box.style.setProperty('--brush-color', '#00f');
      await eventually(async () => {
        const [red, green, blue] = await onEdge();
        expect(Math.abs(red - blue), `${red} red and ${blue} blue`).below(20);
        expect(red - green).above(40);
      });
    });

  it('ends at the new value', async () => {
    const { box } = await show(marker('transition:--brush-color 100ms'));
    box.style.setProperty('--brush-color', '#00f');
    await eventually(async () => {
      const [red, green, blue] = await onEdge();
      expect(red - green).below(3);
      expect(blue - green).above(100);
    });
  });

  it('takes the last entry that covers it', async () => {
    const { box } = await show(marker('transition:all 100s,--brush-color 0s'));
    box.style.setProperty('--brush-color', '#00f');
    await eventually(async () => {
      const [red, green, blue] = await onEdge();
      expect(red - green).below(3);
      expect(blue - green).above(100);
    });
  });

  it('eases a radius', async () => {
    const { box } = await show(
      `<squircle-box id=box shape=bevel style="height:200px;width:200px;background:#000;--squircle-radius:20px;transition:--squircle-radius ${HALF_WAY}"></squircle-box>`,
    );
    box.style.setProperty('--squircle-radius', '100px');
    await eventually(async () => {
      const shot = await screenshot();
      // A bevel of 60px crosses the diagonal at 30px.
      expect([shot.at(26, 26)[0], shot.at(34, 34)[0]]).eql([255, 0]);
    });
  });
});
