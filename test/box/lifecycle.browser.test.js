import { expect } from 'chai';
import { expectPixels, PLACED, tiers } from './support.js';
import { eventually, frames, show } from '../support/stage.js';

const STYLE = `<style>${PLACED}#box{border-radius:50px;border:4px solid blue;box-shadow:0 8px black}</style>`;
const drawn = { '56 56': 'white', '66 66': 'blue', '150 110': 'red', '150 174': 'black' };

for (const tier of tiers) {
  const tag = `<squircle-box id="box" tier="${tier}" shape="round"></squircle-box>`;

  describe(`the life of a box on the ${tier} tier`, () => {
    const homes = {
      'another parent': ({ other }) => other,
      'a shadow root': ({ other }) =>
        Object.assign(other.attachShadow({ mode: 'open' }), { innerHTML: STYLE }),
      'an iframe': ({ frame }) => Object.assign(frame.contentDocument.body, { innerHTML: STYLE }),
    };
    for (const [name, home] of Object.entries(homes)) {
      it(`keeps working in ${name}`, async () => {
        const elements = await show(
          `${STYLE}${tag}<div id="other"></div><iframe id="frame" srcdoc="<p>" style="border:0;width:400px;height:300px"></iframe>`,
        );
        await eventually(() => expect(elements.frame.contentDocument.body.innerHTML).to.equal('<p></p>'));
        home(elements).append(elements.box);
        await expectPixels(drawn);
        elements.box.style.cssText = 'width:300px;border-radius:25%;--squircle-shape:bevel';
        await frames();
        await expectPixels({ '345 110': 'red', '330 60': 'white', '262 60': 'red' });
      });
    }

    it('draws as a clone', async () => {
      const { box } = await show(STYLE + tag);
      box.replaceWith(box.cloneNode(true));
      await expectPixels(drawn);
    });

    it('draws when it first gets a size, and when 20,000px tall', async () => {
      const { box } = await show(
        `${STYLE}<squircle-box id="box" tier="${tier}" shape="round" style="width:0;height:0;border:0"></squircle-box>`,
      );
      box.style.cssText = '';
      await expectPixels(drawn);
      box.style.cssText = 'position:fixed;height:20000px;top:-19830px';
      await expectPixels({
        '150 110': 'red',
        '52 20': 'blue',
        '150 168': 'blue',
        '150 174': 'black',
        '52 172': 'white',
      });
    });

    it('causes no ResizeObserver loop error', async () => {
      const errors = [];
      const record = ({ message }) => errors.push(message);
      addEventListener('error', record);
      const { holder } = await show('<div id="holder"></div>');
      await new Promise((done) =>
        requestAnimationFrame(() =>
          done(
            (holder.innerHTML =
              `<squircle-box tier="${tier}" border-width="9" style="overflow:hidden">a b c</squircle-box>`.repeat(
                3,
              )),
          ),
        ),
      );
      for (const width of [300, 40, 200]) {
        await frames(2);
        holder.style.width = `${width}px`;
      }
      await frames();
      removeEventListener('error', record);
      expect([errors, holder.firstChild.clientTop]).to.deep.equal([[], 9]);
    });

    it('leaves its attributes and children alone', async () => {
      const { box } = await show(STYLE + tag);
      expect(box.outerHTML).to.equal(tag);
    });
  });
}

it("is not stopped by another element's failure", async () => {
  const { reportError } = window;
  const errors = [];
  window.reportError = (error) => errors.push(error.message);
  const { broken, box } = await show(
    `${STYLE}<squircle-box id="broken"></squircle-box><squircle-box id="box"></squircle-box>`,
  );
  Object.defineProperty(broken, 'getAnimations', { value: () => expect.fail('broken') });
  broken.shape = box.shape = 'bevel';
  await expectPixels({ '70 70': 'white', '150 110': 'red' }).finally(
    () => (window.reportError = reportError),
  );
  expect(errors).to.include('broken');
});
