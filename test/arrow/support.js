// Red arrows between grey boxes, and where their ink lies on screen.
import { expect } from 'chai';
import { settled } from '../../dist/index.js';
import { eventually, screenshot } from '../support/stage.js';

/** A level line whose ink runs exactly from one port to the other. */
export const EXACT = 'brush=monoline wobble=0 color=#f00 route=straight';

export const arrow = (attributes = '', label = '') =>
  `<brush-arrow ${attributes} id=arrow from=a to=b ${EXACT}>${label}</brush-arrow>`;

export const node = (id, left, top, style = '') =>
  `<div id=${id} style="position:absolute;left:${left}px;top:${top}px;width:100px;height:60px;background:#ddd;${style}"></div>`;

/** The ink between them runs from 156 to 344, at a height of 130. */
export const PAIR = node('a', 50, 100) + node('b', 350, 100);

/** In a row, they are 200px apart. */
export const item = (id, style = '') =>
  `<div id=${id} style="flex:none;width:100px;height:60px;background:#ddd;${style}"></div>`;
export const row = (content = '', style = '') =>
  `<div id=row style="display:flex;gap:200px;padding:0 50px;${style}">${item('a')}${item('b')}${content}</div>`;

/** The pixels of a screenshot that `isWanted`, as `[x, y]` of their centres. */
export function pixelsOf(shot, isWanted = (red, green, blue) => red > 200 && green < 128 && blue < 128) {
  const { data, width } = shot.crop(0, 0, innerWidth, innerHeight);
  const found = [];
  for (let i = 0; i < data.length; i += 4) {
    if (isWanted(data[i], data[i + 1], data[i + 2]))
      found.push([((i / 4) % width) + 0.5, Math.floor(i / 4 / width) + 0.5]);
  }
  return found;
}

export function boxRound(pixels) {
  if (!pixels.length) return 'no ink';
  const [xs, ys] = [0, 1].map((axis) => pixels.map((pixel) => pixel[axis]).sort((a, b) => a - b));
  const [left, right, top, bottom] = [xs[0] - 0.5, xs.at(-1) + 0.5, ys[0] - 0.5, ys.at(-1) + 0.5];
  return { left, right, top, bottom, level: (top + bottom) / 2 };
}

/** The red pixels on screen. It waits only as a user would, so that it hides no change that was missed. */
export const ink = async () => pixelsOf(await screenshot());

/** Waits for the box round the red ink to have these measures, each to within `slack` pixels, or to be 'no ink'. */
export async function expectInk(wanted, slack = 1.5) {
  const measures = async () => {
    const box = boxRound(await ink());
    if (typeof box === 'string' || typeof wanted === 'string') return box;
    const nearest = ([name, value]) => [name, Math.abs(box[name] - value) <= slack ? value : box[name]];
    return Object.fromEntries(Object.entries(wanted).map(nearest));
  };
  await eventually(async () => expect(await measures()).eql(wanted));
}

export async function settledInk() {
  await settled();
  return ink();
}
