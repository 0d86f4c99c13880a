// The browser is the judge: of which texts are lengths and colours, and of what they come to.
import { expect } from 'chai';
import fc from 'fast-check';
import { squirclePath } from '../../dist/geometry.js';
import '../../dist/index.js';
import { parseBorderShape } from '../../dist/options/border-shape/parse.js';
import { boxOptions } from '../../dist/options/box.js';
import { brushOptions } from '../../dist/options/brush.js';
import { parseOption } from '../../dist/options/resolve.js';
import { surroundingsOf } from '../../dist/options/surroundings.js';
import { eventually, screenshot, show, warningsFrom } from '../support/stage.js';

const anyOf = (text) => fc.constantFrom(...text.split(/\s+/));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const call = (names, ...parts) => joined(anyOf(names), '(', ...parts, ')');
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 1500 });
const parse = (row, text, element) => parseOption(row, text, surroundingsOf(new WeakRef(element), []));

const factor = fc.oneof(
  anyOf('2 .5 -3 1e1 pi e'),
  call('sqrt exp log abs sign', anyOf('2 9')),
  call('sin cos', anyOf('30deg 1 .1turn 1px')),
);
const dimension = joined(
  anyOf('1 7 24 .5 +3 -4 1e1 12.5 3.'),
  anyOf('px px PX % % em rem ex ch cap ic lh rlh vw svh dvmin cqi cqmax in cm mm Q pt pc fr deg s dpi pxx'),
);
// Plain numbers stand only as factors: elsewhere we read them as pixels, and CSS refuses them.
const { length } = fc.letrec((tie) => ({
  length: fc.oneof({ maxDepth: 3, depthSize: 'medium' }, dimension, tie('math'), tie('math')),
  math: fc.oneof(
    call('calc CALC -webkit-calc abs clac', tie('length')),
    call(
      'calc',
      tie('length'),
      fc.constantFrom(' + ', ' - ', ' + ', '+', ' +', ' * ', ' /**/ +\n'),
      tie('length'),
    ),
    call('calc', tie('length'), fc.constantFrom('*', ' * ', ' / '), factor),
    call(
      'min max hypot mod rem round clamp pow',
      tie('length'),
      fc.constantFrom(',', ', ', ' '),
      tie('length'),
    ),
    call('clamp min', tie('length'), ', ', tie('length'), ', ', fc.oneof(tie('length'), anyOf('none'))),
    call('round', anyOf('up down to-zero nearest sideways'), ', ', tie('length'), ', ', tie('length')),
  ),
}));

const channel = anyOf('0 1 .5 120 240 -20 50% 100% none 90deg 1px calc(10*2) r g b h s l c');
const { color } = fc.letrec((tie) => ({
  color: fc.oneof(
    { maxDepth: 2 },
    anyOf(
      'red RebeccaPurple transparent currentColor Canvas AccentColor reed none r\\65 #f00 #F008 #12345 #ff000080 ff0000',
    ),
    call(
      'rgb RGBA hsl hwb lab lch oklab oklch cmyk',
      channel,
      ' ',
      channel,
      ' ',
      channel,
      fc.constantFrom('', ' / .5', '/50%', ' 1', '/**/'),
    ),
    call('rgb hsla', channel, ',', channel, ', ', channel),
    call('rgb hsl oklch', 'from ', tie('color'), ' ', channel, ' ', channel, ' ', channel),
    call('hsl', 'from ', tie('color'), ' ', channel, ' s l'),
    call('color', anyOf('srgb display-p3 rec2020 xyz cmy'), ' ', channel, ' ', channel, ' ', channel),
    call(
      'color-mix',
      'in ',
      anyOf('srgb oklch rgb'),
      ', ',
      tie('color'),
      fc.constantFrom('', ' 30%'),
      ', ',
      tie('color'),
    ),
    call('light-dark contrast-color', tie('color'), fc.constantFrom('', ', blue')),
  ),
}));

describe('options agree with CSS.supports', () => {
  /** The texts on which `differs` has something to say, after a check that both answers were met often. */
  function disagreements(texts, property, differs) {
    const valid = texts.filter((text) => CSS.supports(property, text)).length;
    expect(Math.min(valid, texts.length - valid)).to.be.above(200);
    return texts
      .flatMap((text) => {
        const difference = differs(text, CSS.supports(property, text));
        return difference ? `${text}: ${difference}` : [];
      })
      .slice(0, 20);
  }

  it('on lengths, and on how long they are', async () => {
    const { probe } = await show('<div style="width:300px;font-size:10px"><div id=probe></div></div>');
    const found = disagreements(sample(length), 'padding-left', (text, valid) => {
      const radii = parse(boxOptions.radius, text, probe)?.(300, 300);
      if (valid !== Boolean(radii)) return valid ? 'refused' : 'accepted';
      if (!valid) return;
      probe.style.paddingLeft = text;
      const [ours, theirs] = [radii[0][0], parseFloat(getComputedStyle(probe).paddingLeft)];
      return Math.abs(ours - Math.min(theirs, 1e7)) > 0.05 + theirs / 1000 && `${ours}, not ${theirs}`;
    });
    expect(found).to.eql([]);
  });

  it('on colours, and on which they are', async () => {
    const { probe } = await show('<div id=probe></div>');
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    function painted(text) {
      probe.style.backgroundColor = text;
      context.fillStyle = '#fff';
      context.fillRect(0, 0, 1, 1);
      context.fillStyle = getComputedStyle(probe).backgroundColor;
      context.fillRect(0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data];
    }
    const found = disagreements(sample(color), 'color', (text, valid) => {
      const [stroke, border] = [brushOptions.color, boxOptions.borderColor].map((row) =>
        parse(row, text, probe),
      );
      if (valid !== Boolean(stroke) || valid !== Boolean(border)) return valid ? 'refused' : 'accepted';
      if (!valid) return;
      const [ours, theirs] = [stroke, text].map(painted);
      return ours.some((value, i) => Math.abs(value - theirs[i]) > 1) && `${ours}, not ${theirs}`;
    });
    expect(found).to.eql([]);
  });
});

describe('one text has one meaning', () => {
  // An option, a text, and a plain text that means the same. `null` is the option left out.
  const ANYWHERE = [
    ['radius', 'round(up, 20px, 12px)', '24'],
    ['radius', '4px\n24px', '4 24'],
    ['radius', '24 px', '24'],
    ['radius', '0.25IN', '24'],
    ['radius', '4 rem(30px, 18px)', '4 12'],
    ['radius', '20%0/* minified */', '20% 0'],
    ['radius', 'calc(50% - 20)', 'calc(50% - 20px)'],
    ['radius', 'calc(48px * sin(30deg))', '24'],
    ['radius', 'round(down, 20%, 10px)', '20 / 10'],
    ['smoothing', 'min(1, 0)', '0'],
    ['shape', 'SuperEllipse(sqrt(4))', 'squircle'],
    ...['0', 'no', 'OFF', 'none', 'false'].map((word) => ['preserve-smoothing', word, null]),
  ];
  const ON_AN_ELEMENT = [
    ['radius', 'env(no-such-inset, 24px)', '24'],
    ['radius', 'calc(env(safe-area-inset-top, 0px) + 1em + var(--no, var(--Gap)))', '26'],
    ['radius', 'var(--pair)', '32 8'],
    ['preserve-smoothing', 'var(--off)', null],
    ['border-dash', 'min(8px, 1em) 4px', '8 4'],
    ['border-dash', 'none', null],
    ['border-dash', '0', null],
    ['border-gradient', 'none', null],
    ['border-color', 'rgb(255 0 0)hsl(from red 120 s l)', 'red lime'],
    ['points', 'polygon(evenodd, 50% 0, 100% 100%, 0 100%)', '50% 0, 100% 100%, 0 100%'],
    ['points', 'polygon(nonzero round 6px, 50% 0, 100% 100%, 0 100%)', '50% 0, 100% 100%, 0 100%" radius="6'],
    ['points', 'none', null],
    ['color', 'hsl(from red 240 s l)', 'blue'],
    ['brush', 'var(--ink)', 'ink'],
  ];
  const CASES = [...ANYWHERE, ...ON_AN_ELEMENT];

  /** Draws every case in a cell of its own. Resolves to the pixels of each. */
  async function draw(spell) {
    const cellOf = (i) => [130 * (i % 6), 80 * Math.floor(i / 6), 130, 80];
    const markup = CASES.map(([name, text, plain], i) => {
      const [tag, property] = {
        color: ['brush-border', '--brush-color'],
        brush: ['brush-border', '--brush'],
      }[name] ?? ['squircle-box', `--squircle-${name}`];
      const [attribute, style = ''] = spell({ name, property, text, plain });
      return `<${tag} ${attribute} style="left:${cellOf(i)[0]}px;top:${cellOf(i)[1]}px;${style}"></${tag}>`;
    });
    const style = `<style>body{--Gap:16px;--pair:32px 8px;--ink:ink;--off:no}squircle-box{background:#fc0}
      squircle-box,brush-border{position:absolute;margin:8px;width:110px;height:60px;font-size:10px;border-radius:28px}</style>`;
    expect(await warningsFrom(() => show(style + markup.join('')))).to.eql([]);
    const { crop } = await screenshot();
    return CASES.map((_, i) => crop(...cellOf(i)).data);
  }

  it('as an attribute and as a custom property', async () => {
    const expected = await draw(({ name, plain }) => [plain === null ? '' : `${name}="${plain}"`]);
    // Two paints of one curve differ by up to a quarter of a pixel's coverage.
    const unlike = (cells) =>
      CASES.filter((_, i) => cells[i].some((value, at) => Math.abs(value - expected[i][at]) > 96));
    expect(unlike(await draw(({ name, text }) => [`${name}="${text}"`]))).to.eql([]);
    expect(unlike(await draw(({ property, text }) => ['', `${property}:${text}`]))).to.eql([]);
    // The comparison can tell: each case changes the picture, bar smoothing, which has no room here.
    const changed = unlike(await draw(({ name }) => [name === 'preserve-smoothing' ? name : '']));
    expect(changed).to.eql(
      CASES.filter(
        ([name, , plain]) => name === 'preserve-smoothing' || (plain !== null && name !== 'smoothing'),
      ),
    );
  });

  it('as an argument too', () => {
    for (const [name, text, plain] of ANYWHERE) {
      const key = name.replace('-s', 'S');
      const path = (value) => squirclePath({ width: 120, height: 60, radius: 28, [key]: value ?? undefined });
      expect(path(text), text).to.equal(path(plain));
      if (plain === null) expect(path(text)).not.to.equal(path(true));
    }
  });
});

describe('a polygon that crosses itself', () => {
  const STAR = '50% 0, 80% 100%, 0 38%, 100% 38%, 20% 100%';
  for (const tier of ['auto', 'houdini', 'clippath']) {
    it(`${tier}: is filled by its rule, as in CSS`, async () => {
      const box = (rule) =>
        `<squircle-box tier=${tier} radius=0 points="polygon(${rule}${STAR})" style="float:left;width:100px;height:100px;background:#00f"></squircle-box>`;
      await show(['', 'nonzero, ', 'evenodd, '].map(box).join(''));
      await eventually(async () => expect((await screenshot()).at(205, 5)[0]).to.equal(255));
      const { at } = await screenshot();
      const reds = (y) => [50, 150, 250].map((x) => at(x, y)[0]);
      expect([reds(25), reds(55)]).to.eql([
        [0, 0, 0],
        [0, 0, 255],
      ]);
    });
  }
});

describe('awkward text', () => {
  it('has its variables replaced, with their fallbacks, and a cycle ends', async () => {
    const { probe } = await show('<div id=probe style="--Gap:4px;--loop:var(--loop) var(--loop)"></div>');
    const texts = [
      'calc(VAR(--Gap) * 2)',
      'var(--no, var(--no, calc(1px + var(--Gap))))',
      'var(--no)',
      'var(--loop)',
    ];
    expect(texts.map((text) => parse(boxOptions.radius, text, probe)?.(0, 0)[0][0])).to.eql([
      8,
      5,
      undefined,
      undefined,
    ]);
  });

  it('is closed as CSS closes it', async () => {
    const { probe } = await show('<div id=probe></div>');
    expect(['rgb(0 0 255', 'blue/*'].map((text) => parse(brushOptions.color, text, probe))).to.eql([
      'rgb(0 0 255)',
      'blue',
    ]);
    expect(parse(boxOptions.radius, 'calc(4px', probe)(0, 0)[0]).to.eql([4, 4]);
  });

  it('gives a finite value or none, and never code', async () => {
    const { probe } = await show('<div id=probe style="--Gap:4px"></div>');
    const pieces =
      anyOf(`0 1 -1 .5 1e9 1e999 9999 % px em ( ) ( ) calc( min( clamp( var( v\\61r( env( --Gap superellipse( polygon(
      linear-gradient( url( infinity scoop solid red thin / * + - , ; { } " \\ /* < constructor __proto__`);
    const texts = [
      ...sample(
        fc.oneof(
          fc.string({ unit: 'binary' }),
          fc.array(fc.oneof(pieces, pieces, fc.constantFrom(' ', ', '))).map((parts) => parts.join('')),
        ),
      ),
      ...['(', 'calc(', 'var(', '1 ', '1', '"', '1,', '/*'].map((piece) => piece.repeat(6000)),
    ];
    const isBad = (part) =>
      typeof part === 'number'
        ? !Number.isFinite(part)
        : typeof part === 'string' && /[;{}<"]|\\$|url\(|\/\*/.test(part);
    for (const [name, row] of Object.entries(boxOptions)) {
      const bad = texts.filter((text) => {
        // A box keeps the text of a border-shape until its own parser has come.
        const value = name === 'borderShape' ? parseBorderShape(text)?.css : parse(row, text, probe);
        return [typeof value === 'function' ? value(200, 0) : value].flat(2).some(isBad);
      });
      expect(bad, name).to.eql([]);
    }
  });
});
