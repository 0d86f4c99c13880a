import { emulateMedia, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectPixels, PLACED, tiers } from './support.js';
import { largestStep } from '../support/largest-step.js';
import { eventually, expectRest, frames, hasNative, screenshot, show, wait } from '../support/stage.js';

const BEFORE = '#box{border-radius:10px;border:4px solid black;box-shadow:0 10px black}';
const AFTER = '{border-radius:50px;border-color:blue;box-shadow:0 20px lime;background:black}';
const before = { '57 57': 'red', '150 51': 'black', '150 175': 'black', '150 185': 'white' };
const after = { '57 57': 'white', '150 51': 'blue', '150 185': 'lime', '150 110': 'black' };

/** Every animation on the element or in its shadow root, stopped at a share of its length. */
async function holdAt(element, share) {
  const all = () =>
    [...element.getAnimations(), ...element.shadowRoot.getAnimations()].filter(
      (animation) => animation.effect.getTiming().duration > 1000,
    );
  await eventually(() => expect(all(), 'long animations').not.to.be.empty);
  await frames(4);
  for (const animation of all()) animation.currentTime = share * animation.effect.getTiming().duration;
}

/** Of 255. A canvas and its PNG round translucent pixels this far apart. */
const ROUNDING = 2;

for (const tier of tiers) {
  const tag = `<squircle-box id="box" tier="${tier}"></squircle-box>`;

  describe(`live styles on the ${tier} tier`, () => {
    afterEach(() => sendMouse({ type: 'move', position: [500, 400] }));

    const changes = {
      ':hover': ['#box:hover', () => sendMouse({ type: 'move', position: [150, 110] })],
      "a sibling's :hover": ['p:hover~#box', () => sendMouse({ type: 'move', position: [310, 10] })],
      ':has(:checked)': ['div:has(:checked) #box', ({ check }) => check.click()],
      "an ancestor's attribute": ['[data-dark] #box', ({ outer }) => (outer.dataset.dark = '')],
      'a container query': ['@container (width>300px){#box', ({ outer }) => (outer.style.width = '400px')],
      'a new sibling': ['hr+#box', ({ box }) => box.before(document.createElement('hr'))],
    };
    for (const [name, [selector, change]] of Object.entries(changes)) {
      it(`follows ${name}`, async () => {
        const elements = await show(`<style>${PLACED}${BEFORE}${selector}${AFTER}</style>
          <div id="outer" style="container-type:inline-size;width:200px;position:relative">
          <p style="position:absolute;margin:0;left:300px;width:20px;height:20px"></p><input id="check" type="checkbox" hidden>${tag}</div>`);
        await expectPixels(before);
        await change(elements);
        await frames();
        await expectPixels(after);
      });
    }

    it("follows a class inside another component's shadow root", async () => {
      const { host } = await show('<div id="host"></div>');
      const root = host.attachShadow({ mode: 'closed' });
      root.innerHTML = `<style>${PLACED}${BEFORE}.on #box${AFTER}</style><p>${tag}</p>`;
      await expectPixels(before);
      root.querySelector('p').className = 'on';
      await expectPixels(after);
    });

    it('follows a new style sheet, and refresh() an edited one', async () => {
      const { box } = await show(`<style>${PLACED}${BEFORE}</style>${tag}`);
      const style = box.parentNode.appendChild(document.createElement('style'));
      style.textContent = `#box${AFTER}`;
      await expectPixels(after);
      style.sheet.deleteRule(0);
      box.refresh();
      await expectPixels(before);
    });

    it('follows a custom property that nothing else announces', async () => {
      const { check } =
        await show(`<style>${PLACED}:checked+#box{--squircle-shape:bevel}#box{--squircle-radius:50px}</style>
        <input id="check" type="checkbox" hidden>${tag}`);
      await expectPixels({ '70 70': 'red' });
      check.checked = true;
      await frames();
      await expectPixels({ '70 70': 'white' });
    });

    it('comes back from display: none with its new style', async () => {
      const { box } = await show(`<style>${PLACED}${BEFORE}#box.on${AFTER}</style>${tag}`);
      box.hidden = true;
      await expectPixels({ '150 110': 'white', '150 175': 'white' });
      box.className = 'on';
      await frames();
      box.hidden = false;
      await expectPixels(after);
    });

    it('moves fill, border, radius and shadow through a transition', async () => {
      const { box } =
        await show(`<style>${PLACED}#box{border-radius:0;border:4px solid #000;box-shadow:0 10px #000;transition:all 500s linear}
        #box.on{border-radius:60px;border-color:#00f;box-shadow:0 50px #000;background:#000}</style>${tag}`);
      box.className = 'on';
      await holdAt(box, 0.5);
      await frames();
      const { at } = await screenshot();
      expect(at(150, 110)[0], 'fill').to.be.closeTo(127, 12);
      expect(at(150, 51)[2], 'border').to.be.closeTo(127, 12);
      await expectPixels({
        '56 56': 'white',
        '64 64': String(at(150, 110)),
        '150 197': 'black',
        '150 203': 'white',
      });
    });

    it('fires transitionend for what it overrides', async () => {
      const { box } = await show(
        `<style>${PLACED}${BEFORE}#box{transition:all .2s}#box.on${AFTER}</style>${tag}`,
      );
      const ended = new Set();
      box.ontransitionend = ({ propertyName }) => ended.add(propertyName);
      box.className = 'on';
      await eventually(() => expect([...ended]).to.include.members(['box-shadow', 'border-top-left-radius']));
      await expectPixels(after);
    });

    it('eases in a shadow that was not there', async () => {
      const { box } = await show(`<style>${PLACED}#box{border-radius:50px;transition:box-shadow 500s linear}
        #box.on{box-shadow:0 40px #000}</style>${tag}`);
      box.className = 'on';
      await wait(300);
      await holdAt(box, 0.5);
      await frames();
      const { at } = await screenshot();
      expect(at(150, 185)[0]).to.be.closeTo(127, 12);
      expect(at(150, 195)[0]).to.equal(255);
    });

    const PADDED = `${PLACED}#box{border-radius:50px;border:1px solid;padding:30px}`;
    const fades = {
      'a class': ['#box.on{background:#f008}', ({ box }) => (box.className = 'on')],
      'an unannounced change': [':checked+#box{background:#f008}', ({ check }) => (check.checked = true)],
      'a transition': [
        '#box{transition:background-color .2s .1s}#box.on{background:#f008}',
        ({ box }) => (box.className = 'on'),
      ],
      'a script’s animation': [
        '',
        ({ box }) => box.animate({ background: '#f008' }, { duration: 200, fill: 'forwards' }),
      ],
    };
    for (const [name, [css, change]] of Object.entries(fades)) {
      it(`paints a fill once when ${name} makes it translucent`, async () => {
        const elements = await show(
          `<style>${PADDED}${css}</style><input id="check" type="checkbox" hidden>${tag}`,
        );
        await expectPixels({ '150 60': 'red', '150 110': 'red' });
        change(elements);
        await Promise.all(elements.box.getAnimations().map(({ finished }) => finished));
        await frames();
        const { at } = await screenshot();
        expect([at(150, 60)[1], at(150, 110)[1]]).to.eql([119, 119]);
      });
    }

    it('ends in the colour that it inherits, though one long frame outlasts the transition', async () => {
      const { outer } = await show(
        `<style>${PLACED}#box{border:10px solid;--squircle-shape:bevel}</style><div id=outer style="color:lime;transition:color 50ms">${tag}</div>`,
      );
      await expectPixels({ '150 55': 'lime' });
      outer.style.color = 'blue';
      await frames(1);
      await new Promise((done) => setTimeout(done));
      for (const end = performance.now() + 200; performance.now() < end;);
      await frames();
      await expectPixels({ '150 55': 'blue' });
    });

    it('throws nothing at a transitionend that a script made', async () => {
      const { box } = await show(tag);
      const errors = [];
      const record = ({ message }) => errors.push(message);
      addEventListener('error', record);
      box.dispatchEvent(new Event('transitionend'));
      removeEventListener('error', record);
      expect(errors).to.deep.equal([]);
    });

    it('keeps, once its bitmap has settled, the pixels that it first showed', async () => {
      const pixels = async () => (await screenshot()).crop(40, 40, 320, 260).data;
      const { setTimeout } = window;
      const held = [];
      window.setTimeout = (...timer) => held.push(timer) && 0;
      // WebKit would draw a canvas this large on the graphics card.
      const first = await show(
        `<style>${PLACED}#box{width:300px;height:230px;border-radius:53px;border:2px solid}</style>${tag}`,
      )
        .then(pixels)
        .finally(() => (window.setTimeout = setTimeout));
      held.forEach((timer) => setTimeout(...timer));
      await wait(400);
      expect(largestStep(await pixels(), first)).to.be.at.most(ROUNDING);
    });

    it('draws at each size of a resize what a new box draws', async () => {
      const { box } = await show(`<style>${PADDED}#box{padding:4px;box-shadow:0 4px blue}</style>${tag}`);
      const pixels = async () => (await screenshot()).crop(40, 40, 320, 260).data;
      for (const [width, height] of [
        [300, 230],
        [300, 110],
        [300, 60],
        [70, 60],
        [70, 230],
        [290, 220],
      ]) {
        box.style.cssText = `width:${width}px;height:${height}px`;
        const resized = await pixels();
        const fresh = box.cloneNode();
        box.after(fresh);
        box.style.visibility = 'hidden';
        expect(largestStep(await pixels(), resized), `${width} by ${height}`).to.be.at.most(ROUNDING);
        fresh.remove();
      }
    });

    it('follows keyframes', async () => {
      const { box } =
        await show(`<style>${PLACED}#box{border-radius:0;box-shadow:0 0 #000}#box.on{animation:grow 500s linear}
        @keyframes grow{to{border-radius:60px;box-shadow:0 60px #000}}</style>${tag}`);
      box.className = 'on';
      await holdAt(box, 0.5);
      await frames();
      await expectPixels({ '56 56': 'white', '61 61': 'red', '150 197': 'black', '150 203': 'white' });
    });

    it('starts no transition of its own, and runs no script when idle', async () => {
      const started = [];
      const record = ({ propertyName }) => started.push(propertyName);
      document.addEventListener('transitionrun', record);
      const { box } = await show(
        `<style>${PLACED}${BEFORE}#box{transition:all 9s;outline:2px solid}</style>${tag}`,
      );
      box.parentNode.className = 'anything';
      await wait(500); // Its bitmap is encoded, and shown again, after a pause.
      await expectRest().finally(() => document.removeEventListener('transitionrun', record));
      expect(started).to.deep.equal([]);
    });

    // Only Chromium's driver can emulate media.
    (hasNative ? it : it.skip)('follows dark mode, and keeps its border in forced colours', async () => {
      await show(`<style>${PLACED}${BEFORE}@media (prefers-color-scheme:dark){#box${AFTER}}</style>${tag}`);
      try {
        await emulateMedia({ colorScheme: 'dark' });
        await expectPixels(after);
        await emulateMedia({ colorScheme: 'light', forcedColors: 'active' });
        await expectPixels({ '150 51': 'black', '150 110': 'white', '150 175': 'white' });
      } finally {
        await emulateMedia({ colorScheme: 'light', forcedColors: 'none' });
      }
    });
  });
}
