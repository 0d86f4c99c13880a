import type { InkLayer } from '../../brush/ink/plan.js';
import { NOWHERE } from '../../brush/sketch/region.js';
import { SvgFile } from '../../brush/svg/file.js';
import { sketchToSvg } from '../../brush/svg/sketch.js';
import { IDENTITY } from '../../geometry/matrix.js';
import { viewportToNode } from '../sources/ruler.js';
import { htmlMarkup } from './html-markup.js';
import { KeptWriter } from './kept-markup.js';
import type { Survey } from './read/reader.js';
import { boxThrough, toMatrix } from './read/spaces.js';

/** A sketch's ink and all that stays as it is, as one SVG document. It is empty if nothing is drawn. It reads the layout. */
export function sketchFile(tag: Element, layer?: InkLayer, survey?: Survey): string {
  const toSketch = survey && viewportToNode(survey.origin);
  if (!layer || !toSketch) return new SvgFile().write('');
  const writer = new KeptWriter(toMatrix(toSketch));
  const items = new Map(
    Array.from(survey.kept, ([index, [element, matrix]]) => [index, writer.write(element, matrix)]),
  );
  // A chart's legend and title are often HTML.
  const backdrop = htmlMarkup(tag, IDENTITY, toMatrix(toSketch));
  const range = tag.ownerDocument.createRange();
  range.selectNodeContents(tag);
  const box = backdrop.includes('<text')
    ? boxThrough(toMatrix(toSketch), range.getBoundingClientRect())
    : NOWHERE;
  return sketchToSvg(layer, { items, definitions: writer.definitions, backdrop, box });
}
