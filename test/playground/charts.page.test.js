// The two uses of squircle-brush/kernels, by their pixels.
import { expect, test } from 'vitest';
import { readLink } from '../../demo/state/link.ts';
import { button, control, expectChanges, expectSame, link, playground, settled } from './support.js';

const session = playground();

/** Runs in the page: how many of the canvas's pixels in a rectangle, given in shares of it, are the accent's orange. */
function orangeIn(canvas, [x, y, width, height]) {
  const area = [x * canvas.width, y * canvas.height, width * canvas.width, height * canvas.height];
  // From a copy, since Chromium warns of a canvas that is read again and again.
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(...area);
  return data.filter((red, i) => i % 4 === 0 && red - data[i + 2] > 120 && data[i + 3] > 60).length;
}

test('a loop goes round points that are added, and follows the controls and the link', async () => {
  const { page, url } = session;
  await page.goto(url + link({ 'loop.bandwidth': 10, 'loop.share': 1 }, '#charts'));
  const canvas = page.locator('demo-loops canvas');
  const { width, height } = await canvas.boundingBox();
  const corner = [0.85, 0, 0.15, 0.25];
  expect(await canvas.evaluate(orangeIn, corner)).toBe(0);
  await canvas.click({ position: { x: 0.92 * width, y: 0.13 * height } });
  await expect.poll(() => canvas.evaluate(orangeIn, corner)).toBeGreaterThan(500);

  expect(await control(page, 'bandwidth').inputValue()).toBe('10');
  await expectChanges(
    canvas,
    [
      () => control(page, 'bandwidth').fill('40'),
      () => control(page, 'share').fill('0.5'),
      () => button(page, 'New points').click(),
    ],
    0,
  );
  await expect
    .poll(() => readLink(new URL(page.url()).search))
    .toMatchObject({ loopBandwidth: 40, loopShare: 0.5 });
});

test('the band is wide where the pointer shook', async () => {
  const { page, url } = session;
  await page.goto(url + link({}, '#charts'));
  const canvas = page.locator('demo-band canvas');
  await canvas.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await canvas.boundingBox();
  for (let i = 0; i <= 60; i++) {
    await page.mouse.move(x + (0.1 + (0.8 * i) / 60) * width, y + height / 2 + (i > 30 ? 8 * (-1) ** i : 0));
    if (!i) await page.mouse.down();
  }
  await page.mouse.up();
  const inkFrom = (left) => canvas.evaluate(orangeIn, [left, 0, 0.15, 1]);
  await expect.poll(() => inkFrom(0.15)).toBeGreaterThan(50);
  expect(await inkFrom(0.65)).toBeGreaterThan(3 * (await inkFrom(0.15)));
  await expectChanges(
    canvas,
    [() => button(page, 'New trace').click(), () => control(page, 'length scale').fill('4')],
    0,
  );
});

test('a click leaves the band as it is, and a swipe on it scrolls the page', async () => {
  const { page, url } = session;
  await page.setViewportSize({ width: 360, height: 500 });
  await page.goto(url + link({}, '#charts'));
  const canvas = page.locator('demo-band canvas');
  const shown = await settled(canvas, 0);
  await canvas.click();
  const { x, y } = await canvas.boundingBox();
  const scrolled = await page.evaluate('scrollY');
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  for (let i = 0; i < 10; i++)
    await touch(i ? 'touchMove' : 'touchStart', { x: x + 100, y: y + 20 + 12 * i });
  await touch('touchEnd');
  await expect.poll(() => page.evaluate('scrollY')).toBeLessThan(scrolled - 40);
  await expectSame(canvas, shown, 0);
});
