// Cards on a grid, and measures of the pigment on them.
import '../../dist/index.js';
import { largestStep as largestStepOfLists } from '../support/largest-step.js';
import { painted, screenshot, waitForInk } from '../support/stage.js';

waitForInk();

export const BRUSHES = ['pencil', 'pen', 'ink', 'marker', 'charcoal', 'spray', 'bristle', 'watercolor'];
export const MORE_BRUSHES = ['crayon', 'chalk', 'oil-pastel', 'nib', 'sumi', 'highlighter', 'neon', 'stitch'];

export const card = (attributes, style = '', content = '') =>
  `<brush-border ${attributes} style="position:absolute;left:40px;top:40px;width:300px;height:160px;${style}">${content}</brush-border>`;

/** Up to sixteen cards of 140 by 90, each in the middle of a 200 by 150 cell. */
export const grid = (list) =>
  list
    .map((attributes, i) =>
      card(attributes, `left:${30 + (i % 4) * 200}px;top:${30 + (i >> 2) * 150}px;width:140px;height:90px`),
    )
    .join('');

export async function cells(count) {
  const shot = await screenshot();
  return Array.from({ length: count }, (_, i) => shot.crop((i % 4) * 200, (i >> 2) * 150, 200, 150));
}

/** How far each pixel is from white, from 0 to 1. */
export const pigment = ({ data }) =>
  Float32Array.from(
    { length: data.length / 4 },
    (_, i) => 1 - Math.min(data[4 * i], data[4 * i + 1], data[4 * i + 2]) / 255,
  );

/** The pigment in an image, in pixels of solid colour. */
export const amount = (image) => pigment(image).reduce((sum, value) => sum + value, 0);

/** The pigment that differs between two images, as a share of all that they hold. */
export function difference(a, b) {
  const other = pigment(b);
  return pigment(a).reduce((sum, value, i) => sum + Math.abs(value - other[i]), 0) / (amount(a) + amount(b));
}

/** Of 255. A browser's anti-aliasing of one edge varies this much with the shape's other edges in the same row. */
export const ROUNDING = 8;

/** The largest difference between two images in any channel of any pixel, of 255. */
export const largestStep = (a, b) => largestStepOfLists(a.data, b.data);

/** The pigment within `reach` of a point. */
export const near = (shot, x, y, reach = 6) => amount(shot.crop(x - reach, y - reach, 2 * reach, 2 * reach));

/** Which of red, green and blue the marks have most of. */
export function hue({ data }) {
  const sums = [0, 0, 0];
  data.forEach((value, i) => i % 4 < 3 && (sums[i % 4] += value));
  return ['red', 'green', 'blue'][sums.indexOf(Math.max(...sums))];
}

export const canvasesOf = (element) => [...element.shadowRoot.querySelectorAll('canvas')];

export const pixelsOf = (canvases) => canvases.reduce((sum, { width, height }) => sum + width * height, 0);

/** Resolves to how many pixels were put on an element's canvases, those that are new included, during `action`. */
export async function pixelsPutDuring(element, action) {
  const before = canvasesOf(element);
  let count = 0;
  const spied = before.map((canvas) => {
    const context = canvas.getContext('2d') ?? canvas.getContext('bitmaprenderer');
    const method = context.putImageData ? 'putImageData' : 'transferFromImageBitmap';
    const put = context[method].bind(context);
    context[method] = (image, ...place) => {
      count += image ? image.width * image.height : 0;
      put(image, ...place);
    };
    return [context, method];
  });
  await action();
  await painted();
  for (const [context, method] of spied) delete context[method];
  return count + pixelsOf(canvasesOf(element).filter((canvas) => !before.includes(canvas)));
}
