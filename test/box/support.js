import { expect } from 'chai';
import '../../dist/index.js'; // With this entry no paint waits for code.
import { hasNative, hasWorklets, screenshot } from '../support/stage.js';

/** The tiers that draw the true curve in this browser. */
export const tiers = [...(hasNative ? ['native'] : []), ...(hasWorklets ? ['houdini'] : []), 'clippath'];

const COLORS = {
  white: [255, 255, 255],
  black: [0, 0, 0],
  red: [255, 0, 0],
  lime: [0, 255, 0],
  blue: [0, 0, 255],
};

/** The name of a pixel's colour, or its numbers if it is none of the plain ones. */
export const nameOf = (pixel) =>
  Object.keys(COLORS).find((name) => COLORS[name].every((value, i) => Math.abs(value - pixel[i]) < 40)) ??
  String(pixel);

/** Checks the screen against `{ 'x y': 'colour' }`. */
export async function expectPixels(expected) {
  const { at } = await screenshot();
  const seen = Object.keys(expected).map((place) => [place, nameOf(at(...place.split(' ').map(Number)))]);
  expect(Object.fromEntries(seen)).to.deep.equal(expected);
}

/** A rule that puts `#box` at (50, 50), 200 by 120 and red. */
export const PLACED =
  '#box{position:absolute;left:50px;top:50px;width:200px;height:120px;box-sizing:border-box;background:red}';
