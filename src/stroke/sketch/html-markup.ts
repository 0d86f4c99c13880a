// The HTML in a `foreignObject`, or beside a sketch's SVG, as SVG text on plain rectangles, since few programs but browsers draw HTML.
import { shortNumber } from '../../brush/svg/text.js';
import { type Matrix, stretchesOf } from '../../geometry/matrix.js';
import { isElement } from '../../page/ancestry.js';
import { toRgba } from '../plan/rgba.js';
import { boxThrough } from './read/spaces.js';
import { styleOf } from './read/styles.js';

/** About how far down its box the baseline of a line of text lies. */
const BASELINE = 0.8;

/** Control characters are no part of XML, even when escaped. */
export const escapeXml = (text: string): string =>
  text.replace(/[^\t\n\r\u0020-\ufffd]/g, '').replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The words of a text node, line by line, each with its box on screen. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const range = node.ownerDocument.createRange();
  const lines: { text: string; box: DOMRect }[] = [];
  let [start, previous] = [0, 0];
  for (const { 0: word, index } of node.data.matchAll(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\S+/gu)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const { top, height } = range.getBoundingClientRect();
    if (!height) continue;
    if (lines.length && Math.abs(top - previous) < height / 2) lines.pop();
    else start = index;
    previous = top;
    range.setStart(node, start);
    lines.push({ text: range.toString(), box: range.getBoundingClientRect() });
  }
  return lines;
}

/** `matrix` is the element's own, and `toSketch` takes the viewport's points to the sketch's. */
export function htmlMarkup(parent: Element, matrix: Matrix, toSketch: Matrix): string {
  const style = styleOf(parent);
  if (style('display') === 'none' || parent.localName === 'svg') return '';
  const size = shortNumber(parseFloat(style('font-size')) * stretchesOf(matrix)[0]);
  const font = ['family', 'weight', 'style'].map(
    (name) => `font-${name}="${escapeXml(style(`font-${name}`))}"`,
  );
  const content = Array.from(parent.childNodes, (node) => {
    if (isElement(node)) return htmlMarkup(node, matrix, toSketch);
    if (node.nodeType !== Node.TEXT_NODE || style('visibility') !== 'visible') return '';
    return linesOf(node as Text)
      .map(({ text, box }) => {
        const [left, top, right, bottom] = boxThrough(toSketch, box);
        const place = `x="${shortNumber((left + right) / 2)}" y="${shortNumber(top + BASELINE * (bottom - top))}"`;
        return `<text ${place} text-anchor="middle" ${font.join(' ')} font-size="${size}" fill="${style('color')}">${escapeXml(text)}</text>`;
      })
      .join('');
  });
  if (!toRgba(style('background-color'))?.[3]) return content.join('');
  const [left, top, right, bottom] = boxThrough(toSketch, parent.getBoundingClientRect());
  return `<path fill="${style('background-color')}" d="M${left} ${top}H${right}V${bottom}H${left}z"/>${content.join('')}`;
}
