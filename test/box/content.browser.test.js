// Faults that users of other corner libraries have reported, and what a box does to its content.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectPixels, nameOf, PLACED, tiers } from './support.js';
import { eventually, frame, frames, screenshot, show } from '../support/stage.js';

/** The colours met along a ray from a point, each run once. */
function along({ at }, [x, y], angle, length) {
  const steps = Array.from({ length: length * 2 }, (_, i) =>
    nameOf(at(x + (i / 2) * Math.cos(angle), y + (i / 2) * Math.sin(angle))),
  );
  return steps.filter((name) => !name.includes(',')).filter((name, i, names) => name !== names[i - 1]);
}
const ANGLES = Array.from({ length: 48 }, (_, i) => (i * Math.PI) / 24);

for (const tier of tiers) {
  const box = (css, content = '', attributes = '') =>
    show(
      `<style>${PLACED}#box{${css}}</style><squircle-box id="box" tier="${tier}" ${attributes}>${content}</squircle-box>`,
    );

  describe(`<squircle-box> on the ${tier} tier`, () => {
    it('runs a 2px border unbroken round radius 24', async () => {
      await box('border-radius:24px;border:2px solid blue;background:#fff');
      const { at } = await screenshot();
      for (let angle = 0; angle < 2 * Math.PI; angle += 0.02) {
        const ray = Array.from(
          { length: 140 },
          (_, i) => at(150 + (55 + i / 2) * Math.cos(angle), 110 + (55 + i / 2) * Math.sin(angle))[0],
        );
        expect(Math.min(...ray), `at ${angle}`).to.be.below(70);
      }
    });

    it('keeps a hairline on all four sides at any fraction of a pixel', async () => {
      const places = [0, 0.3, 0.5, 0.7].flatMap((offset, i) =>
        [0, 0.3, 0.5, 0.7].map((extra, j) => [20 + 80 * i + offset, 20 + 80 * j + offset, 60 + extra]),
      );
      await show(
        places
          .map(
            ([x, y, size]) =>
              `<squircle-box tier="${tier}" style="position:absolute;box-sizing:border-box;left:${x}px;top:${y}px;width:${size}px;height:${size}px;border:1px solid"></squircle-box>`,
          )
          .join(''),
      );
      const { at } = await screenshot();
      for (const [x, y, size] of places) {
        const ink = (point) =>
          [-3, -2, -1, 0, 1, 2, 3].reduce((sum, step) => sum + 255 - at(...point(step))[0], 0);
        const sides = [0, size].flatMap((edge) => [
          ink((step) => [x + edge + step, y + 30]),
          ink((step) => [x + 30, y + edge + step]),
        ]);
        expect(Math.min(...sides), `${x} ${y} ${size}`).to.be.above(200);
      }
    });

    it('shows no fringe of the fill outside a border on a dark page', async () => {
      await show(`<style>${PLACED}#box{border-radius:40px;border:1px solid #000;background:#fff}</style>
        <div style="height:220px;background:#000"><squircle-box id="box" tier="${tier}" border-width="3"></squircle-box></div>`);
      const { at } = await screenshot();
      for (let angle = 0; angle < Math.PI / 2; angle += 0.05) {
        for (const radius of [39, 40, 41])
          expect(at(90 - radius * Math.cos(angle), 90 - radius * Math.sin(angle))[0]).to.be.below(20);
      }
    });

    it('casts blurred and hard shadows along the curve', async () => {
      await box('border-radius:50px;box-shadow:20px 20px blue,-20px -20px 6px black');
      await expectPixels({
        '260 120': 'blue',
        '245 165': 'blue',
        '264 184': 'white',
        '40 100': 'black',
        '33 33': 'white',
      });
    });

    for (const radius of [16, 50]) {
      it(`shows the whole focus ring at radius ${radius}`, async () => {
        const { box: element, start } =
          await show(`<style>${PLACED}#box{border-radius:${radius}px;color:#fff;background:#fff;overflow:hidden}</style>
          <input id="start" style="position:absolute;top:300px"><squircle-box id="box" tier="${tier}" tabindex="0"></squircle-box>`);
        start.focus();
        await sendKeys({ press: 'Tab' });
        expect(document.activeElement).to.equal(element);
        await frames();
        const { at } = await screenshot();
        for (const angle of ANGLES) {
          const ray = Array.from({ length: 160 }, (_, i) =>
            at(150 + (50 + i / 2) * Math.cos(angle), 110 + (50 + i / 2) * Math.sin(angle)),
          );
          expect(Math.min(...ray.flat()), `at ${angle}`).to.be.below(200);
        }
        expect(nameOf(at(50, 50))).to.equal('white');
      });
    }

    it('does not cut the focus ring of a button in its corner', async () => {
      const { button } = await box(
        'border-radius:50px',
        '<style>button:focus{outline:4px solid blue}</style><button id="button" style="display:block;width:60px;height:60px;border:0;border-radius:0;background:lime"></button>',
      );
      button.focus();
      await expectPixels({ '48 48': 'blue', '48 95': 'blue', '52 52': 'lime', '64 64': 'lime' });
    });

    it('lets generated content and text hang out', async () => {
      await box(
        'border-radius:50px',
        '<style>#box::after{content:"";position:absolute;left:-10px;top:-10px;width:40px;height:40px;background:blue}</style>',
      );
      const { at } = await screenshot();
      for (let i = 41; i < 79; i++) expect(nameOf(at(i, i))).to.equal('blue');
    });

    it('has its new shape in the frame in which a child grows', async () => {
      const { box: element, child } = await box(
        'height:auto;border-radius:50%;border:4px solid blue',
        '<div id="child" style="height:32px"></div>',
      );
      await frame();
      child.style.height = '112px';
      // A later observer runs in the same frame, before its paint: freeze what the box has drawn by then.
      const frozen = await new Promise((done) => {
        const observer = new ResizeObserver(() => {
          observer.disconnect();
          done([element.shadowRoot.innerHTML, [...element.shadowRoot.adoptedStyleSheets]]);
        });
        observer.observe(element);
      });
      const copy = Object.assign(document.createElement('div'), { id: 'box' });
      Object.assign(copy.attachShadow({ mode: 'open' }), {
        innerHTML: frozen[0],
        adoptedStyleSheets: frozen[1],
      });
      element.replaceWith(copy);
      copy.append(child);
      await expectPixels({
        '60 75': 'white',
        '52 110': 'blue',
        '150 168': 'blue',
        '150 110': 'red',
        '62 150': 'white',
      });
    });

    it('follows an image that loads late, and an animated width', async () => {
      const { box: element, image } = await box(
        'height:auto;border-radius:40px;box-shadow:0 8px blue',
        '<img id="image" style="display:block;width:100%;opacity:0">',
      );
      image.src = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10" viewBox="0 0 2 1"/>')}`;
      await eventually(() => expect(element.offsetHeight).to.equal(100));
      await expectPixels({ '150 145': 'red', '150 154': 'blue', '246 152': 'white' });
      const animation = element.animate({ width: ['200px', '400px'] }, 1e6);
      animation.currentTime = 5e5;
      await expectPixels({ '345 120': 'red', '200 204': 'blue', '346 54': 'white' });
    });

    it('paints in a link, and when its link gets an href later', async () => {
      const { link } = await show(`<style>${PLACED}#box{border-radius:40px;border:4px solid blue}</style>
        <a id="link"><squircle-box id="box" tier="${tier}"></squircle-box></a>`);
      link.href = '#';
      await expectPixels({ '150 110': 'red', '150 52': 'blue', '54 54': 'white' });
    });

    it('gives each corner its own radius', async () => {
      await box('width:100px;height:100px', '', 'radius="0 28 15 15"');
      await expectPixels({
        '50 50': 'red',
        '143 56': 'white',
        '140 59': 'red',
        '147 147': 'white',
        '144 144': 'red',
        '52 147': 'white',
        '55 144': 'red',
      });
    });

    it('gives a short button round ends at full smoothing', async () => {
      await box('height:40px', '', 'radius="30" smoothing="1"');
      const { at } = await screenshot();
      for (let angle = -1.5; angle < 1.5; angle += 0.1) {
        const names = [18.5, 21.5].map((radius) =>
          nameOf(at(230 + radius * Math.cos(angle), 70 + radius * Math.sin(angle))),
        );
        expect(names).to.deep.equal(['red', 'white']);
      }
    });

    it("keeps a bordered child's border inside a shaped parent", async () => {
      await box(
        'border-radius:40px;border:4px solid black;padding:20px',
        `<squircle-box tier="${tier}" style="height:60px;border:4px solid blue;background:lime"></squircle-box>`,
      );
      const shot = await screenshot();
      for (const angle of ANGLES)
        expect(along(shot, [150, 110], angle, 125).slice(0, 4)).to.deep.equal([
          'lime',
          'blue',
          'red',
          'black',
        ]);
    });

    it('does not let a click outside the curve hit a clipped child', async () => {
      const { child } = await box(
        'border-radius:50px;overflow:hidden;box-shadow:0 4px blue',
        '<div id="child" style="height:100%"></div>',
      );
      const hits = [];
      child.onclick = ({ clientX }) => hits.push(clientX);
      for (const position of [
        [55, 55],
        [70, 70],
      ])
        await sendMouse({ type: 'click', position });
      expect(hits).to.deep.equal([70]);
    });

    for (const radius of [12, 28]) {
      it(`scrolls under a border that stays in place, at radius ${radius}`, async () => {
        const { box: element } = await box(
          `border-radius:${radius}px;overflow:auto;scrollbar-width:none;border:4px solid blue;box-shadow:0 6px black`,
          '<div style="height:300px"></div><div style="height:300px;background:lime"></div>',
          'smoothing="1"',
        );
        const scrolled = new Promise((done) => element.addEventListener('scroll', done));
        element.scrollTop = 320;
        await scrolled;
        expect(element.scrollTop).to.equal(320);
        await expectPixels({
          '150 52': 'blue',
          '150 60': 'lime',
          '150 168': 'blue',
          '150 173': 'black',
          '52 52': 'white',
        });
      });
    }

    it('scrolls by keyboard when it has the focus, and is one tab stop', async () => {
      const { box: element } = await box(
        'border-radius:30px;overflow:auto;border:4px solid blue;box-shadow:0 6px black;outline:0',
        '<div style="height:900px"><button>In</button></div>',
        'shape="bevel" tabindex="0"',
      );
      element.focus();
      await sendKeys({ press: 'ArrowDown' });
      await eventually(() => expect(element.scrollTop).to.be.above(0));
      await sendKeys({ press: 'Tab' });
      expect(document.activeElement.localName).to.equal('button');
      await expectPixels({ '55 55': 'white', '66 66': 'blue', '150 52': 'blue', '242 144': 'blue' });
    });

    for (const width of [100, 200]) {
      it(`keeps its scroll position while hidden, ${width}px wide`, async () => {
        const { box: element } = await box(
          `width:${width}px;border-radius:48px;overflow:auto;border:1px solid`,
          '<div style="height:900px"></div>',
        );
        element.scrollTop = 300;
        await frames();
        for (const display of ['none', '']) {
          element.style.display = display;
          await frames();
        }
        expect(element.scrollTop).to.equal(300);
      });
    }

    it('can be a native popover', async () => {
      const { box: element } = await box('position:revert-layer;margin:0', '', 'popover radius="40"');
      await expectPixels({ '150 110': 'white' });
      element.showPopover();
      await expectPixels({ '150 110': 'red', '53 53': 'white' });
      expect(getComputedStyle(element).position).to.equal('fixed');
    });

    it('keeps its scroll position when it gains a shadow', async () => {
      const { box: element } = await box(
        'border-radius:28px;overflow:auto',
        '<div style="height:900px"></div>',
        'smoothing="1"',
      );
      element.scrollTop = 300;
      for (const shadow of ['0 6px black', 'none']) {
        element.style.boxShadow = shadow;
        await frames();
        expect(element.scrollTop).to.equal(300);
      }
    });

    it('adds no scrollbars with its shadow or outline', async () => {
      const { outer } = await show(`<div id="outer" style="overflow:auto;width:200px;height:100px">
        <squircle-box tier="${tier}" radius="40" style="height:100px;background:red;box-shadow:0 30px 30px 9px;outline:9px solid"></squircle-box></div>`);
      expect([outer.scrollWidth, outer.scrollHeight]).to.deep.equal([200, 100]);
      // This makes Firefox work out overflow by another route, on which it counts the fill's one pixel of overlap.
      outer.style.textDecoration = 'underline';
      await frames();
      expect(Math.max(outer.scrollWidth - 200, outer.scrollHeight - 100)).to.be.at.most(1);
    });

    it('passes its radius on to a child that comes later', async () => {
      const { box: element } = await box('border-radius:50px;background:none');
      element.innerHTML = '<div style="height:100%;border-radius:inherit;background:lime"></div>';
      await expectPixels({ '56 56': 'white', '75 75': 'lime' });
    });

    it('still clamps its lines when it clips', async () => {
      const { box: element } = await box(
        'height:auto;border:1px solid;overflow:hidden;line-height:20px;display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2',
        'word '.repeat(99),
      );
      expect(element.offsetHeight).to.equal(42);
    });

    it('rounds a phrase that wraps', async () => {
      await show(
        `<p style="margin:0;width:100px;font:20px/40px monospace;color:#0000"><squircle-box tier="${tier}" style="display:inline;background:red">aaaaaa bbbbbb</squircle-box></p>`,
      );
      await expectPixels({ '30 20': 'red', '30 60': 'red', '30 40': 'white' });
    });
  });
}
