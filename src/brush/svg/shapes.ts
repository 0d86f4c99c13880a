// Filled marks: strands, and discs that are large enough to have a shape.
import type { Layer } from '../polygons.js';
import type { SvgFile } from './file.js';
import { polygonData, shortNumber } from './text.js';

/** In units. An opaque edge strays this far from its true place, and a faint one, which hides that, up to `MOST_STRAY`. */
const STRAY = 0.7;
const MOST_STRAY = 3;
/** Path data that is shorter than this is written again, since two references to it would be longer. */
const WORTH_SHARING = 80;

const pointsOf = (polygon: number[]): number[][] =>
  Array.from({ length: polygon.length / 2 }, (_, i) => [polygon[2 * i], polygon[2 * i + 1]]);

const paintOf = (property: string, { color, opacity }: Coat): string =>
  (color ? ` ${property}="${color}"` : '') +
  (opacity < 0.99 ? ` ${property}-opacity="${shortNumber(opacity)}"` : '');

type Coat = Pick<Layer, 'color' | 'opacity'>;

/** One path, filled or stroked with each coat in turn. */
export function coatedPath(
  file: SvgFile,
  attributes: string,
  property: 'fill' | 'stroke',
  coats: Coat[],
): string {
  const shown = coats.filter(({ opacity }) => opacity > 0.004);
  const isShared = shown.length > 1 && attributes.length > WORTH_SHARING;
  const start = isShared ? `<use href="#${file.idOf(`<path ${attributes}/>`)}"` : `<path ${attributes}`;
  return shown.map((coat) => `${start}${paintOf(property, coat)}/>`).join('');
}

/** Layers that share their polygons, as a mark and its tone do, share one path. */
export function shapesMarkup(file: SvgFile, layers: Layer[], units: number): string {
  const byShape = new Map<Layer['polygons'], Coat[]>();
  for (const layer of layers) byShape.set(layer.polygons, [...(byShape.get(layer.polygons) ?? []), layer]);
  return Array.from(byShape, ([polygons, coats]) => {
    const opacity = coats.reduce((sum, coat) => sum + coat.opacity, 0);
    const data = polygonData(polygons.map(pointsOf), units, Math.min(STRAY / opacity, MOST_STRAY) / units);
    return data && coatedPath(file, `d="${data}"`, 'fill', coats);
  }).join('');
}
