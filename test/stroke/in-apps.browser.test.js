// A stroked box in the patterns of an app: panels, feeds, drags, modals and columns.
import { expect } from 'chai';
import { eventually, frames, screenshot, show } from '../support/stage.js';
import { amount, hue, near } from './support.js';
import '../../dist/auto.js';

const DOORS = {
  'a tag': (options, style, content = '') =>
    `<brush-border id=box ${options} style="${style}">${content}</brush-border>`,
  'an attribute': (options, style, content = '') =>
    `<div id=box data-brush ${options.replace(/\S+=/g, 'data-brush-$&')} style="${style}">${content}</div>`,
};

for (const [name, box] of Object.entries(DOORS)) {
  /** An attribute's brushes are fetched on demand. */
  const drawn = async (html) => {
    const ids = await show(html);
    await eventually(() => expect(ids.box.shadowRoot?.querySelector('canvas'), 'a canvas').exist);
    await frames();
    return ids;
  };

  describe(`a stroke from ${name}`, () => {
    for (const hidden of ['display:none', 'content-visibility:hidden']) {
      for (const display of ['block', 'inline']) {
        it(`has its colours when a panel with ${hidden} shows it as ${display}`, async () => {
          const style = `display:${display};padding:30px 60px;color:#0000`;
          const { panel } = await show(
            `<div id=panel style="margin:60px;${hidden}">${box('color=red thickness=8 fill=solid fill-color=lime', style, 'Text')}</div>`,
          );
          await frames(6);
          panel.style.cssText = 'margin:60px';
          const { x, y, height } = panel.firstChild.getBoundingClientRect();
          await eventually(async () => {
            const shot = await screenshot();
            const [left, top] = [x, y + height / 2].map(Math.round);
            expect(hue(shot.crop(left + 30, top - 4, 8, 8)), 'the fill').equal('green');
            expect(near(shot, left, top), 'the stroke').above(0);
          });
        });
      }
    }

    it('is drawn on a phrase that a rule shows, in a line that keeps its size', async () => {
      const { toggle } = await show(
        `<style>:not(:checked)+p>span{display:none}</style><input id=toggle type=checkbox hidden>` +
          `<p style="margin:40px">A <span>${box('color=red thickness=4', 'display:inline', 'phrase')}</span></p>`,
      );
      await frames(6);
      toggle.click();
      await eventually(async () => {
        const shot = (await screenshot()).crop(0, 0, 300, 200);
        const red = shot.data.filter((value, i) => i % 4 === 0 && value > 200 && shot.data[i + 1] < 80);
        expect(red.length, 'red pixels').above(100);
      });
    });

    it('takes a colour that changed while it was hidden', async () => {
      const { panel } = await drawn(
        `<div id=panel style="color:red">${box('thickness=8', 'margin:40px;height:80px')}</div>`,
      );
      panel.hidden = true;
      await frames();
      panel.style.color = 'blue';
      await frames();
      panel.hidden = false;
      await eventually(async () => expect(hue((await screenshot()).crop(0, 0, 300, 200))).equal('blue'));
    });

    it('lets a fixed child of a box that clips cover the page', async () => {
      await show(
        box(
          'color=red',
          'overflow:hidden;margin:40px;height:80px',
          '<p style="position:fixed;inset:300px 0 0;background:blue">',
        ),
      );
      await eventually(async () => {
        const shot = await screenshot();
        expect(near(shot, 36, 80, 4), 'the stroke').above(0);
        expect(hue(shot.crop(300, 400, 8, 8)), 'the child').equal('blue');
      });
    });

    it('keeps clear of a float once it is no longer a flex item', async () => {
      const ids = await drawn(
        `<div id=row style="display:flex"><p style="float:left;width:100px;height:100px"></p>${box('', 'overflow:hidden', '<p>A')}</div>`,
      );
      ids.row.style.display = 'block';
      await frames();
      expect(ids.box.getBoundingClientRect().x).equal(100);
    });

    it('keeps the baseline of a flex item that clips, and clear of a float', async () => {
      const { label, text } = await drawn(
        `<div style="display:flex;align-items:baseline"><p><b id=label>A</b></p>${box('', 'padding:20px;overflow:hidden', '<b id=text>B</b>')}</div>`,
      );
      expect(label.getBoundingClientRect().y).closeTo(text.getBoundingClientRect().y, 0.5);
      const ids = await drawn(
        `<p style="float:left;width:100px;height:100px"></p>${box('', 'overflow:hidden', '<p>A')}`,
      );
      expect(ids.box.getBoundingClientRect().x).equal(100);
    });

    it('gives way at once to a position and a z-index, even with a fill', async () => {
      const ids = await drawn(box('fill=hatch', 'width:200px;height:80px'));
      Object.assign(ids.box.style, { position: 'fixed', zIndex: 10 });
      expect(getComputedStyle(ids.box)).include({ position: 'fixed', zIndex: '10' });
    });

    it('gives way at once to a second drag', async () => {
      const ids = await drawn(box('', 'width:200px;height:80px'));
      for (const left of [100, 300]) {
        Object.assign(ids.box.style, { position: 'fixed', left: `${left}px` });
        expect(ids.box.getBoundingClientRect().x).equal(left);
        await frames();
        Object.assign(ids.box.style, { position: '', left: '' });
        await frames();
      }
    });

    it('breaks across columns as a plain box does', async () => {
      const text = '<p>Line</p>'.repeat(7);
      const { plain, stroked } = await show(
        `<div id=plain style="columns:2"><div style="padding:12px">${text}</div></div><div id=stroked style="columns:2">${box('thickness=6', 'padding:12px', text)}</div>`,
      );
      await eventually(async () => expect(near(await screenshot(), 0, stroked.offsetTop + 50)).above(0));
      expect(stroked.offsetHeight).equal(plain.offsetHeight);
    });

    it('leaves scroll anchoring to the content', async () => {
      const lines = '<p style="margin:0;height:50px">Line</p>'.repeat(30);
      const feed = (inside) => `<div style="height:200px;overflow:auto">${inside}</div>`;
      const ids = await drawn(feed(`<div id=plain>${lines}</div>`) + feed(box('', 'margin:0 20px', lines)));
      const both = [ids.plain, ids.box];
      for (const { parentNode } of both) parentNode.scrollTop = 500;
      await frames();
      for (const { firstChild } of both) firstChild.style.height = '150px';
      await frames();
      expect(ids.box.parentNode.scrollTop).equal(ids.plain.parentNode.scrollTop);
    });
  });
}

describe('an element that is sticky only on wide screens', () => {
  const WAYS = {
    'a stroke': 'data-brush',
    layers: 'data-squircle data-squircle-points="50% 0,100% 100%,0 100%" data-squircle-border-width=2',
  };
  for (const [way, attributes] of Object.entries(WAYS)) {
    for (const narrow of ['', 'position:static']) {
      it(`ignores its \`top\` on narrow ones, with ${way} and ${narrow || 'no position'}`, async () => {
        const { side } = await show(
          `<style>aside{top:60px;width:200px;height:100px;${narrow}}.wide{position:sticky}</style><div style="height:400px"><aside id=side ${attributes}>Side</aside></div>`,
        );
        await eventually(async () => expect(amount((await screenshot()).crop(100, 90, 30, 20))).above(5));
        expect(side.getBoundingClientRect().y).equal(0);
        for (const y of [60, 0]) {
          side.classList.toggle('wide');
          await frames();
          expect(side.getBoundingClientRect().y).equal(y);
        }
      });
    }
  }
});

it('a link that starts hidden has the lengths of its options once it is shown', async () => {
  const { panel, link } = await show(
    '<p id=panel hidden style="font-size:20px"><a id=link data-squircle data-squircle-border-width=.2em>Link</a></p>',
  );
  await frames(6);
  panel.hidden = false;
  await eventually(() => expect(getComputedStyle(link).borderTopWidth).equal('4px'));
});
