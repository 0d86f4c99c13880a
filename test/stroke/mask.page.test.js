// The option `mask`. Every element is plain blue, so a pixel's colour says how much of it shows.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { hasPoppler, print } from '../support/paper.js';
import { colorAt, countOf, crop, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const [BLUE, RED, WHITE] = [
  [0, 0, 255],
  [255, 0, 0],
  [255, 255, 255],
];
const [WIDTH, HEIGHT] = [190, 140];
const HOLED = "path(evenodd, 'M0 0H190V140H0zM70 55H120V85H70z')";
const CASES = {
  image: '<img src=blue.svg data-brush=bristle data-brush-mask>',
  video: '<video data-brush=charcoal data-brush-mask></video>',
  div: '<div data-brush=watercolor class=by-rule></div>',
  tag: '<brush-border brush=leaves mask color=red></brush-border>',
  triangle: '<brush-border brush=gouache mask points="50% 0, 100% 100%, 0 100%"></brush-border>',
  hatched: '<brush-border brush=marker mask fill=hatch></brush-border>',
  unfilled: '<brush-border brush=marker mask fill=none></brush-border>',
  foot: '<div data-brush=charcoal data-brush-mask data-brush-sides=bottom></div>',
  half: '<brush-border brush=bristle mask progress=0.5></brush-border>',
  manual: '<brush-border brush=sumi mask draw=manual duration=300></brush-border>',
  fallback: '<brush-border brush=sumi mask tier=fallback></brush-border>',
  button: '<button data-brush=charcoal data-brush-mask></button>',
  notched:
    '<img src=blue.svg data-brush=bristle data-brush-mask data-squircle-border-shape="polygon(0 0,50% 40%,100% 0,100% 100%,0 100%)">',
  inner: '<brush-border brush=charcoal mask border-shape="inset(0) inset(8px)"></brush-border>',
  holed: `<brush-border brush=watercolor mask thickness=7 border-shape="${HOLED}"></brush-border>`,
  scooped: '<brush-border brush=sumi mask shape=scoop class=round></brush-border>',
};
const PAGE = `<!doctype html><link rel=stylesheet href=mask.css><script src=squircle-brush.js></script><body>${Object.entries(
  CASES,
)
  .map(([name, markup]) => markup.replace(' ', ` id=${name} `))
  .join('')}`;

let site;
beforeAll(async () => {
  site = await serve();
  site.put('blue.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>');
  site.put(
    'mask.css',
    `body{margin:0;display:grid;grid:repeat(4,150px)/repeat(4,200px)}.round.round{--squircle-radius:30px}.by-rule{--brush-mask:true}
    body>*{width:${WIDTH}px;height:${HEIGHT}px;border:0;padding:0;--squircle-radius:0;background:#00f}:focus{outline:3px solid red;outline-offset:2px}`,
  );
});
afterAll(() => site.close());

/** For each case, the shares of its parts that show wholly. */
function measure(image) {
  const entries = Object.keys(CASES).map((name, i) => {
    const part = (x, y, width, height) => crop(image, (i % 4) * 200 + x, (i >> 2) * 150 + y, width, height);
    const share = (x, y, width, height, color = BLUE) =>
      countOf(part(x, y, width, height), color) / width / height;
    const shares = {
      all: share(0, 0, WIDTH, HEIGHT),
      middle: share(45, 40, WIDTH - 90, HEIGHT - 80),
      bare: share(45, 40, WIDTH - 90, HEIGHT - 80, WHITE),
      top: share(0, 0, WIDTH, 1),
      bottom: share(0, HEIGHT - 1, WIDTH, 1),
      red: share(0, 0, WIDTH, HEIGHT, RED),
    };
    return [name, { ...shares, share, at: (x, y) => colorAt(part(0, 0, WIDTH, HEIGHT), x, y).slice(0, 3) }];
  });
  return Object.fromEntries(entries);
}

function expectPainted({ all, middle, top, bottom, red }, name) {
  expect({ middle, red }, name).toEqual({ middle: 1, red: 0 });
  expect(Math.max(top, bottom), `${name}, along its box`).toBeLessThan(0.15);
  expect(all, name).toBeGreaterThan(0.4);
}

describe.each(engines)('a mask in %s', (engine) => {
  let page;
  beforeAll(async () => {
    page = await open(engine);
  });
  afterAll(() => page.close());

  async function after(script = '') {
    await page.evaluate(`(async () => { ${script}; await SquircleBrush.settled() })()`);
    await frames(page, 2);
    return measure(decode(await page.screenshot()));
  }
  const expectSeen = (check) => eventually(async () => check(await after()));

  test('gives any element a painted edge round a whole middle, and follows its options', async () => {
    await page.goto(site.put('mask.html', PAGE));
    await expectSeen((seen) => {
      for (const name of ['image', 'video', 'div', 'tag', 'button']) expectPainted(seen[name], name);
      expect([seen.triangle.at(95, 90), seen.triangle.at(30, 30)]).toEqual([BLUE, WHITE]);
      expect(seen.hatched.bare).toBeGreaterThan(0.3);
      expect(seen.hatched.bare).toBeLessThan(0.8);
      expect([seen.unfilled.at(95, 70), seen.manual.all, seen.fallback.all]).toEqual([WHITE, 0, 1]);
      expect([seen.foot.top, seen.foot.at(0, 70), seen.foot.bottom]).toEqual([1, BLUE, 0]);
      expect([seen.half.at(95, 35), seen.half.at(95, 115)]).toEqual([BLUE, WHITE]);
    });
  });

  test('follows any outline', async () => {
    await expectSeen(({ notched, inner, holed, scooped }) => {
      for (const [name, one] of Object.entries({ inner, scooped })) expectPainted(one, name);
      const whole = [
        notched.share(40, 85, 110, 25),
        holed.share(18, 18, 34, 104),
        holed.share(18, 18, 154, 18),
      ];
      expect(whole, 'their middles').toEqual([1, 1, 1]);
      expect([notched.at(95, 30), holed.at(95, 70), scooped.at(15, 15)]).toEqual([WHITE, WHITE, WHITE]);
      const edges = [notched.share(0, 20, 1, 100), inner.share(8, 30, 1, 80), holed.share(70, 54, 50, 1)];
      expect(Math.max(...edges), 'just inside their outlines').toBeLessThan(0.15);
    });
  });

  test('gives `solid` as its fill', async () => {
    expect(await page.evaluate('[tag.fill, unfilled.fill]')).toEqual(['solid', 'none']);
  });

  test('is painted in, keeps a focus ring, follows a resize, and comes off', async () => {
    await after(`await manual.show(); button.focus(); tag.mask = false; unfilled.fill = undefined;
      video.removeAttribute('data-brush'); image.style.width = '100px'; holed.borderShape = undefined; holed.thickness = 200`);
    await expectSeen((seen) => {
      for (const name of ['manual', 'unfilled']) expectPainted(seen[name], name);
      expect(
        [
          [95, 1],
          [1, 70],
          [188, 70],
          [95, 138],
        ].map((point) => seen.button.at(...point)),
      ).toEqual([RED, RED, RED, RED]);
      expect([seen.video.all, seen.image.at(50, 70), seen.image.at(99, 1)]).toEqual([1, BLUE, WHITE]);
      expect(seen.holed.at(95, 70), 'the middle of a very thick one').toEqual(BLUE);
      expect(seen.tag.all, 'the tag, unmasked').toBeGreaterThan(0.85);
      expect(seen.tag.red, 'its ink').toBeGreaterThan(0);
    });
  });

  test('shows the focus ring of a link that fills it', async () => {
    const link = '<a id=link href=# style=display:block;height:100%></a>';
    await page.goto(site.put('mask.html', PAGE.replace('color=red>', `$&${link}`)));
    await expectSeen(({ tag }) => expectPainted(tag, 'tag'));
    await after('link.focus({ focusVisible: true })');
    await expectSeen(({ tag }) => expect([tag.at(95, 1), tag.at(1, 70)]).toEqual([RED, RED]));
    await after('link.blur()');
    await expectSeen(({ tag }) => expectPainted(tag, 'tag'));
  });

  test('starves toward a straight edge in letterpress', async () => {
    await page.goto(site.put('mask.html', PAGE.replace('brush=leaves', 'brush=letterpress')));
    await expectSeen(({ tag }) => {
      expect(tag.middle).toBe(1);
      const inked = tag.share(20, 2, WIDTH - 40, 4);
      expect(inked, 'just inside its edge').toBeGreaterThan(0.05);
      expect(inked, 'just inside its edge').toBeLessThan(0.7);
    });
  });

  test.runIf(hasPoppler && engine !== 'webkit')('prints', async () => {
    await page.goto(site.put('mask.html', PAGE.replace('draw=manual', 'draw=hover')));
    await after();
    const [sheet] = await print(page, { width: 800, height: 600, printBackground: true });
    const seen = measure(sheet);
    for (const name of ['image', 'div', 'tag', 'half', 'manual']) expectPainted(seen[name], name);
  });

  test('shows the content where a policy refuses its images', async () => {
    await page.goto(site.put('strict.html', PAGE, { 'content-security-policy': "default-src 'self'" }));
    // The other engines can show a canvas with no image.
    await expectSeen(({ image }) =>
      engine === 'chromium' ? expect(image.all).toBe(1) : expectPainted(image, 'image'),
    );
  });
});
