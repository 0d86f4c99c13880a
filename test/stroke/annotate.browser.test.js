import { expect } from 'chai';
import * as roughNotation from 'rough-notation';
import * as ours from '../../dist/annotate.js';
import { amount, hue, near, pigment } from './support.js';
import { eventually, frames, painted, screenshot, show, wait, warningsFrom } from '../support/stage.js';

const { annotate, annotationGroup } = ours;
const CONFIGS = [
  { type: 'underline', padding: [0, 0, 12, 0], iterations: 3, rtl: true },
  { type: 'box', padding: [4, 16], strokeWidth: 3 },
  { type: 'circle', padding: 18 },
  { type: 'highlight', color: '#00f' },
  { type: 'strike-through', iterations: 1 },
  { type: 'crossed-off' },
  { type: 'bracket' },
  { type: 'bracket', brackets: ['left', 'top', 'bottom'], padding: [3, 4, 5, 6] },
  { type: 'underline', multiline: true, wraps: true },
  { type: 'box', wraps: true },
  { type: 'highlight', multiline: true, wraps: true },
  { type: 'box', strokeWidth: 0 },
  { type: 'bracket', brackets: [] },
  { type: 'box', changed: true },
  { type: 'box', hidden: true },
  { type: 'box', removed: true },
];

/** A program written for rough-notation. Resolves to what its members said. */
async function program({ annotate, annotationGroup }) {
  const cell = ({ wraps }, i) =>
    `<p style="position:absolute;margin:0;left:${50 + (i % 4) * 200}px;top:${45 + (i >> 2) * 150}px;width:105px;font:20px/30px monospace;color:#0000"><span>${wraps ? 'one line and two' : 'a phrase'}</span></p>`;
  await show(CONFIGS.map(cell).join(''));
  const all = [...document.querySelectorAll('p>span')].map((span, i) =>
    annotate(span, { color: '#000', animationDuration: 10, animate: i % 2 > 0, ...CONFIGS[i] }),
  );
  const said = [all.map((one) => one.isShowing())];
  const group = annotationGroup(all);
  group.show();
  group.hide();
  said.push(all.map((one) => one.isShowing()));
  group.show();
  const [changed, hidden, removed] = all.slice(-3);
  Object.assign(changed, {
    color: '#f00',
    strokeWidth: 5,
    padding: 20,
    iterations: 1,
    animate: false,
    animationDuration: 5,
  });
  hidden.hide();
  removed.remove();
  removed.show();
  // Our clocks start once the ink is ready.
  await painted();
  await wait(500);
  await frames(10);
  all[0].show();
  said.push(all.slice(0, -1).map((one) => one.isShowing()));
  said.push(
    ['color', 'strokeWidth', 'padding', 'iterations', 'animate', 'animationDuration'].map(
      (name) => changed[name],
    ),
  );
  const shot = await screenshot();
  all.forEach((one) => one.remove());
  return { said, cells: CONFIGS.map((_, i) => shot.crop((i % 4) * 200, (i >> 2) * 150, 200, 150)) };
}

/** Left, top, right and bottom of the marks in a cell. */
function boundsOf(cell) {
  const inked = [...pigment(cell)].flatMap((value, i) =>
    value > 0.15 ? [[i % 200, Math.floor(i / 200)]] : [],
  );
  return inked.length
    ? [Math.min, Math.max].flatMap((pick) => [0, 1].map((axis) => pick(...inked.map((point) => point[axis]))))
    : [];
}

describe('annotate', () => {
  let made = [];
  const shown = (element, config) => {
    const annotation = annotate(element, { animate: false, color: '#000', ...config });
    annotation.show();
    made.push(annotation);
    return annotation;
  };
  afterEach(() => made.splice(0).forEach((annotation) => annotation.remove()));

  it("runs rough-notation's program, and puts its marks in the same places", async () => {
    // Its wobble is random, and this holds it.
    const { random } = Math;
    Math.random = () => 0.25;
    const theirs = await program(roughNotation).finally(() => (Math.random = random));
    const own = await program(ours);
    expect(own.said).eql(theirs.said);
    CONFIGS.forEach((config, i) => {
      const [a, b] = [own, theirs].map(({ cells }) => boundsOf(cells[i]));
      expect(a.length, JSON.stringify(config)).equal(b.length);
      a.forEach((edge, side) => expect(edge, `${JSON.stringify(config)}, side ${side}`).closeTo(b[side], 8));
    });
    expect([hue(own.cells[3]), hue(own.cells[13])]).eql(['blue', 'red']);
  });

  for (const html of [
    '<span id=it>word</span>',
    '<a id=it href=#>word</a>',
    '<button id=it>word</button>',
    '<input id=it size=4>',
    '<img id=it width=50 height=30>',
    '<b id=it style="display:inline-block;overflow:hidden">word</b>',
  ]) {
    it(`gives ${html} several marks, with no sibling and no shift`, async () => {
      const { it, line } = await show(`<p id=line style="margin:50px">before ${html} <i>after</i></p>`);
      const layout = () =>
        JSON.stringify([
          line.childNodes.length,
          line.textContent,
          ...[it, line, line.lastChild].map((node) => node.getBoundingClientRect()),
        ]);
      const before = layout();
      const { left, top, bottom, width } = it.getBoundingClientRect();
      const [under, over] = [
        shown(it, { type: 'underline', padding: 20 }),
        shown(it, { type: 'bracket', brackets: 'top', padding: 10 }),
      ];
      const marks = async () => {
        const shot = await screenshot();
        return [bottom + 20, top - 20].map((y) => near(shot, left + width / 2, y) > 5);
      };
      expect([await marks(), layout()]).eql([[true, true], before]);
      under.remove();
      expect(await marks()).eql([false, true]);
      over.hide();
      expect([await marks(), it.children.length, getComputedStyle(it).position]).eql([
        [false, false],
        0,
        'static',
      ]);
    });
  }

  it('follows its text as that wraps, moves and is replaced, and waits for an element that is not in the page', async () => {
    const { line } = await show('<p id=line style="margin:30px;font:20px/50px monospace;color:#0000"></p>');
    const phrase = Object.assign(document.createElement('em'), { textContent: 'some words in a row' });
    shown(phrase, { type: 'underline', multiline: true, padding: 0 });
    await frames();
    for (const change of [
      () => line.append(phrase),
      () => (line.style.width = '150px'),
      () => line.prepend('first '),
      () => (phrase.textContent = 'other text'),
    ]) {
      change();
      await frames();
      const shot = await screenshot();
      const under = [...phrase.getClientRects()].map(({ left, bottom, width }) =>
        amount(shot.crop(left - 5, bottom - 9, width + 10, 18)),
      );
      expect(Math.min(...under), `${change}`).above(30);
      expect(amount(shot.crop(0, 0, 800, 400))).closeTo(
        under.reduce((sum, part) => sum + part),
        1,
      );
    }
  });

  it('keeps a highlight behind each line, and takes brush options', async () => {
    const { it } = await show(
      '<p style="background:#fff;margin:20px;width:150px;font:30px/50px monospace;color:#00f"><span id=it>███ ███ ███</span></p>',
    );
    shown(it, { type: 'highlight', multiline: true, brush: 'ink', color: '#f00', seed: 4 });
    const shot = await screenshot();
    const lines = [...it.getClientRects()];
    for (const { x, y, height } of lines) expect(shot.at(x + 9, y + height / 2)).eql([0, 0, 255]);
    expect(shot.at(lines[0].x + 63, lines[0].y + lines[0].height / 2)[2]).below(9);
  });

  it('adds nothing to the text that is copied, and little to the markup', async () => {
    const { line, price } = await show(
      '<p id=line style="margin:40px">Pay <strong id=price style="color:#0000">$10</strong>, by Friday.</p>',
    );
    const { length } = line.innerHTML;
    annotate(price, { type: 'highlight', color: '#f00', animate: false }).show();
    annotate(price, { type: 'box', color: '#f00', animate: false }).show();
    const { x, y, width, height } = price.getBoundingClientRect();
    await eventually(async () => expect(amount((await screenshot()).crop(x, y, width, height))).above(50));
    getSelection().selectAllChildren(line);
    const selected = getSelection().toString().trim();
    getSelection().empty();
    expect([selected, line.innerText]).eql(['Pay $10, by Friday.', 'Pay $10, by Friday.']);
    expect(line.innerHTML.length - length).below(200);
  });

  it('lets the ancestor that holds its mark take another position', async () => {
    const { header, link } = await show(
      '<header id=header style="margin:30px;color:#0000"><a id=link><b>Home</b></a></header>',
    );
    shown(link, { type: 'box', color: '#000' });
    await frames(5);
    header.style.cssText += ';position:fixed;top:200px';
    await frames();
    const shot = await screenshot();
    expect(amount(shot.crop(0, 0, 200, 100))).equal(0);
    expect(amount(shot.crop(0, 200, 200, 100))).above(30);
  });

  it('leaves gradient text visible in an ancestor that holds another mark', async () => {
    const { it, picture } = await show(
      `<section><p style="margin:0;font:40px monospace"><span id=it style="background:linear-gradient(#00f,#00f);background-clip:text;color:#0000">███</span></p>
      <canvas id=picture></canvas></section>`,
    );
    for (const element of [it, picture]) shown(element, { type: 'underline', color: '#f00' });
    await frames(5);
    expect((await screenshot()).at(12, 24)).eql([0, 0, 255]);
  });

  it('moves with an element that the page keeps static', async () => {
    const { above, it } = await show(
      '<div id=above></div><p id=it style="position:static;margin:30px;width:80px;color:#0000">word</p>',
    );
    shown(it, { type: 'box', color: '#000' });
    await frames(5);
    above.style.height = '200px';
    const shot = await screenshot();
    expect(amount(shot.crop(0, 0, 200, 100))).equal(0);
    expect(amount(shot.crop(0, 200, 200, 100))).above(30);
  });

  for (const [how, hide] of Object.entries({
    'is transparent': ({ it }, hidden) => (it.style.opacity = +!hidden),
    'is in a transparent parent': ({ details }, hidden) => (details.style.opacity = +!hidden),
    'is in a closed details': ({ details }, hidden) => (details.open = !hidden),
  })) {
    it(`goes while an element that cannot hold it ${how}`, async () => {
      const elements = await show(
        '<div style="margin:30px;color:#0000"><details id=details open><summary>More</summary><canvas id=it height=50></canvas></details></div>',
      );
      shown(elements.it, { type: 'box', color: '#000' });
      for (const hidden of [false, true, false]) {
        hide(elements, hidden);
        await eventually(async () => {
          const ink = amount((await screenshot()).crop(0, 0, 400, 200));
          if (hidden) expect(ink, 'ink while hidden').equal(0);
          else expect(ink, 'ink while shown').above(0);
        });
      }
    });
  }

  it('starts each of a group when those before it have had their time', async () => {
    const { a, b } = await show(
      '<p style="margin:30px;color:#0000"><span id=a>first</span><br><br><br><span id=b>second</span></p>',
    );
    made = [a, b].map((span, i) =>
      annotate(span, { type: 'box', color: '#000', animationDuration: i ? 1 : 400 }),
    );
    const order = [];
    for (const span of [a, b]) span.addEventListener('drawn', () => order.push(span.id));
    annotationGroup(made).show();
    await eventually(() => expect(order).eql(['a', 'b']));
  });

  it('refuses a bad type, and warns once of a bad value', async () => {
    const { it } = await show('<p style="margin:30px;color:#0000"><span id=it>word</span></p>');
    expect(() => annotate(it, { type: 'ring' })).throw(TypeError, /type must be one of .*"ring"/);
    expect(() => annotate(null, { type: 'box' })).throw(TypeError, /must be an element/);
    const warnings = await warningsFrom(
      async () => (shown(it, { type: 'box', brush: 'quill' }), await frames(), made[0].show()),
    );
    expect(warnings).length(1);
    expect(amount((await screenshot()).crop(0, 0, 200, 100))).above(30);
  });
});
