// Colours marks in SVG.
import { colorAt } from '../color/graded.js';
import type { Gradient, Pigment, Rgba } from '../color/pigment.js';
import type { Rect } from '../raster/disc.js';
import type { SvgFile } from './file.js';
import { colored, faded, hexOf, matrixText, shortNumber } from './text.js';

/** A CSS gradient is written with this many stops, or if it is conic, as this many wedges. */
const STEPS = 96;

export const stopsMarkup = (stops: (readonly [number, Rgba])[]): string =>
  stops
    .map(([offset, color]) => {
      const opacity = color[3] < 255 ? ` stop-opacity="${shortNumber(color[3] / 255)}"` : '';
      return `<stop offset="${shortNumber(offset)}" stop-color="${hexOf(color)}"${opacity}/>`;
    })
    .join('');

const boxOf = ([left, top, right, bottom]: Rect): string =>
  `x="${left}" y="${top}" width="${right - left}" height="${bottom - top}"`;

/** A rectangle over `area`, filled with a gradient element. */
export const gradedRect = (file: SvgFile, gradient: string, area: Rect): string =>
  `<rect ${boxOf(area)} fill="url(#${file.idOf(gradient)})"/>`;

/**
 * Marks in the colours of `ground`, which covers `area`. A gradient cannot be their paint, since each strip of grain
 * would turn it. So they mask it, and are then drawn again with no colour, which leaves their lighter and darker tones.
 */
export function through(file: SvgFile, marks: string, ground: string, area: Rect): string {
  const use = `<use href="#${file.idOf(`<g>${marks}</g>`)}"/>`;
  const mask = `<mask maskUnits="userSpaceOnUse" ${boxOf(area)} mask-type="alpha">${colored('#fff', use)}</mask>`;
  return `<g mask="url(#${file.idOf(mask)})">${ground}</g>${colored('none', use)}`;
}

/** SVG has no conic gradient. Each wedge runs on under the next, so that no seam shows. */
function wedges(gradient: Gradient, [left, top, right, bottom]: Rect): string {
  const { x, y } = gradient;
  const radius = 1.1 * Math.hypot(Math.max(x - left, right - x), Math.max(y - top, bottom - y));
  const rim = (step: number): [number, number] => {
    const angle = 2 * Math.PI * (gradient.turn + step / STEPS);
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  };
  return Array.from({ length: STEPS }, (_, i) => {
    const color = colorAt(gradient, ...rim(i + 0.5));
    const overlap = color[3] < 255 || i === STEPS - 1 ? 0 : 0.5;
    const corners = [x, y, ...rim(i), ...rim(i + 1 + overlap)].map((at) => shortNumber(at, 1));
    return `<path fill="${hexOf(color)}" fill-opacity="${shortNumber(color[3] / 255)}" d="M${corners.join(' ')}z"/>`;
  }).join('');
}

function groundOf(file: SvgFile, gradient: Gradient, area: Rect): string {
  const { kind, x, y, scaleX, scaleY, from, to, repeats, colors } = gradient;
  if (kind === 'conic') return wedges(gradient, area);
  const common = `gradientUnits="userSpaceOnUse" spreadMethod="${repeats ? 'repeat' : 'pad'}"`;
  const colorOf = (share: number): Rgba =>
    colors[Math.round((repeats ? share - Math.floor(share) : Math.max(share, 0)) * (colors.length - 1))];
  const stopsFrom = (start: number): string =>
    stopsMarkup(
      Array.from({ length: STEPS }, (_, i) => {
        const offset = (i + 0.5) / STEPS;
        return [offset, colorOf(start + offset * (repeats ? 1 : 1 - start))];
      }),
    );
  if (kind === 'radial') {
    const radius = repeats ? to - from : to;
    const transform = matrixText([radius / scaleX, 0, 0, radius / scaleY, x, y]);
    const circle = `cx="0" cy="0" r="1" gradientTransform="${transform}"`;
    return gradedRect(
      file,
      `<radialGradient ${common} ${circle}>${stopsFrom(-from / (to - from))}</radialGradient>`,
      area,
    );
  }
  const [dx, dy] = [scaleX, scaleY].map((scale) => scale / (scaleX ** 2 + scaleY ** 2));
  const [x1, y1, x2, y2] = [from, to]
    .flatMap((at) => [x + dx * at, y + dy * at])
    .map((at) => shortNumber(at));
  const line = `x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"`;
  return gradedRect(file, `<linearGradient ${common} ${line}>${stopsFrom(0)}</linearGradient>`, area);
}

export const inColor = (color: Rgba, marks: string): string =>
  faded(color[3] / 255, colored(hexOf(color), marks));

/** The marks must be in the file's bounds. A backing is left out: it hides a background, and a file has none. */
export function inPigment(file: SvgFile, { color, gradient, opacity }: Pigment, marks: string): string {
  if (!gradient || !marks) return inColor([...color.slice(0, 3), color[3] * opacity], marks);
  return faded(opacity, through(file, marks, groundOf(file, gradient, file.bounds), file.bounds));
}
