import { cleanSvg } from './clean.js';
import { type Picture, PICTURES } from './samples.js';

/** Each picture as an element that is in no page. The visitor's own is too large for a link, and lasts as long as the page. */
export const pictures = new Map<Picture, SVGSVGElement>();

const shown = new WeakMap<Element, SVGSVGElement>();

/** Gives a sketch its picture, unless it has that already. */
export function showPicture(sketch: Element, name: Picture): void {
  if (!pictures.has(name)) pictures.set(name, cleanSvg(PICTURES[name].join(''))!);
  const picture = pictures.get(name)!;
  if (shown.get(sketch) === picture) return;
  shown.set(sketch, picture);
  const svg = document.importNode(picture, true);
  Object.assign(svg.style, { position: 'static', width: '100%', height: '100%', maxWidth: 'none' });
  sketch.replaceChildren(svg);
}
