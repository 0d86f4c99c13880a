// The right value is what a native `popover` does, then WCAG 1.4.13.
import { expect } from 'chai';
import { Idiomorph } from 'idiomorph/dist/idiomorph.esm.js';
import morphdom from 'morphdom/dist/morphdom-esm.js';
import '../../dist/squircle-popover.js';
import { eventually, frames, screenshot, show, wait, warningsFrom } from '../support/stage.js';
import {
  box,
  BUTTON,
  expectAbove,
  middle,
  pair,
  PAST_GRACE,
  point,
  pointAt,
  press,
  stateOf,
} from './support.js';

const click = (element) => pointAt(element, 'click').then(() => frames());
const escape = () =>
  press('Escape')
    .then(() => wait(20))
    .then(() => frames());
const openBy = { click, hover: (anchor) => pointAt(anchor).then(() => frames()) };

describe('<squircle-popover> as a native popover', () => {
  afterEach(() => point(5, 5));

  for (const [trigger, open] of Object.entries(openBy)) {
    describe(`Escape, with the ${trigger} trigger,`, () => {
      it('closes a modal dialog that was opened from inside, and then the popover', async () => {
        const { anchor, tip, more, dialog } = await pair(
          `trigger=${trigger}`,
          '<button id=more>More</button><dialog id=dialog><input></dialog>',
        );
        more.onclick = () => dialog.showModal();
        await open(anchor);
        await click(more);
        await point(5, 5);
        await wait(PAST_GRACE);
        expect(stateOf(tip)).to.equal('shown');
        expect(box(dialog).width).to.be.above(0);
        await escape();
        expect([stateOf(tip), dialog.open]).to.eql(['shown', false]);
        await escape();
        expect(stateOf(tip)).to.equal('closed');
      });

      it('closes a native popover inside it first', async () => {
        const { anchor, tip, more, menu } = await pair(
          `trigger=${trigger}`,
          '<button id=more popovertarget=menu>More</button><div id=menu popover=hint>Menu</div>',
        );
        if (menu.popover !== 'hint' || trigger === 'click') menu.popover = 'auto';
        await open(anchor);
        await click(more);
        await escape();
        expect([tip, menu].map(stateOf)).to.eql(['shown', 'closed']);
      });

      it('is heard when its propagation is stopped, and not when it is cancelled', async () => {
        const { anchor, tip } = await pair(`trigger=${trigger}`);
        await open(anchor);
        anchor.focus();
        anchor.onkeydown = (event) => event.preventDefault();
        await escape();
        expect(stateOf(tip)).to.equal('shown');
        anchor.onkeydown = (event) => event.stopPropagation();
        await escape();
        expect([stateOf(tip), tip.open]).to.eql(['closed', false]);
      });
    });
  }

  it('leaves a menu open when a tooltip shows, and closes it for another menu', async () => {
    const { a, b, c, first, second, tip } = await show(
      `<p style="margin:100px"><button id=a>A</button> <button id=b>B</button> <button id=c popovertarget=second>C</button>
      <squircle-popover id=first for=a trigger=click placement=bottom>First</squircle-popover>
      <squircle-popover id=tip for=b>Tip</squircle-popover><span id=second popover>Second</span>`,
    );
    await click(a);
    await openBy.hover(b);
    expect([first, tip].map(stateOf)).to.eql(['shown', 'shown']);
    c.focus();
    await press('Enter');
    await eventually(() => expect(first).to.have.property('open', false));
    expect([stateOf(second), a.getAttribute('aria-expanded')]).to.eql(['shown', 'false']);
  });

  it('keeps an outer popover open for one that is declared elsewhere', async () => {
    const { anchor, tip, more } = await pair('trigger=click', '<button id=more>More</button>');
    tip.insertAdjacentHTML('afterend', '<squircle-popover for=more trigger=click>Inner</squircle-popover>');
    const inner = tip.nextElementSibling;
    for (const target of [anchor, more, inner]) await click(target);
    expect([tip, inner].map(stateOf)).to.eql(['shown', 'shown']);
  });

  it('shows as many as are given open, and a press outside closes them', async () => {
    const one = (i, trigger) =>
      `<button id=a${i} style="margin:100px 40px">A</button><squircle-popover id=p${i} for=a${i} trigger=${trigger} open>Tip</squircle-popover>`;
    const { p0, p1, p2, p3 } = await show(
      ['hover', 'click', 'hover', 'click'].map((trigger, i) => one(i, trigger)).join(''),
    );
    expect([p0, p1, p2, p3].map(stateOf)).to.eql(Array(4).fill('shown'));
    await point(5, 400, 'click');
    await eventually(() => expect([p0, p1, p2, p3].map(stateOf)).to.eql(Array(4).fill('closed')));
  });

  it('lets one anchor have a tooltip and a menu', async () => {
    const { anchor, tip, field } = await pair('trigger=click placement=bottom', '<input id=field autofocus>');
    tip.insertAdjacentHTML('afterend', '<squircle-popover for=anchor>Hint</squircle-popover>');
    await frames();
    anchor.focus();
    await press('Enter');
    await eventually(() => expect(document.activeElement).to.equal(field));
    await wait(PAST_GRACE);
    await escape();
    await eventually(() => expect(stateOf(tip.nextElementSibling)).to.equal('shown'));
    expect([stateOf(tip), document.activeElement]).to.eql(['closed', anchor]);
  });

  it('fires no toggle for a press on the anchor of a tooltip', async () => {
    const { anchor, tip } = await pair();
    const states = [];
    tip.addEventListener('toggle', (event) => states.push(event.newState));
    await openBy.hover(anchor);
    await click(anchor);
    await wait(50);
    expect([stateOf(tip), states]).to.eql(['shown', ['open']]);
  });

  const INVOKERS = {
    'popovertarget=tip': [true, false, true],
    'popovertarget=tip popovertargetaction=show': [true, true, true],
    'commandfor=tip command=toggle-popover': [true, false, true],
  };
  for (const [attributes, expected] of Object.entries(INVOKERS)) {
    it(`opens from an anchor that also has ${attributes}`, async () => {
      const { anchor, tip } = await show(
        `<button id=anchor ${attributes} ${BUTTON}>A</button><squircle-popover id=tip for=anchor trigger=click>Tip</squircle-popover>`,
      );
      for (const open of expected) {
        await click(anchor);
        expect([stateOf(tip), tip.open, anchor.getAttribute('aria-expanded')]).to.eql([
          open ? 'shown' : 'closed',
          open,
          `${open}`,
        ]);
      }
      expectAbove(tip, anchor);
    });
  }

  it('opens from an invoker inside its anchor, and closes from one inside itself', async () => {
    const { button, tip, close } = await show(
      `<div id=anchor ${BUTTON}><button id=button popovertarget=tip>A</button></div><squircle-popover id=tip for=anchor trigger=click>
      <button id=close popovertarget=tip popovertargetaction=hide autofocus>Close</button></squircle-popover>`,
    );
    await click(button);
    expect([stateOf(tip), document.activeElement]).to.eql(['shown', close]);
    await click(close);
    expect([stateOf(tip), tip.open]).to.eql(['closed', false]);
  });

  const MORPHS = {
    Idiomorph: (element, html) => Idiomorph.morph(element, html, { morphStyle: 'innerHTML' }),
    morphdom: (element, html) => morphdom(element, `<div>${html}</div>`, { childrenOnly: true }),
  };
  for (const [name, morph] of Object.entries(MORPHS)) {
    for (const [own, anchors] of [
      ['id=tip', ''],
      ['', ''],
      ['popover=manual', ''],
      ['popover=hint', ''],
      ['', 'aria-controls=page'],
    ]) {
      it(`survives ${name}, with [${own}] on it and [${anchors}] on its anchor`, async () => {
        const html = `<button id=anchor ${anchors} ${BUTTON}>A</button><squircle-popover ${own} for=anchor trigger=click><input autofocus></squircle-popover>`;
        const { page, anchor } = await show(`<div id=page>${html}</div>`);
        const tip = () => page.querySelector('squircle-popover');
        const expectOpen = (open) => {
          expect({
            state: stateOf(tip()),
            role: tip().getAttribute('role'),
            anchor: ['haspopup', 'expanded'].map((name) => anchor.getAttribute(`aria-${name}`)),
            controls: anchor.ariaControlsElements?.includes(tip()),
          }).to.eql({
            state: open ? 'shown' : 'closed',
            role: 'dialog',
            anchor: ['dialog', `${open}`],
            controls: true,
          });
          if (open) expectAbove(tip(), anchor);
        };
        morph(page, html);
        await frames();
        expectOpen(false);
        await click(anchor);
        morph(page, html);
        await frames();
        expectOpen(true);
        expect(document.activeElement).to.equal(tip().firstChild);
        await escape();
        expectOpen(false);
      });
    }
  }

  describe('on a link that wraps', () => {
    const scene = (attributes) =>
      show(`<p style="margin:150px;width:300px;font:16px/24px monospace"><span style="display:inline-block;width:240px"></span>
        <a id=anchor href="#">one two</a> rest</p><squircle-popover id=tip for=anchor ${attributes}>Tip</squircle-popover>`);

    for (const [placement, line] of [
      ['top', 0],
      ['bottom', 1],
    ]) {
      it(`points at the nearer piece from the ${placement}`, async () => {
        const { anchor, tip } = await scene(`open placement=${placement}`);
        expect(middle(box(tip))).to.be.closeTo(middle(anchor.getClientRects()[line]), 1);
      });
    }

    it('points at the piece under the pointer, which can then reach it', async () => {
      const { anchor, tip } = await scene('');
      const piece = anchor.getClientRects()[1];
      await point(middle(piece), piece.y + 8);
      await eventually(() => {
        expect(stateOf(tip)).to.equal('shown');
        expect(middle(box(tip))).to.be.closeTo(middle(piece), 1);
      });
      await point(middle(piece), piece.y - 6);
      await wait(PAST_GRACE);
      expect(stateOf(tip)).to.equal('shown');
    });
  });

  it('keeps the focus inside it while its anchor scrolls away and back', async () => {
    const { scroller, anchor, tip, field } = await show(
      `<div id=scroller style="margin:100px;height:100px;overflow:auto"><button id=anchor style="margin:30px 100px 900px">A</button></div>
      <squircle-popover id=tip for=anchor trigger=click><input id=field></squircle-popover>`,
    );
    await click(anchor);
    await click(field);
    for (const top of [600, 0]) {
      scroller.scrollTop = top;
      await frames(6);
    }
    await press('a');
    expect([document.activeElement, field.value]).to.eql([field, 'a']);
    expectAbove(tip, anchor);
  });

  describe('looks the same', () => {
    /** The pixels round a popover that is declared inside `open` and `close`. */
    async function pictureOf(placement, [open, close], content) {
      await show(
        `<button id=anchor style="position:absolute;left:300px;top:200px;width:30px;height:30px;opacity:0"></button>${open}<squircle-popover
        for=anchor trigger=manual open arrow placement=${placement} style="${content ? '' : 'width:120px;height:60px;'}background:#00f8;border:2px solid red;
        border-radius:16px;color:#000">${content}</squircle-popover>${close}`,
      );
      return (await screenshot()).crop(100, 100, 440, 240).data;
    }
    async function expectAlike(placement, places, content = '') {
      const expected = await pictureOf(placement, ['', ''], content);
      // The arrow stands 8 pixels out from the middle of the anchor's side.
      const [x, y] = { left: [192, 115], right: [238, 115], top: [215, 92], bottom: [215, 138] }[placement];
      expect(Math.min(...expected.slice(4 * (440 * y + x)).slice(0, 3)), 'the arrow').to.be.below(200);
      for (const place of places) {
        const seen = await pictureOf(placement, place, content);
        expect(seen.filter((value, i) => Math.abs(value - expected[i]) > 96).length, place[0]).to.equal(0);
      }
    }

    for (const placement of ['left', 'right', 'top', 'bottom']) {
      it(`in any writing direction, on the ${placement}`, () =>
        expectAlike(
          placement,
          ['dir=rtl', 'style="writing-mode:vertical-rl"', 'dir=rtl style="writing-mode:vertical-lr"'].map(
            (attributes) => [`<div ${attributes}>`, '</div>'],
          ),
        ));
    }

    it('in a heading, a table header, and a transformed and clipped row', () =>
      expectAlike(
        'top',
        [
          [
            '<h1 style="text-transform:uppercase;letter-spacing:2px;font-style:italic;white-space:nowrap">',
            '</h1>',
          ],
          ['<table><tr><th style="line-height:3;text-indent:9px;text-shadow:2px 2px red">', '</table>'],
          [
            '<div style="display:flex;transform:rotate(9deg);overflow:hidden;opacity:.5;contain:paint">',
            '</div>',
          ],
        ],
        'A tip that is long enough to wrap on to a second line of text',
      ));
  });

  it('stands by its anchor under CSS zoom', async () => {
    const { anchor, tip } = await show(
      `<div style="zoom:1.5"><button id=anchor ${BUTTON}></button><squircle-popover id=tip for=anchor open distance=0>Tip</squircle-popover></div>`,
    );
    expectAbove(tip, anchor, 0);
  });

  describe('names a for that finds nothing', () => {
    for (const id of ['#anchor', '.anchor']) {
      it(`at once for ${id}`, async () => {
        const warnings = await warningsFrom(() =>
          show(`<button id=anchor></button><squircle-popover for="${id}"></squircle-popover>`),
        );
        expect(warnings).to.eql([
          `<squircle-popover>: for cannot be "${id}". Use the id of an element, not a selector.`,
        ]);
      });
    }

    it('in time for a misspelling or another root, but not for an anchor that is late', async () => {
      const warnings = await warningsFrom(async () => {
        const { host } = await show(
          '<button id=anchor></button><squircle-popover for=Anchor></squircle-popover><squircle-popover for=late></squircle-popover><p id=host>',
        );
        host.attachShadow({ mode: 'open' }).innerHTML = '<squircle-popover for=anchor></squircle-popover>';
        host.insertAdjacentHTML('afterend', '<button id=late></button>');
        await wait(2200);
      });
      expect(warnings).to.have.length(2);
      expect(warnings[0]).to.include('"Anchor"');
      expect(warnings[1]).to.include('same shadow root');
    });
  });
});
