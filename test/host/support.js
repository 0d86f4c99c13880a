import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import Kit from '../../dist/apply.js';
import '../../dist/index.js';
import { largestStep } from '../support/largest-step.js';
import { eventually, screenshot, show, waitForInk } from '../support/stage.js';
import { pixelsIn, STYLE } from './kinds.js';

waitForInk();

/** Of 255. Anti-aliasing varies this much when an edge is painted again. */
const ROUNDING = 8;

export const picture = async () => (await screenshot()).crop(0, 0, 320, 200);

export const expectSame = (image, expected, name = 'the picture') =>
  expect(largestStep(image.data, expected.data), `the largest difference in ${name}, of 255`).most(ROUNDING);

/** Shows one of `KINDS`. Resolves to its elements, and to its picture once that is painted and at rest. */
export async function showKind({ html, config, annotation, color }) {
  const { parent, subject } = await show(`${STYLE}<div id=parent>${html}</div>`);
  if (config) new Kit().apply(subject, config);
  if (annotation) annotate(subject, annotation).show();
  const drawn = await eventually(async () => {
    const image = await picture();
    expect(pixelsIn(image, color), `pixels in ${color} at first`).above(200);
    expectSame(await picture(), image);
    return image;
  });
  return { parent, subject, drawn };
}
