// What every browser test needs: markup on an empty white page, and the pixels that it draws.
import { executeServerCommand } from '@web/test-runner-commands';
import { config, expect } from 'chai';
import { settled } from '../../dist/page/settled.js';

// By default a message shortens any value of over 40 characters to `Array(3)` or the like.
config.truncateThreshold = 400;

export const frame = () => new Promise(requestAnimationFrame);
export const wait = (ms) => new Promise((done) => setTimeout(done, ms));
export const hasWorklets = 'paintWorklet' in CSS;
export const hasNative = CSS.supports('corner-shape', 'squircle');

export async function frames(count = 3) {
  while (count--) await frame();
}

/** Runs `check` once a frame until it stops throwing, and gives its result. After ten seconds, its last error stands. */
export async function eventually(check) {
  const end = performance.now() + 10_000;
  while (performance.now() < end) {
    try {
      return await check();
    } catch {
      await frame();
    }
  }
  return check();
}

/** How many frames anything else asks for, while `count` are drawn. */
async function framesAsked(count = 15) {
  let asked = 0;
  const { requestAnimationFrame: ask } = window;
  window.requestAnimationFrame = (callback) => (asked++, ask(callback));
  while (count--) await new Promise(ask);
  window.requestAnimationFrame = ask;
  return asked;
}

/** Soon after all is drawn, no script may ask for a frame. */
export async function expectRest() {
  await settled();
  await frames(8);
  expect(await framesAsked(), 'frames asked').equal(0);
}

const stage = document.body.appendChild(document.createElement('div'));
document.body.style.cssText = 'margin:0;background:#fff';
stage.style.display = 'flow-root';
afterEach(() => stage.replaceChildren());

let waitsForInk = false;

/** For a file whose strokes come from scripts, and so cannot be told from the markup. */
export function waitForInk() {
  waitsForInk = true;
}

/** Waits for `count` frames, as a box must need no more. Where there are strokes, it waits for the ink that is in sight. */
export async function painted(count = 3) {
  const hasInk = waitsForInk || stage.innerHTML.includes('brush');
  await frames(hasInk ? count - 1 : count);
  if (hasInk) await settled({ visible: true });
}

/** Shows `html` until the test ends. Resolves, once it is drawn, to its elements by id. */
export async function show(html) {
  stage.innerHTML = html;
  await painted();
  for (const element of stage.querySelectorAll('[tier=houdini]:not(a *,brush-border,[data-brush],[brush])')) {
    if (hasWorklets) await eventually(() => expect(element.activeTier, 'the tier').not.equal('clippath'));
  }
  return Object.fromEntries([...stage.querySelectorAll('[id]')].map((element) => [element.id, element]));
}

/** A screenshot of the viewport, at one pixel per CSS pixel. */
export async function screenshot() {
  await painted(2);
  const bytes = Uint8Array.from(atob(await executeServerCommand('screenshot')), (char) => char.charCodeAt(0));
  const bitmap = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(bitmap, 0, 0);
  return {
    /** The `ImageData` of a rectangle. */
    crop: (x, y, width, height) => context.getImageData(x, y, width, height),
    /** `[red, green, blue]` at a point. */
    at: (x, y) => [...context.getImageData(Math.floor(x), Math.floor(y), 1, 1).data.slice(0, 3)],
  };
}

/** Runs `action` and resolves to the console warnings that it caused. */
export async function warningsFrom(action) {
  const { warn } = console;
  const messages = [];
  console.warn = (message) => messages.push(message);
  try {
    await action();
    await frames();
  } finally {
    console.warn = warn;
  }
  return messages;
}
