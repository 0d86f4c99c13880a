import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import Kit from '../../dist/apply.js';
import { eventually, screenshot, show } from '../support/stage.js';
import { largestStep, pigment } from './support.js';

const INK = { brush: 'ink', thickness: 3, color: 'black' };
const SIZE = 'width:120px;height:60px';
const WAYS = {
  'a tag': [`<brush-border id=marked brush=ink thickness=3 color=black style="${SIZE}"></brush-border>`],
  'a phrase': ['<span id=marked>Some few words</span>', (element) => new Kit().apply(element, INK)],
  'a replaced element': [
    `<canvas id=marked style="${SIZE}"></canvas>`,
    (element) => new Kit().apply(element, INK),
  ],
  'an annotation': [
    '<span id=marked>Some few words</span>',
    (element) =>
      annotate(element, { ...INK, type: 'box', strokeWidth: 3, iterations: 1, animate: false }).show(),
  ],
};

const slide = (style, inside) =>
  `<div id=deck style="width:140px;padding:20px;font:16px sans-serif;color:#0000;transform-origin:0 0;${style}">${inside}</div>`;

/** The share of inked pixels that are neither faint nor solid. It is 1 until there is a stroke. */
async function softness() {
  const inked = pigment((await screenshot()).crop(0, 0, 800, 500)).filter((value) => value > 0.1);
  return inked.length > 5000 ? inked.filter((value) => value < 0.8).length / inked.length : 1;
}

/** Ink drawn at the screen's resolution gives about 0.1, and ink stretched four times about 0.5. */
const SHARP = 0.2;
/** A browser without `currentCSSZoom` leaves zoom out of every measurement. */
const ENLARGING = ['transform:scale(4)', ...('currentCSSZoom' in document.body ? ['zoom:4'] : [])];

for (const [way, [html, start]] of Object.entries(WAYS)) {
  describe(`an enlarged stroke on ${way}`, () => {
    for (const style of ENLARGING) {
      it(`is sharp under ${style}`, async () => {
        const { marked } = await show(slide(style, html));
        start?.(marked);
        await eventually(async () => expect(await softness()).below(1));
        expect(await softness()).below(SHARP);
      });
    }

    it('is sharp once its slide has been fitted to a larger window', async () => {
      const { marked, deck } = await show(slide('transform:scale(.9)', html));
      start?.(marked);
      await screenshot();
      deck.style.transform = 'scale(4)';
      await eventually(async () => expect(await softness()).below(SHARP));
    });
  });
}

it('a stroke that enters enlarged ends as one that did not', async () => {
  const [html] = WAYS['a tag'];
  const picture = async () => (await screenshot()).crop(0, 0, 200, 120);
  await show(slide('', html));
  const plain = await picture();
  await show(`<style>@keyframes enter{from{scale:4}}</style>${slide('animation:enter .3s step-end', html)}`);
  await eventually(async () => expect(largestStep(await picture(), plain)).at.most(2));
});

it('a stroke is sharp once a new size of window has scaled its slide by a rule', async () => {
  const { sheet } = await show(`<style id=sheet>#deck{scale:.9}</style>${slide('', WAYS['a tag'][0])}`);
  await screenshot();
  sheet.sheet.cssRules[0].style.scale = 4;
  dispatchEvent(new Event('resize'));
  await eventually(async () => expect(await softness()).below(SHARP));
});
