import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import Kit from '../../dist/apply.js';
import { expectPixels, nameOf, PLACED } from '../box/support.js';
import { eventually, expectRest, frame, frames, screenshot, show, warningsFrom } from '../support/stage.js';

const kit = new Kit();
afterEach(() => kit.destroy());

const BEVEL = { radius: 40, shape: 'bevel' };
const STYLE = `<style>${PLACED}#box{display:block;margin:0;border:0;padding:0;outline:0}</style>`;

/** Pictures and brushes load, so this waits for the pixels. */
const expectPixelsSoon = (expected) => eventually(() => expectPixels(expected));

it('strokes a button whose border is important', async () => {
  const { box } = await show(`${STYLE}<button id="box" style="background:#fff;border:0!important"></button>`);
  kit.apply(box, { brush: 'ink', color: 'blue', thickness: 12, wobble: 0, taper: 0 });
  await expectPixelsSoon({ '150 60': 'blue', '150 110': 'white' });
});

const GREEN_PICTURE =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1' preserveAspectRatio='none' fill='lime'%3E%3Cpath d='M0 0h1v1H0'/%3E%3C/svg%3E";

it('bevels a field that has an icon', async () => {
  const { box } = await show(
    `${STYLE}<style>#box{border:4px solid blue;background:red url("${GREEN_PICTURE}") center/20px 20px no-repeat}</style><input id=box>`,
  );
  kit.apply(box, { radius: 30, shape: 'bevel' });
  await expectPixelsSoon({ '62 62': 'white', '66 66': 'blue', '71 71': 'red', '150 110': 'lime' });
});

it('leaves no rim of another colour round a textured field', async () => {
  const { box } = await show(
    `${STYLE}<style>#box{border:4px solid blue;background:red url("${GREEN_PICTURE}")}</style><input id=box>`,
  );
  kit.apply(box, { radius: 30, shape: 'bevel' });
  await frames(10);
  await expectPixelsSoon({ '82 57': 'lime', '57 82': 'lime' });
});

/** One element of each kind, 60 pixels square and red, in rows of six. */
async function showAll(tags, css = '') {
  const cells = tags.map(
    (tag, i) =>
      `<${tag} id="c${i}" class="cell" ${tag === 'dialog' ? 'open' : ''} ` +
      `style="left:${20 + (i % 6) * 100}px;top:${20 + Math.floor(i / 6) * 100}px"></${tag}>`,
  );
  const elements = await show(`<style>.cell{position:absolute;display:block;box-sizing:border-box;margin:0;
    padding:0;border:0;width:60px;height:60px;background:red;${css}}</style>${cells.join('')}`);
  /** The same pixels, measured from each element's corner. */
  const inEach = (pixels) =>
    Object.fromEntries(
      tags.flatMap((_, i) =>
        pixels.map(([x, y, color]) => [
          `${20 + (i % 6) * 100 + x} ${20 + Math.floor(i / 6) * 100 + y}`,
          color,
        ]),
      ),
    );
  return { elements: Object.values(elements), inEach };
}

async function mutationsFrom(action) {
  let count = 0;
  const observer = new MutationObserver((records) => (count += records.length));
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  action();
  await frames();
  observer.disconnect();
  return count;
}

const BOXES = ['div', 'span', 'button', 'a', 'input', 'textarea', 'li', 'dialog', 'my-element'];

describe('every kind of element', () => {
  it('takes a shape, and gives it back with no trace in the DOM', async () => {
    const { inEach } = await showAll([...BOXES, 'select', 'img', 'canvas', 'video'], 'appearance:none');
    expect(await mutationsFrom(() => kit.applyAll('.cell', { radius: 24, shape: 'bevel' }))).to.equal(0);
    await expectPixelsSoon(
      inEach([
        [10, 10, 'white'],
        [14, 14, 'red'],
      ]),
    );
    expect(await mutationsFrom(() => kit.destroy())).to.equal(0);
    await expectPixels(inEach([[8, 8, 'red']]));
    expect(document.getAnimations()).to.deep.equal([]);
  });

  it('keeps its border, shadow and outline along the shape', async () => {
    const css = 'border:4px solid blue;box-shadow:0 14px 0 black;outline:3px solid lime';
    const { inEach } = await showAll(BOXES, css);
    kit.applyAll('.cell', { radius: 24, shape: 'bevel' });
    await expectPixelsSoon(
      inEach([
        [7, 7, 'white'],
        [10, 11, 'lime'],
        [13, 13, 'blue'],
        [18, 18, 'red'],
        [30, 70, 'black'],
        [8, 66, 'white'],
      ]),
    );
  });

  it('takes a gradient border', async () => {
    const { inEach } = await showAll([...BOXES, 'img']);
    kit.applyAll('.cell', { borderWidth: 5, borderGradient: 'linear-gradient(blue 50%, lime 50%)' });
    await expectPixelsSoon(
      inEach([
        [30, 2, 'blue'],
        [30, 57, 'lime'],
        [1, 1, 'white'],
      ]),
    );
  });

  it('takes a stroke that follows its colour, and loses it', async () => {
    const { elements, inEach } = await showAll([...BOXES, 'img'], 'color:blue');
    kit.applyAll('.cell', { brush: 'ink', thickness: 12, wobble: 0 });
    await expectPixelsSoon(
      inEach([
        [30, 62, 'blue'],
        [30, 30, 'red'],
      ]),
    );
    for (const element of elements) element.style.color = 'lime';
    await expectPixelsSoon(inEach([[30, 62, 'lime']]));
    kit.applyAll('.cell', { brush: 'ink', thickness: 12, wobble: 0, color: 'linear-gradient(black, black)' });
    await expectPixelsSoon(inEach([[30, 62, 'black']]));
    kit.applyAll('.cell', {});
    await expectPixelsSoon(
      inEach([
        [30, 62, 'white'],
        [30, 56, 'red'],
      ]),
    );
  });

  it('reads custom properties, and does not inherit them', async () => {
    const { elements, inEach } = await showAll(['div', 'button']);
    const stage = elements[0].parentNode;
    stage.style.setProperty('--squircle-shape', 'notch');
    kit.applyAll('.cell', { radius: 24 });
    await expectPixelsSoon(
      inEach([
        [10, 10, 'red'],
        [3, 3, 'white'],
      ]),
    );
    stage.style.removeProperty('--squircle-shape');
    for (const element of elements) element.style.setProperty('--squircle-shape', 'notch');
    await expectPixelsSoon(inEach([[20, 20, 'white']]));
  });
});

describe('a control or an image', () => {
  it('is rounded though the browser would draw it, and keeps its size', async () => {
    const { box } = await show(
      '<button id="box" style="position:absolute;left:50px;top:50px;width:200px;height:120px"></button>',
    );
    kit.apply(box, { radius: 30, borderColor: 'blue', borderWidth: 4 });
    await expectPixelsSoon({ '51 51': 'white', '60 60': 'blue', '150 51': 'blue', '150 168': 'blue' });
    expect([box.offsetWidth, box.offsetHeight]).to.deep.equal([200, 120]);
  });

  it('shows a focus ring round the curve', async () => {
    const { box } = await show(`<style>${PLACED}#box{border:0}</style><input id="box">`);
    kit.apply(box, { radius: 32 });
    await sendKeys({ press: 'Tab' });
    box.focus();
    const { at } = await screenshot();
    const across = (place) => [-3, -2, -1, 0, 1, 2].map((step) => nameOf(at(...place(step))));
    const ringed = (names) =>
      names.some((name) => name !== 'white' && !name.startsWith('255,') && name !== 'red');
    expect([across((d) => [150, 50 + d]), across((d) => [59 + d, 59 + d])].map(ringed)).to.deep.equal([
      true,
      true,
    ]);
    expect(across((d) => [51 + d, 51 + d]).join()).to.equal('white,white,white,white,white,white');
  });

  it('keeps a picture, a background image and a shadow', async () => {
    const url = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"><rect width="100%" height="100%" fill="blue"/></svg>')}`;
    const { elements, inEach } = await showAll(['img', 'button'], 'box-shadow:0 14px 0 black');
    elements[0].src = url;
    elements[1].style.backgroundImage = `url("${url}")`;
    kit.applyAll('.cell', { radius: 24, shape: 'squircle' });
    await expectPixelsSoon(
      inEach([
        [1, 1, 'white'],
        [5, 5, 'blue'],
        [30, 70, 'black'],
      ]),
    );
  });

  it('follows a resize, a class and a transition of its radius', async () => {
    const { box } = await show(`${STYLE}<style>#box{border-radius:10px;--squircle-shape:bevel}
      #box.on{border-radius:60px;transition:border-radius 1000s -500s linear}</style><button id="box"></button>`);
    kit.apply(box);
    box.style.width = '300px';
    await expectPixelsSoon({ '348 51': 'white', '340 58': 'red' });
    box.className = 'on';
    await expectPixelsSoon({ '65 65': 'white', '70 70': 'red' });
    kit.remove(box);
    expect(document.documentElement.lastElementChild).to.equal(document.body);
  });

  it('starts no transition of its own, and then leaves the page idle', async () => {
    const { box } = await show(
      `${STYLE}<style>#box{transition:all 1s;box-shadow:0 9px black}</style><button id="box"></button>`,
    );
    const started = [];
    box.addEventListener('transitionrun', ({ propertyName }) => started.push(propertyName));
    kit.apply(box, BEVEL);
    await expectPixelsSoon({ '66 66': 'white' });
    box.className = 'anything';
    await expectRest();
    expect(started).to.deep.equal([]);
  });

  it('outlasts a page that cancels its animations and rewrites its attributes', async () => {
    const { box } = await show(`${STYLE}<button id="box"></button>`);
    kit.apply(box, BEVEL);
    await frames();
    for (const animation of document.getAnimations()) animation.cancel();
    box.setAttribute('style', 'background:blue');
    box.textContent = 'Save';
    await expectPixelsSoon({ '66 66': 'white', '74 74': 'blue' });
  });

  it('is not taken for an element in motion', async () => {
    const { box } = await show(`${STYLE}<button id="box"></button>`);
    kit.apply(box, BEVEL);
    await expectPixelsSoon({ '66 66': 'white' });
    const own = box.animate({ opacity: [1, 1] }, 1e6);
    expect(box.getAnimations()).to.have.ordered.members([own]);
    expect(document.getAnimations().map(({ id }) => id)).to.have.members(['', 'squircle-brush']);
  });

  it('underlines each line of a link, and draws on', async () => {
    const { box } = await show(`<p style="margin:50px;width:100px;font:20px/60px monospace">
      <a id="box" href="#" style="color:white">aaaaaa bbbbbb</a></p>`);
    const drawn = new Promise((done) => box.addEventListener('drawn', done));
    kit.apply(box, {
      brush: 'ink',
      sides: 'bottom',
      color: 'blue',
      thickness: 10,
      wobble: 0,
      draw: 'load',
      duration: 50,
    });
    await drawn;
    // A stroke keeps clear of the letters, so its middle is below the line.
    const lines = [...box.getClientRects()].map(({ left, right, bottom }) => [
      `${(left + right) / 2} ${bottom + 4}`,
      'blue',
    ]);
    expect(lines).to.have.length(2);
    await expectPixelsSoon(Object.fromEntries(lines));
  });
});

describe('a container', () => {
  it('keeps its layout and what its children inherit, during and after', async () => {
    const { box } = await show(`${STYLE}<style>#box{display:flex;gap:10px;padding:12px;align-items:center}
      #box>*{flex:1;box-sizing:inherit;padding:inherit;height:40px}#box>:first-child{flex:2}</style>
      <div id="box"><i></i><i></i></div>`);
    const layout = () => [box, ...box.children].map((element) => element.getBoundingClientRect().toJSON());
    const before = layout();
    kit.apply(box, { ...BEVEL, border: { width: 3, color: 'blue' }, brush: 'pen' });
    await expectPixelsSoon({ '66 66': 'white' });
    expect(layout()[0]).to.deep.equal(before[0]);
    kit.update(box, { border: null });
    await frames();
    expect(layout()).to.deep.equal(before);
    kit.remove(box);
    await expectPixels({ '50 50': 'red' });
    expect(layout()).to.deep.equal(before);
    expect(getComputedStyle(box).borderRadius).to.equal('0px');
  });

  it('shows children that have a slot attribute, early or late', async () => {
    const child = '<p slot="title" style="height:20px;margin:0"></p>';
    const { early, late } = await show(`<div id="early">${child}</div><div id="late"></div>`);
    for (const element of [early, late]) kit.apply(element);
    late.innerHTML = child;
    await frame();
    expect([early.offsetHeight, late.offsetHeight]).to.deep.equal([20, 20]);
  });

  it('leaves a popover where the browser puts it', async () => {
    const { box } = await show('<div id="box" popover>Text</div>');
    kit.apply(box, { brush: 'pen' });
    box.showPopover();
    await frames();
    expect(getComputedStyle(box).position).to.equal('fixed');
  });
});

for (const tag of ['div', 'button']) {
  describe(`a <${tag}>`, () => {
    const DRAWN = { '66 66': 'white', '74 74': 'red' };
    const CSS = 'position:fixed;left:50px;top:50px;width:200px;height:120px;border:0;background:red';

    it('is drawn wherever it goes: into the page, out and back, a shadow root, a frame', async () => {
      const { host, other, inner } = await show(`<div id="host"></div><div id="other"></div>
        <iframe id="inner" style="position:fixed;left:0;top:0;border:0;width:300px;height:200px"></iframe>`);
      const box = document.createElement(tag);
      box.style.cssText = CSS;
      kit.apply(box, BEVEL);
      for (const parent of [host.attachShadow({ mode: 'closed' }), other, inner.contentDocument.body]) {
        parent.append(box);
        await expectPixelsSoon(DRAWN);
      }
      box.remove();
      await frames();
      other.append(box);
      kit.update(box, { radius: 80 });
      await expectPixelsSoon({ '74 74': 'white', '84 84': 'red' });
    });

    it('merges two instances’ configs, and keeps one when the other goes', async () => {
      const { box } = await show(`${STYLE}<${tag} id="box"></${tag}>`);
      const other = new Kit();
      other.apply(box, { brush: 'ink', color: 'blue', thickness: 12, wobble: 0 });
      kit.apply(box, { radius: 50 });
      await expectPixelsSoon({ '150 171': 'blue', '64 155': 'blue' });
      other.remove(box);
      kit.update(box, BEVEL);
      await expectPixelsSoon({ ...DRAWN, '150 171': 'white' });
      kit.remove(box);
      await expectPixels({ '50 50': 'red' });
    });

    it('warns once for each bad value, and takes the default', async () => {
      const { box } = await show(`${STYLE}<${tag} id="box"></${tag}>`);
      const config = {
        radius: '<img src=x>',
        shape: 'x'.repeat(1e6),
        brush: 'quill',
        thickness: '1e999',
        border: { width: -1, color: 'url(/x)', gradient: [{ offset: 0, color: 'red);}*{color:red' }, null] },
      };
      const warnings = await warningsFrom(async () => {
        kit.apply(box, config);
        await expectPixelsSoon({ '150 100': 'red', '50 50': 'white' });
        await eventually(() => expect(kit.inspect(box).tier).not.to.equal('native'));
        box.className = 'read again';
      });
      const named = warnings.map((message) => message.split(' cannot')[0].replace(`<${tag}>: `, ''));
      expect(named).to.have.members(
        'radius shape brush thickness border-width border-color border-gradient'.split(' '),
      );
    });
  });
}
