// The node that a sketch is measured from. It also holds what the browser is asked about the page round it.
import type { Rgba } from '../../../brush/color/pigment.js';
import { toRgba } from '../../plan/rgba.js';
import { addRuler } from '../../sources/ruler.js';

const SVG = 'http://www.w3.org/2000/svg';
const WHITE = [255, 255, 255, 255];
/** In user units. */
const SAMPLE_WIDTH = 1000;

export function prepareOrigin(origin: HTMLElement): void {
  if (origin.querySelector('rect')) return;
  addRuler(origin);
  origin.style.floodColor = 'canvas';
  const [svg, sample] = ['svg', 'rect'].map((name) => origin.ownerDocument.createElementNS(SVG, name));
  svg.style.display = 'none';
  sample.setAttribute('width', `${SAMPLE_WIDTH}`);
  origin.appendChild(svg).append(sample);
}

/** The colour behind the whole page, which depends on the theme. */
export const canvasColorAt = (origin: HTMLElement): Rgba =>
  toRgba(getComputedStyle(origin).floodColor) ?? WHITE;

/** What a computed length inside an SVG must be multiplied by. WebKit divides them by the zoom. */
export const lengthScaleAt = (origin: HTMLElement): number =>
  SAMPLE_WIDTH / (parseFloat(getComputedStyle(origin.querySelector('rect')!).width) || SAMPLE_WIDTH);
