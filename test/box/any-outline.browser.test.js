// Polygons, and the popover's arrow, by their pixels.
import { expect } from 'chai';
import '../../dist/index.js';
import { eventually, frames, hasWorklets, screenshot, show } from '../support/stage.js';

const TIERS = hasWorklets ? ['clippath', 'houdini'] : ['clippath'];
const COLORS = {
  page: [255, 255, 255],
  fill: [255, 255, 0],
  border: [0, 0, 255],
  shadow: [255, 0, 0],
  inner: [0, 128, 0],
  line: [0, 0, 0],
};
const [fill, border, shadow, inner, line] = Object.values(COLORS)
  .slice(1)
  .map((color) => `rgb(${color})`);

/** The name of the colour at a point, or `undefined` for a blend. */
function nameAt(shot, x, y) {
  const seen = shot.at(x, y);
  return Object.keys(COLORS).find((name) => COLORS[name].every((part, i) => Math.abs(part - seen[i]) < 24));
}

/** The colours met on a straight walk, each once. */
function walk(shot, [x, y], [dx, dy], length) {
  const names = Array.from({ length }, (_, i) => nameAt(shot, x + dx * i, y + dy * i)).filter(Boolean);
  return names.filter((name, i) => name !== names[i - 1]);
}

const ring = (count, radius) =>
  Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return [60 + radius(i) * Math.sin(angle), 60 - radius(i) * Math.cos(angle)];
  });

/** In a box of 120 pixels, clockwise. */
const POLYGONS = {
  hexagon: ring(6, () => 60),
  tag: [
    [0, 20],
    [90, 20],
    [120, 60],
    [90, 100],
    [0, 100],
    [30, 60],
  ],
  star: ring(10, (i) => (i % 2 ? 30 : 60)),
  triangle: [
    [60, 0],
    [100, 120],
    [20, 120],
  ],
};

const cell = (column, row = 0) => [40 + 190 * column, 50 + 180 * row];
const polygonBox = (points, [x, y], attributes, css, content = '') =>
  `<squircle-box points="${points.map((point) => point.map((at) => `${at / 1.2}%`).join(' '))}" ${attributes}
    style="position:absolute;left:${x}px;top:${y}px;width:120px;height:120px;box-sizing:border-box;background:${fill};${css}"
  >${content}</squircle-box>`;

/** The middle of each side, and its outward normal. */
const sidesOf = (points, [left, top]) =>
  points.map(([x, y], i) => {
    const [nextX, nextY] = points[(i + 1) % points.length];
    const length = Math.hypot(nextX - x, nextY - y);
    return [
      [left + (x + nextX) / 2, top + (y + nextY) / 2],
      [(nextY - y) / length, (x - nextX) / length],
    ];
  });

for (const tier of TIERS) {
  describe(`points on the ${tier} tier`, () => {
    it('runs background, border, shadows, outline and clipping parallel to every side', async () => {
      // Colours by their distance outside the edge.
      const rows = [
        [
          `border:4px solid ${border};box-shadow:0 0 0 5px ${shadow}`,
          { '-7': 'fill', '-2': 'border', 2.5: 'shadow', 7: 'page' },
        ],
        [
          `box-shadow:inset 0 0 0 4px ${inner};outline:3px solid ${line};outline-offset:3px`,
          { '-7': 'fill', '-2': 'inner', 1.5: 'page', 4.5: 'line', 8: 'page' },
        ],
        [
          `border:4px solid ${border};overflow:hidden`,
          { '-7': 'inner', '-2': 'border', 2: 'page' },
          `<div style="height:200px;margin:-20px;background:${inner}"></div>`,
        ],
      ];
      const cases = Object.entries(POLYGONS).flatMap(([name, points], column) =>
        rows.map(([css, bands, content], row) => ({
          name,
          points,
          at: cell(column, row),
          css,
          bands,
          content,
        })),
      );
      await show(
        cases
          .map(({ points, at, css, content }) =>
            polygonBox(points, at, `tier=${tier} radius=4`, css, content),
          )
          .join(''),
      );
      const shot = await screenshot();
      for (const { name, points, at, css, bands } of cases) {
        for (const [[x, y], [dx, dy]] of sidesOf(points, at)) {
          const seen = Object.keys(bands).map((out) => nameAt(shot, x + dx * out, y + dy * out));
          expect(seen, `${name} at ${x}, ${y} with ${css}`).to.eql(Object.values(bands));
        }
      }
    });

    it('rounds convex and concave vertices, and takes mitres and dashes to a sharp point', async () => {
      const { triangle, tag } = POLYGONS;
      const sharp = `tier=${tier} radius=0`;
      await show(
        polygonBox(triangle, cell(0), sharp, `box-shadow:0 0 0 10px ${shadow}`) +
          polygonBox(triangle, cell(1), sharp, `outline:10px solid ${line}`) +
          polygonBox(triangle, cell(2), `${sharp} border-dash="1000 1"`, `border:10px solid ${border}`) +
          polygonBox(tag, cell(3), `tier=${tier} radius="0 0 16 0" smoothing=0`, '') +
          polygonBox(tag, cell(0, 1), `tier=${tier} radius=0`, '') +
          polygonBox(tag, cell(1, 1), `tier=${tier} radius="0 16 0 0" smoothing=0`, ''),
      );
      const shot = await screenshot();
      const at = ([left, top], x, y) => nameAt(shot, left + x, top + y);
      // The mitre of this point is 3.16 times its line's width.
      expect([at(cell(0), 60, -25), at(cell(1), 60, -25)]).to.eql(['shadow', 'line']);
      expect(walk(shot, [cell(2)[0] + 23, cell(2)[1] + 117], [0.81, -0.585], 24)).to.eql(['border', 'fill']);
      expect([at(cell(0, 1), 117, 60), at(cell(3), 117, 60)], 'the point').to.eql(['fill', 'page']);
      expect([at(cell(0, 1), 27, 60), at(cell(1, 1), 27, 60)], 'the notch').to.eql(['page', 'fill']);
    });

    it('meets the pointer inside the polygon only, and obeys pointer-events', async () => {
      const { box, child } = await show(
        polygonBox(
          POLYGONS.tag,
          [0, 0],
          `id=box tier=${tier} radius=0`,
          '',
          '<p id=child style="margin:50px;height:20px"></p>',
        ),
      );
      const hits = () =>
        [
          [100, 60],
          [10, 60],
          [115, 25],
          [60, 60],
        ].map((point) => document.elementFromPoint(...point).id);
      expect(hits()).to.eql([box.id, '', '', child.id]);
      box.parentNode.style.pointerEvents = 'none';
      await frames();
      const unhit = hits();
      box.parentNode.style.pointerEvents = '';
      expect(unhit).to.eql(['', '', '', '']);
    });
  });
}

const OUTWARD = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] };
const PLACEMENTS = Object.keys(OUTWARD).flatMap((side) => [`${side}-start`, side, `${side}-end`]);
const DRESS = `background:${fill};border:3px solid ${border};box-shadow:0 0 0 3px ${shadow}`;

/** Shows a popover for each `[x, y, attributes]`, on an anchor 48 pixels square. Resolves to the pairs. */
async function popovers(list, css = DRESS) {
  const byId = await show(
    list
      .map(
        ([x, y, attributes], i) =>
          `<div id=a${i} style="position:fixed;left:${x}px;top:${y}px;width:48px;height:48px"></div>
          <squircle-popover id=p${i} for=a${i} open arrow ${attributes} arrow-size=12 distance=20
            style="width:80px;height:70px;${css}"></squircle-popover>`,
      )
      .join(''),
  );
  return list.map((_, i) => [byId[`a${i}`], byId[`p${i}`]].map((element) => element.getBoundingClientRect()));
}

/** Where the line from the anchor's middle toward `side` enters the popover's box. */
const foot = ({ x, y }, side) => [x + 24 + 44 * OUTWARD[side][0], y + 24 + 44 * OUTWARD[side][1]];

function expectFused(shot, [anchor, popover], side, label) {
  const [dx, dy] = OUTWARD[side];
  const [x, y] = foot(anchor, side);
  expect(popover[{ top: 'bottom', bottom: 'top', left: 'right', right: 'left' }[side]], label).to.equal(
    dx ? x : y,
  );
  // From the anchor in, across and beside the arrow: one shadow, one border, then nothing but fill.
  for (let aside = -16; aside <= 16; aside++) {
    const start = [x - 19 * dx + aside * Math.abs(dy), y - 19 * dy + aside * Math.abs(dx)];
    expect(walk(shot, start, [dx, dy], 40), `${label}, ${aside} aside`).to.eql([
      'page',
      'shadow',
      'border',
      'fill',
    ]);
  }
  expect(nameAt(shot, x - 10 * dx, y - 10 * dy), `${label}: the tip`).to.equal('border');
  for (let step = -4; step < 8; step++)
    expect(shot.at(x + step * dx, y + step * dy), `${label}: the seam`).to.eql(COLORS.fill);
}

describe('the popover’s arrow', () => {
  for (const tier of TIERS) {
    it(`is one outline with the box at all twelve placements, on the ${tier} tier`, async () => {
      const pairs = await popovers(
        PLACEMENTS.map((placement, i) => {
          const [dx, dy] = OUTWARD[placement.split('-')[0]];
          const column = Math.floor(i / 3);
          return [
            76 + 195 * column - 45 * dx,
            76 + 190 * (i % 3) - 45 * dy,
            `placement=${placement} tier=${tier}`,
          ];
        }),
      );
      const shot = await screenshot();
      PLACEMENTS.forEach((placement, i) => {
        const [side, end] = placement.split('-');
        const [anchor, popover] = pairs[i];
        expectFused(shot, pairs[i], side, placement);
        const [from, to] = OUTWARD[side][0] ? ['top', 'bottom'] : ['left', 'right'];
        const offsets = { start: popover[from] - anchor[from], end: popover[to] - anchor[to] };
        // It may slide a few pixels to keep the arrow off its corner.
        expect(Math.abs(end ? offsets[end] : offsets.start + offsets.end), placement).to.be.at.most(
          end ? 6 : 0,
        );
      });
    });
  }

  for (const tier of TIERS) {
    it(`leaves each side its own border, on the ${tier} tier`, async () => {
      const sides = Object.keys(OUTWARD);
      const pairs = await popovers(
        sides.map((side, i) => [150 + 330 * (i % 2), 130 + 260 * (i >> 1), `placement=${side} tier=${tier}`]),
        `background:${fill};box-shadow:none;border:0;border-left:6px solid ${border};border-top:3px solid ${inner}`,
      );
      const shot = await screenshot();
      pairs.forEach(([anchor, { x, y }], i) => {
        expect(walk(shot, [x - 3, y + 14], [1, 0], 86), sides[i]).to.eql(['page', 'border', 'fill', 'page']);
        expect(walk(shot, [x + 16, y - 3], [0, 1], 76), sides[i]).to.eql(['page', 'inner', 'fill', 'page']);
        const [[dx, dy], [footX, footY]] = [OUTWARD[sides[i]], foot(anchor, sides[i])];
        const tip = { right: 'border', bottom: 'inner' }[sides[i]] ?? 'fill';
        expect(nameAt(shot, footX - 9.5 * dx, footY - 9.5 * dy), `${sides[i]}: the tip`).to.equal(tip);
      });
    });
  }

  it('flips at each edge of the viewport, and stays on the anchor when the box shifts', async () => {
    const [right, bottom] = [innerWidth - 58, innerHeight - 58];
    const pairs = await popovers([
      [300, 10, 'placement=top'],
      [right, 250, 'placement=right'],
      [300, bottom, 'placement=bottom'],
      [10, 250, 'placement=left'],
      [12, 10, 'placement=top'],
    ]);
    const shot = await screenshot();
    ['bottom', 'left', 'top', 'right', 'bottom'].forEach((side, i) =>
      expectFused(shot, pairs[i], side, `${i}`),
    );
    expect(pairs[4][1].left).to.be.at.least(0);
  });

  it('leaves a corner whole when the anchor lies beyond it', async () => {
    const [[, cornered], [, free]] = await popovers(
      [
        [-30, 200, 'radius=12'],
        [300, 200, 'radius=12'],
      ],
      `border:0;box-shadow:none;background:${line}`,
    );
    const shot = await screenshot();
    const corner = ({ left, bottom }) => [...shot.crop(left - 3, bottom - 12, 15, 16).data];
    const whole = corner(free);
    // WebKit anti-aliases in steps of a quarter of a pixel.
    expect(Math.max(...corner(cornered).map((part, i) => Math.abs(part - whole[i])))).to.be.at.most(64);
    expect(nameAt(shot, cornered.left + 25, cornered.bottom + 8), 'it leans').to.equal('line');
  });

  it('carries a gradient on, takes the pointer, and turns with the placement', async () => {
    const [[anchor]] = await popovers(
      [[300, 200, '']],
      'border:0;box-shadow:none;background:linear-gradient(#000,#f00)',
    );
    const [x, y] = foot(anchor, 'top');
    const shot = await screenshot();
    for (let step = -4; step < 8; step++)
      expect(shot.at(x, y + step)[0]).to.be.closeTo((255 * (70.5 + step)) / 82, 3);
    const popover = document.elementFromPoint(x, y + 5);
    expect([popover.id, document.elementFromPoint(x + 20, y + 5).id]).to.eql(['p0', '']);

    Object.assign(popover, { placement: 'left', style: `width:80px;height:70px;${DRESS}` });
    await eventually(() => expect(popover.getBoundingClientRect().right).to.be.below(300));
    expectFused(await screenshot(), [anchor, popover.getBoundingClientRect()], 'left', 'turned');
  });
});

describe('a brush', () => {
  const PEN = `brush=pen color="${line}" thickness=4 wobble=0 grain=0 taper=0`;

  for (const tier of TIERS) {
    it(`runs round a blob and round a popover with its arrow, on the ${tier} tier`, async () => {
      const [[anchor]] = await popovers(
        [[400, 200, `${PEN} tier=${tier}`]],
        `background:${fill};box-shadow:none`,
      );
      const popover = document.getElementById('p0');
      const blob = polygonBox(
        ring(4, () => 60),
        [50, 50],
        `${PEN} smooth=spline tier=${tier}`,
        '',
      );
      popover.insertAdjacentHTML('afterend', blob.replaceAll('squircle-box', 'brush-border'));
      const [x, y] = foot(anchor, 'top');
      // The popover fetches the brush engine. Canvases draw a stroke whatever tier is asked for.
      await eventually(() =>
        expect([popover.activeTier, popover.nextElementSibling.activeTier]).to.eql(['clippath', 'clippath']),
      );
      const shot = await eventually(async () => {
        const taken = await screenshot();
        expect(nameAt(taken, x, y + 11)).to.equal('line');
        return taken;
      });

      for (const [dx, dy] of ring(24, () => 1).map((point) => point.map((at) => at - 60))) {
        expect(walk(shot, [110, 110], [dx, dy], 75), `blob toward ${dx}, ${dy}`).to.eql([
          'fill',
          'line',
          'page',
        ]);
        expect(walk(shot, [x, y - 35], [dx, dy], 65), `popover toward ${dx}, ${dy}`).to.eql([
          'fill',
          'line',
          'page',
        ]);
      }
      // The side of the unsmoothed diamond passes 42 pixels from the middle.
      expect(nameAt(shot, 110 + 34, 110 + 34), 'the blob bulges').to.equal('fill');
      for (let aside = -16; aside <= 16; aside++)
        expect(walk(shot, [x + aside, y - 8], [0, 1], 27), `${aside} aside`).to.eql(['fill', 'line', 'page']);
      for (let step = -4; step < 5; step++) expect(shot.at(x, y + step), 'the seam').to.eql(COLORS.fill);
    });
  }
});

describe('a backdrop filter', () => {
  for (const tier of TIERS) {
    it(`looks within a translucent polygon as it does in a div, on the ${tier} tier`, async () => {
      await show(
        `<style>.glass{width:120px;height:120px;background:#ff000080;backdrop-filter:invert(1)}</style>
        <squircle-box class=glass tier=${tier} points="0 0,100% 0,50% 100%" radius=0></squircle-box><div class=glass></div>`,
      );
      const { at } = await screenshot();
      at(60, 180).forEach((value, i) => expect(at(60, 40)[i]).to.be.closeTo(value, 4));
      expect(at(10, 100)).to.eql(COLORS.page);
    });
  }
});
