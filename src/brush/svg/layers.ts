import { type Drawing, ringsInside } from '../drawing.js';
import type { InkLayer } from '../ink/plan.js';
import { maskCourseOf } from '../mask/course.js';
import { pictureOf } from '../picture.js';
import { finish } from '../steps.js';
import { blocksMarkup } from './blocks.js';
import { SvgFile } from './file.js';
import { pictureMarkup } from './picture.js';
import { inPigment } from './pigment.js';
import { polygonData } from './text.js';

function markupOf(file: SvgFile, drawing: Drawing): string {
  const picture = finish(pictureOf(maskCourseOf(drawing)));
  return picture.blocks ? blocksMarkup(file, picture.blocks) : pictureMarkup(file, picture);
}

/** The layers of a plan as an SVG document, in the coordinates of their frames. */
export function layersToSvg(layers: InkLayer[]): string {
  const file = new SvgFile();
  const parts = layers.map(({ drawing, pigment }) => inPigment(file, pigment, markupOf(file, drawing)));
  const middles = layers
    .filter(({ role }) => role === 'middle')
    .flatMap(({ drawing }) => ringsInside(drawing));
  const middle = middles.length
    ? `<path fill="#000" fill-rule="evenodd" d="${polygonData(middles, 1, 0.5)}"/>`
    : '';
  return file.write(parts.join('') + middle);
}
