import { expect } from 'chai';
import { expectPixels, nameOf, PLACED, tiers } from './support.js';
import {
  eventually,
  frames,
  hasNative,
  hasWorklets,
  screenshot,
  show,
  warningsFrom,
} from '../support/stage.js';

const box = (attributes = '', css = '') =>
  show(`<style>${PLACED}${css}</style><squircle-box id="box" ${attributes}></squircle-box>`);

/** The top left corner's radius, to the nearest 10px, from where its curve crosses the diagonal. */
async function radiusSeen() {
  const { at } = await screenshot();
  let depth = 0;
  while (at(50 + depth, 50 + depth)[1] > 127 && depth < 60) depth++;
  return Math.round(depth / (1 - Math.SQRT1_2) / 10) * 10;
}

describe('<squircle-box> options', () => {
  it('takes each spelling, the first present counting', async () => {
    const { box: element } = await box('radius="50" data-radius="30" data-squircle-radius="10"');
    const seen = [await radiusSeen()];
    for (const attribute of ['radius', 'data-radius']) {
      element.removeAttribute(attribute);
      seen.push(await radiusSeen());
    }
    expect(seen).to.deep.equal([50, 30, 10]);
  });

  it('puts a custom property over the attribute, and the attribute over CSS', async () => {
    const { box: element } = await box('radius="30"', '#box{border-radius:10px!important}');
    expect(await radiusSeen()).to.equal(30);
    element.style.setProperty('--squircle-radius', '50');
    expect(await radiusSeen()).to.equal(50);
    element.style.removeProperty('--squircle-radius');
    element.removeAttribute('radius');
    expect(await radiusSeen()).to.equal(10);
  });

  it('does not inherit a custom property', async () => {
    await box('radius="10"', 'body{--squircle-radius:50px}');
    expect(await radiusSeen()).to.equal(10);
  });

  it('lets a property override the attribute until that changes, without reflecting', async () => {
    const { box: element } = await box('radius="10"');
    element.radius = 50;
    expect([await radiusSeen(), element.getAttribute('radius')]).to.deep.equal([50, '10']);
    element.setAttribute('radius', '30');
    expect([await radiusSeen(), element.radius]).to.deep.equal([30, 30]);
  });

  it('gives values back as numbers, booleans or defaults', async () => {
    const { box: element } = await box(
      'data-preserve-smoothing shape="scoop" tier="ClipPath" border-width="2"',
    );
    const { radius, smoothing, preserveSmoothing, shape, tier, borderWidth } = element;
    expect([radius, smoothing, preserveSmoothing, shape, tier, borderWidth]).to.deep.equal([
      undefined,
      0.6,
      true,
      'scoop',
      'clippath',
      2,
    ]);
    element.setAttribute('preserve-smoothing', 'false');
    expect(element.preserveSmoothing).to.equal(false);
  });

  it('keeps a property that was set before the upgrade', async () => {
    const { holder } = await show(`<style>${PLACED}</style><div id="holder"></div>`);
    const early = document.implementation.createHTMLDocument().createElement('squircle-box');
    holder.append(Object.assign(early, { id: 'box', radius: 50 }));
    expect(await radiusSeen()).to.equal(50);
  });

  it('resolves units, math and variables, and follows them', async () => {
    const { box: element } = await box(
      'radius="calc(1em + var(--More, 1rem) - 6px)"',
      '#box{font-size:20px}',
    );
    expect(await radiusSeen()).to.equal(30);
    element.style.setProperty('--More', '26px');
    expect(await radiusSeen()).to.equal(40);
    element.style.fontSize = '30px';
    expect(await radiusSeen()).to.equal(50);
    element.radius = `${4000 / innerWidth}vw`;
    expect(await radiusSeen()).to.equal(40);
  });

  it('picks the best tier, and hands down from one that is missing or would be off', async () => {
    const { box: element } = await box('', '#box{width:500px;height:500px}');
    const layered = hasWorklets ? 'houdini' : 'clippath';
    expect(element.activeTier).to.equal(hasNative ? 'native' : 'clippath');
    element.radius = 150;
    await eventually(() => expect(element.activeTier).to.equal(layered));
    element.tier = 'fallback';
    expect(element.activeTier).to.equal('fallback');
    expect(await radiusSeen()).to.be.closeTo(150, 10);
  });

  it('draws a small corner with no clip no further from the curve than anti-aliasing', async () => {
    const { box: element } = await box('radius="19"');
    const corner = async () => (await screenshot()).crop(50, 50, 40, 40).data;
    const chosen = await corner();
    element.tier = 'clippath';
    const clipped = await corner();
    expect(Math.max(...chosen.map((value, i) => Math.abs(value - clipped[i])))).to.be.below(100);
  });

  (hasWorklets ? it : it.skip)('is painted by the worklet on the houdini tier', async () => {
    const { box: element } = await box('tier="houdini" radius="50"');
    expect([element.activeTier, await radiusSeen()]).to.deep.equal(['houdini', 50]);
    // Only the worklet reads this property, so nothing else could change the picture.
    const parts = getComputedStyle(element).getPropertyValue('--squircle-parts');
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      `:host{border-radius:30px!important;--squircle-parts:${parts.replaceAll('[50,50]', '[20,20]')}!important}`,
    );
    element.shadowRoot.adoptedStyleSheets.push(sheet);
    expect(await radiusSeen()).to.equal(20);
  });

  for (const tier of [...tiers, 'fallback']) {
    it(`${tier}: a colour alone gives a 1px solid border, even under a reset`, async () => {
      const { box: element } = await box(`tier="${tier}" border-color="blue"`, '*{border:0 solid}');
      await expectPixels({ '150 50': 'blue', '150 51': 'red' });
      element.style.border = '6px solid lime';
      await expectPixels({ '150 55': 'blue', '150 56': 'red' });
      element.borderWidth = '2 10';
      await expectPixels({ '150 52': 'red', '59 110': 'blue' });
      expect(element.clientWidth).to.equal(180);
    });
  }

  for (const tier of tiers) {
    it(`${tier}: draws a gradient border`, async () => {
      await box(
        `tier="${tier}" radius="40" border-width="8" border-gradient="linear-gradient(90deg, lime 50%, blue 0)"`,
      );
      await expectPixels({
        '53 110': 'lime',
        '246 110': 'blue',
        '65 65': 'lime',
        '53 53': 'white',
        '150 110': 'red',
      });
    });

    for (const dashed of [
      'border-dash="13 9"',
      'border-style="dashed"',
      'border-style="dotted" style="--squircle-border-width:9px"',
    ]) {
      it(`${tier}: ${dashed} closes its pattern`, async () => {
        await box(
          `tier="${tier}" radius="50%" border-width="6" ${dashed}`,
          '#box{width:120px;background:none}',
        );
        const { at } = await screenshot();
        const inked = Array.from({ length: 720 }, (_, i) => (i * Math.PI) / 360).map(
          (angle) => at(110 + 57 * Math.cos(angle), 110 + 57 * Math.sin(angle))[0] < 128,
        );
        const starts = [...inked.keys()].filter(
          (i) =>
            inked[i] &&
            !inked
              .slice(-4)
              .concat(inked)
              .slice(i, i + 4)
              .includes(true),
        );
        const periods = starts.map((start, i) => (start - starts.at(i - 1) + 720) % 720);
        expect(starts.length).to.be.within(15, 21);
        expect(Math.max(...periods) - Math.min(...periods)).to.be.at.most(6);
      });
    }
  }

  const bad = {
    radius: ['NaN', '-4', '1e999', 'huge', '<b>4</b>', '4px;color:red', 'calc(4px * 4px)', '9'.repeat(1e6)],
    smoothing: ['2', '-1', 'smooth', '3px'],
    shape: ['round round round round round', 'superellipse(2px)', 'constructor'],
    points: ['0 0, 1 1', '0 0, 1 1, x 2', '0 0,'.repeat(501) + '1 1'],
    tier: ['best'],
    'border-width': ['1001', '10%'],
    'border-color': ['url(/a.png)', 'red}*{display:none', 'rgb(0 0)', 'env(x) url(/a.png)', 'v\\61r(--x'],
    'border-style': ['wavy'],
    'border-dash': ['10%', '4 -1'],
    'border-gradient': ['url(/a.png)', 'linear-gradient(red,blue),url(/a.png)', 'image-set("/a.png" 1x)'],
  };
  for (const [name, values] of Object.entries(bad)) {
    it(`warns once of a bad ${name}, and takes the default`, async () => {
      const { box: element } = await box('', '#box{border-radius:30px}');
      for (const value of values) {
        const warnings = await warningsFrom(async () => {
          element.setAttribute(name, value);
          await frames();
          element.refresh();
        });
        expect(warnings, value.slice(0, 40)).to.have.length(1);
        expect(warnings[0]).to.include('<squircle-box>').and.include(name).and.include(value.slice(0, 40));
        expect(warnings[0].length).to.be.below(300);
      }
      expect([await radiusSeen(), nameOf((await screenshot()).at(150, 50))]).to.deep.equal([30, 'red']);
    });
  }

  it('forgives padding, case and a decimal comma', async () => {
    expect(await warningsFrom(() => box('RADIUS=" 40 PX " smoothing="0,6"'))).to.deep.equal([]);
    expect(await radiusSeen()).to.equal(40);
  });
});
