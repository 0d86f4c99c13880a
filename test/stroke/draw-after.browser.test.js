import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import '../../dist/auto.js';
import { eventually, screenshot, show, wait, warningsFrom } from '../support/stage.js';
import { amount } from './support.js';

const box = (id, attributes, style = '') =>
  `<brush-border id=${id} ${attributes} brush=ink duration=80 style="width:100px;height:60px;margin:20px;${style}"></brush-border>`;

let drawn;
const note = ({ target }) => drawn.push(target.id);
beforeEach(() => {
  drawn = [];
  addEventListener('drawn', note);
});
afterEach(() => {
  removeEventListener('drawn', note);
  scrollTo(0, 0);
});

const expectDrawn = (ids) => eventually(() => expect(drawn).eql(ids));
const isBlank = async () => amount((await screenshot()).crop(0, 0, 400, 400)) === 0;

describe('draw-after', () => {
  it('holds every kind of stroke until the one before is drawn, whatever their order in the page', async () => {
    const { first } = await show(
      `<div id=fourth data-brush=ink data-brush-draw-after=third data-brush-duration=20 style="height:40px;margin:20px"></div>
       <brush-arrow id=third from=first to=second draw-after=second duration=40></brush-arrow>
       ${box('second', '', '--brush-draw-after:first')}${box('first', 'draw=manual', 'margin-top:90px')}`,
    );
    await wait(200);
    expect([drawn, await isBlank()]).eql([[], true]);
    first.show();
    await expectDrawn(['first', 'second', 'third', 'fourth']);
    expect(await isBlank()).equal(false);
  });

  it('holds show() too, and hide() calls that off', async () => {
    const { first, second } = await show(
      box('first', 'draw=manual') + box('second', 'draw=manual draw-after=first'),
    );
    const interrupted = second.show();
    await Promise.all([second.hide(), interrupted]);
    const shown = second.show();
    await wait(200);
    expect(drawn).eql([]);
    first.show();
    await shown;
    await expectDrawn(['first', 'second']);
  });

  it('draws those before at once for a reader who has jumped past them', async () => {
    const gap = '<div style="height:2000px"></div>';
    const { third } = await show(
      gap +
        box('first', 'draw=visible') +
        box('second', 'draw-after=first') +
        gap +
        box('third', 'draw=visible draw-after=second'),
    );
    await wait(200);
    expect(drawn).eql([]);
    third.scrollIntoView();
    await expectDrawn(['first', 'second', 'third']);
  });

  it('does not wait for a stroke that is already there, is hidden, or goes', async () => {
    const { going } = await show(
      box('there', '') +
        box('hidden', 'draw=manual hidden') +
        box('going', 'draw=manual') +
        box('a', 'draw-after=there') +
        box('b', 'draw-after=hidden delay=200') +
        box('c', 'draw-after=going'),
    );
    await expectDrawn(['a', 'b']);
    going.remove();
    await expectDrawn(['a', 'b', 'c']);
  });

  it('waits for an annotation that comes a little later', async () => {
    const { word } = await show(`<p id=word>word</p>${box('after', 'draw-after=word')}`);
    const line = annotate(word, { type: 'underline', animationDuration: 200 });
    line.show();
    await expectDrawn(['word', 'after']);
    line.remove();
  });

  it('warns of a circle, of a selector and of a missing id, and all still draw', async () => {
    const warnings = await warningsFrom(async () => {
      await show(
        box('a', 'draw-after=b') +
          box('b', 'draw-after=a') +
          box('c', 'draw-after=#a') +
          box('d', 'draw-after=nobody'),
      );
      await eventually(() => expect(drawn.toSorted()).eql(['a', 'b', 'c', 'd']));
    });
    expect(warnings).eql([
      '<brush-border>: draw-after cannot be "b". Use the id of a stroke that does not wait for this one.',
      '<brush-border>: draw-after cannot be "#a". Use the id of an element with a stroke, not a selector.',
      '<brush-border>: draw-after cannot be "nobody". Use the id of an element with a stroke.',
    ]);
  });
});
