import { expect } from 'chai';
import '../../dist/squircle-popover.js';
import { eventually, frames, show, wait, warningsFrom } from '../support/stage.js';
import { box, BUTTON, expectAbove, pair, PAST_GRACE, point, pointAt, press, stateOf } from './support.js';

const attributesOf = (element) => Object.fromEntries([...element.attributes].map((a) => [a.name, a.value]));

describe('<squircle-popover>', () => {
  // A pointer left where the next test puts its anchor would open that popover.
  afterEach(() => point(5, 5));

  describe('as a tooltip', () => {
    it('lets the pointer rest in the gap and on it, and closes when that leaves', async () => {
      const { anchor, tip } = await pair();
      expect(stateOf(tip)).to.equal('closed');
      await pointAt(anchor);
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
      for (const y of [194, 175]) {
        await point(230, y);
        await wait(PAST_GRACE);
        expect(stateOf(tip), `at ${y}`).to.equal('shown');
      }
      await point(230, 194);
      await point(400, 194);
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
    });

    it('follows keyboard focus, and Escape closes it where it is', async () => {
      const { first, anchor, tip } = await show(
        `<input id=first><button id=anchor ${BUTTON}>A</button><input>
        <squircle-popover id=tip for=anchor>Tip</squircle-popover>`,
      );
      first.focus();
      await press('Tab');
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
      await pointAt(anchor);
      await point(5, 100);
      await wait(PAST_GRACE);
      expect(stateOf(tip), 'focus holds it').to.equal('shown');
      await press('Tab');
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
      anchor.focus();
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
      await press('Escape');
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
      expect(document.activeElement).to.equal(anchor);
    });

    it('is not held open by the focus that a click leaves', async () => {
      const { anchor, tip } = await pair();
      await pointAt(anchor, 'click');
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
      await point(5, 5);
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
    });

    it('is not opened by the focus that a dialog moves, when that was worked with the pointer', async () => {
      const { anchor, tip, dialog, cancel, inner } = await show(
        `<button id=anchor ${BUTTON}>A</button><squircle-popover id=tip for=anchor>Tip</squircle-popover>
        <dialog id=dialog><button id=cancel>Cancel</button><squircle-popover id=inner for=cancel>Tip</squircle-popover></dialog>`,
      );
      anchor.onclick = () => dialog.showModal();
      cancel.onclick = () => dialog.close();
      await pointAt(anchor, 'click');
      await wait(PAST_GRACE);
      // An engine that shows a focus ring there shows the tooltip too.
      const stateFor = (button) => (button.matches(':focus-visible') ? 'shown' : 'closed');
      expect(stateOf(inner)).to.equal(stateFor(cancel));
      await pointAt(cancel, 'click');
      await wait(PAST_GRACE);
      await eventually(() => expect(stateOf(tip)).to.equal(stateFor(anchor)));
    });

    it('opens for the focus that a script gives after a click', async () => {
      const { send, anchor, tip } = await show(
        `<button id=send>Send</button><button id=anchor ${BUTTON}>A</button><squircle-popover id=tip for=anchor>Tip</squircle-popover>`,
      );
      send.onclick = () => anchor.focus();
      await pointAt(send, 'click');
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
    });

    it('stays open for a tooltip inside it, though that is in a shadow root', async () => {
      const { anchor, tip, host } = await pair('', '<span id=host></span>');
      host.attachShadow({ mode: 'open' }).innerHTML =
        '<button id=b>More</button><squircle-popover for=b>Inner</squircle-popover>';
      await pointAt(anchor);
      await eventually(() => expectAbove(tip, anchor));
      await pointAt(host.shadowRoot.firstChild);
      await eventually(() => expect(stateOf(host.shadowRoot.lastChild)).to.equal('shown'));
      await wait(PAST_GRACE);
      expect(stateOf(tip)).to.equal('shown');
    });

    it('closes for one Escape from inside it', async () => {
      const { first, tip, link } = await show(
        `<input id=first><button id=anchor ${BUTTON}>A</button><squircle-popover id=tip for=anchor><button id=link>More</button></squircle-popover>`,
      );
      first.focus();
      await press('Tab');
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
      await press('Tab');
      expect(document.activeElement).to.equal(link);
      await press('Escape');
      await wait(PAST_GRACE);
      expect(stateOf(tip)).to.equal('closed');
    });

    it('closes when the anchor that had the focus is replaced', async () => {
      const { first, anchor, tip } = await show(
        `<input id=first><button id=anchor ${BUTTON}>A</button><squircle-popover id=tip for=anchor>Tip</squircle-popover>`,
      );
      first.focus();
      await press('Tab');
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
      anchor.replaceWith(anchor.cloneNode(true));
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
    });

    it('gives way to the next tooltip', async () => {
      const { first, other, tip, next } = await show(
        `<input id=first><button id=anchor>A</button><squircle-popover id=tip for=anchor>Tip</squircle-popover>
        <button id=other ${BUTTON}>B</button><squircle-popover id=next for=other>Next</squircle-popover>`,
      );
      first.focus();
      await press('Tab');
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
      await pointAt(other);
      await eventually(() => expect([next, tip].map(stateOf)).to.eql(['shown', 'closed']));
    });

    it('lets a press through with pointer-events: none', async () => {
      const { anchor, tip } = await pair('arrow style="pointer-events:none"');
      await pointAt(anchor);
      await eventually(() => expect(stateOf(tip)).to.equal('shown'));
      await pointAt(tip);
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
    });

    it('describes its anchor beside the author’s own description, and leaves no trace', async () => {
      const { anchor } = await show(
        '<button id=anchor aria-describedby=own></button><squircle-popover for=anchor>Tip</squircle-popover>',
      );
      const tip = anchor.nextElementSibling;
      expect(tip.getAttribute('role')).to.equal('tooltip');
      expect(anchor.getAttribute('aria-describedby')).to.equal(`own ${tip.id}`);
      expect(document.getElementById(tip.id)).to.equal(tip);
      tip.remove();
      expect(attributesOf(anchor)).to.eql({ id: 'anchor', 'aria-describedby': 'own' });
    });
  });

  describe('on click', () => {
    it('is a dialog that its anchor toggles, and that only a press outside closes', async () => {
      const { anchor, tip } = await pair('trigger=click');
      expect(attributesOf(tip)).to.include({ role: 'dialog', 'aria-labelledby': 'anchor' });
      expect(attributesOf(anchor)).to.include({
        'aria-expanded': 'false',
        'aria-haspopup': 'dialog',
        'aria-controls': 'tip',
      });
      for (const [target, open] of [
        [anchor, true],
        [tip, true],
        [anchor, false],
        [anchor, true],
      ]) {
        await pointAt(target, 'click');
        await frames();
        expect([stateOf(tip), anchor.getAttribute('aria-expanded')]).to.eql([
          open ? 'shown' : 'closed',
          `${open}`,
        ]);
      }
      await point(5, 5, 'click');
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
      expect(anchor.getAttribute('aria-expanded')).to.equal('false');
    });

    it('honours autofocus, and hands focus back', async () => {
      const { anchor, tip, field } = await pair('trigger=click', '<input id=field autofocus>');
      anchor.focus();
      await press('Enter');
      await eventually(() => expect(document.activeElement).to.equal(field));
      await press('Escape');
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
      expect(document.activeElement).to.equal(anchor);
    });

    it('closes one layer for each Escape, and leaves a modal dialog open', async () => {
      const { dialog, a, b, outer, inner } = await show(
        `<dialog id=dialog><button id=a>A</button><squircle-popover id=outer for=a trigger=click><button id=b>B</button>
        <squircle-popover id=inner for=b trigger=click>Inner</squircle-popover></squircle-popover></dialog>`,
      );
      dialog.showModal();
      for (const target of [a, b, inner]) await pointAt(target, 'click').then(() => frames());
      for (const expected of [
        ['shown', 'shown'],
        ['shown', 'closed'],
        ['closed', 'closed'],
      ]) {
        expect([stateOf(outer), stateOf(inner), dialog.open]).to.eql([...expected, true]);
        if (expected[0] === 'shown') await press('Escape').then(() => frames());
      }
    });

    it('works inside a closed shadow root, whose ids are its own', async () => {
      const { host, anchor: decoy } = await show('<button id=anchor></button><div id=host></div>');
      const root = host.attachShadow({ mode: 'closed' });
      root.innerHTML = `<button id=anchor ${BUTTON}></button><squircle-popover for=anchor trigger=click open>Tip</squircle-popover>`;
      const [anchor, tip] = root.children;
      await eventually(() => expectAbove(tip, anchor));
      await pointAt(tip, 'click');
      await frames();
      expect([stateOf(tip), decoy.hasAttribute('aria-expanded')]).to.eql(['shown', false]);
      await point(5, 100, 'click');
      await eventually(() => expect(stateOf(tip)).to.equal('closed'));
    });
  });

  describe('open', () => {
    it('alone decides under the manual trigger, and fires toggle', async () => {
      const { anchor, tip } = await pair('trigger=manual style="display:flex"');
      const states = [];
      tip.addEventListener('toggle', (event) => states.push(event.newState));
      await pointAt(anchor, 'click');
      expect(box(tip).width).to.equal(0);
      tip.setAttribute('open', '');
      await eventually(() => expect(states).to.eql(['open']));
      await point(5, 5, 'click');
      await press('Escape');
      expect(stateOf(tip)).to.equal('shown');
      tip.open = false;
      await eventually(() => expect(states).to.eql(['open', 'closed']));
      expect([states, box(tip).width]).to.eql([['open', 'closed'], 0]);
    });

    it('keeps in step with popovertarget, hidePopover() and a refusal', async () => {
      const { anchor, tip } = await pair('trigger=manual');
      anchor.popoverTargetElement = tip;
      await pointAt(anchor, 'click');
      await eventually(() => {
        expect(tip).to.have.property('open', true);
        expectAbove(tip, anchor);
      });
      tip.hidePopover();
      await eventually(() => expect(tip).to.have.property('open', false));
      tip.addEventListener('beforetoggle', (event) => event.preventDefault());
      tip.open = true;
      await frames();
      expect([tip.open, box(tip).width]).to.eql([false, 0]);
    });

    it('writes no attribute but those that the top layer and ARIA need', async () => {
      const { tip } = await pair('arrow');
      tip.open = true;
      await frames();
      expect(tip.getAttributeNames()).to.have.members(['id', 'for', 'arrow', 'popover', 'role']);
    });
  });

  describe('its anchor', () => {
    it('may come later, be replaced, and go', async () => {
      const { tip } = await show('<squircle-popover id=tip for=007>Tip</squircle-popover>');
      tip.insertAdjacentHTML('afterend', `<button id=007 ${BUTTON}></button><button ${BUTTON}></button>`);
      const [first, second] = tip.parentNode.querySelectorAll('button');
      await eventually(() => expect(first.getAttribute('aria-describedby')).to.equal('tip'));
      tip.open = true;
      await eventually(() => expectAbove(tip, first));
      second.style.top = '300px';
      [first.id, second.id] = ['', '007'];
      await eventually(() => expectAbove(tip, second));
      expect([first, second].map((one) => one.getAttribute('aria-describedby'))).to.eql([null, 'tip']);
      second.remove();
      await eventually(() => expect([tip.open, stateOf(tip)]).to.eql([false, 'closed']));
    });

    it('may be a property, even one set before the upgrade', async () => {
      const { anchor } = await show(`<button id=anchor ${BUTTON}></button>`);
      const tip = document.implementation.createHTMLDocument().createElement('squircle-popover');
      anchor.after(Object.assign(tip, { anchor, open: true, distance: '2em', style: 'font-size:10px' }));
      await eventually(() => expectAbove(tip, anchor, 20));
    });

    it('is named in a warning when it is missing, and the content still shows', async () => {
      let tip;
      const warnings = await warningsFrom(async () => {
        ({ tip } = await show(
          '<squircle-popover id=tip for=nobody placement=up open>Tip</squircle-popover>',
        ));
        tip.anchor = 'nobody';
      });
      expect(warnings).to.have.length(3);
      for (const start of ['for cannot be "nobody"', 'placement cannot be "up"', 'anchor cannot be "nobody"'])
        expect(warnings.join()).to.include(start);
      expect(stateOf(tip)).to.equal('shown');
    });
  });

  describe('placing', () => {
    const scene = () =>
      show(`<div id=scroller style="margin:100px;width:200px;height:100px;overflow:auto;transform:scale(1);isolation:isolate">
        <button id=anchor style="margin:30px 60px 400px">A</button>
        <squircle-popover id=tip for=anchor trigger=manual arrow open>Tip</squircle-popover></div>
        <div style="position:fixed;inset:0;z-index:99999"></div>`);

    it('escapes clips, transforms and z-index, follows a scroll, and hides with its anchor', async () => {
      const { scroller, anchor, tip } = await scene();
      scroller.scrollTop = 25;
      await eventually(() => expectAbove(tip, anchor));
      const onTop = () => document.elementFromPoint(box(tip).x + 15, box(tip).y + 10)?.id;
      expect(onTop()).to.equal('tip');
      scroller.scrollTop = 70;
      await eventually(() => expect(onTop()).not.to.equal('tip'));
    });

    it('stays in the viewport where no side has room', async () => {
      const { tip } = await show(
        `<button id=anchor style="position:fixed;inset:50% 10px auto">A</button>
        <squircle-popover id=tip for=anchor open arrow style="height:70vh"></squircle-popover>`,
      );
      await eventually(() => {
        expect(stateOf(tip)).to.equal('shown');
        expect(box(tip).top).to.be.at.least(4);
        expect(box(tip).bottom).to.be.at.most(innerHeight - 4);
      });
    });

    it('leaves the viewport with its anchor, though focus is inside', async () => {
      const { anchor, tip } = await pair('open trigger=click', '<input autofocus>');
      await eventually(() => expectAbove(tip, anchor));
      anchor.style.top = '-500px';
      await eventually(() => expect(box(tip).bottom).to.be.below(0));
    });

    it('wraps a long word', async () => {
      const { tip } = await pair('open', 'address'.repeat(20));
      expect(tip.scrollWidth).to.equal(tip.clientWidth);
    });

    for (const [trigger, visibility] of [
      ['click', 'visible'],
      ['manual', 'hidden'],
    ]) {
      it(`keeps its place, ${visibility}, under the ${trigger} trigger when its anchor is hidden`, async () => {
        const { anchor, tip } = await pair(`open trigger=${trigger}`);
        await eventually(() => expectAbove(tip, anchor));
        const before = box(tip).toJSON();
        anchor.hidden = true;
        await frames(5);
        expect([box(tip).toJSON(), getComputedStyle(tip).visibility]).to.eql([before, visibility]);
        anchor.hidden = false;
        await eventually(() => expect(getComputedStyle(tip).visibility).to.equal('visible'));
      });
    }

    it('follows its own size, its options and a moved anchor', async () => {
      const { anchor, tip } = await pair('open arrow');
      tip.innerHTML = 'Two longer<br>lines';
      await eventually(() => expectAbove(tip, anchor));
      tip.distance = 30;
      await eventually(() => expectAbove(tip, anchor, 30));
      anchor.style.left = '300px';
      await eventually(() => expectAbove(tip, anchor, 30));
    });

    it('fades in at its place under transition: all', async () => {
      const { anchor, tip } = await pair('arrow');
      anchor.insertAdjacentHTML(
        'afterend',
        '<style>#tip{transition:all 60s}@starting-style{#tip{opacity:0}}</style>',
      );
      tip.open = true;
      await frames();
      expectAbove(tip, anchor);
      expect(+getComputedStyle(tip).opacity).to.be.below(0.9);
    });

    for (const [name, end] of Object.entries({
      closed: (tip) => (tip.open = false),
      removed: (tip) => tip.remove(),
    })) {
      it(`stops measuring once ${name}`, async () => {
        const { scroller, anchor, tip } = await scene();
        let reads = 0;
        for (const [element, method] of [
          [anchor, 'getBoundingClientRect'],
          [tip, 'getAnimations'],
        ]) {
          const original = element[method].bind(element);
          element[method] = (...args) => {
            reads++;
            return original(...args);
          };
        }
        const readsOnChange = async () => {
          reads = 0;
          scroller.scrollTop += 5;
          scroller.classList.toggle('changed');
          await frames();
          return reads;
        };
        expect(await readsOnChange()).to.be.above(0);
        end(tip);
        await frames();
        expect(await readsOnChange()).to.equal(0);
      });
    }

    it('stays open when it is moved in the page', async () => {
      const { anchor, tip } = await pair('open');
      anchor.before(tip);
      await eventually(() => {
        expect(stateOf(tip)).to.equal('shown');
        expectAbove(tip, anchor);
      });
    });
  });
});
