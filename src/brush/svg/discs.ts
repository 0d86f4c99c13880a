// Discs as SVG. A speck is a short line with round ends, which takes less text than a polygon does.
import { stanceOf, toneOf, WEIGHTS, type Disc } from '../discs.js';
import { chance } from '../noise.js';
import { polygonOf, toned } from '../polygons.js';
import { weighedRadius } from '../raster/disc.js';
import type { Stamp } from '../types.js';
import type { SvgFile } from './file.js';
import { motifsMarkup } from './motifs.js';
import { coatedPath, shapesMarkup } from './shapes.js';
import { wholeNumbers } from './text.js';

/** In pixels. The outline of a disc with no greater radius cannot be made out. */
const SPECK = 1.5;
/** Specks are drawn in a few widths, each this many times the last. Their lengths make up the difference. */
const WIDTH_STEP = 1.5;

/** Discs of one stamp and weight, and for specks of one width, which are one path. */
interface Batch {
  /** In units, or 0 for polygons. */
  width: number;
  discs: Disc[];
}

export const isSpeck = ({ stretch, square, path }: Stamp, radius: number): boolean =>
  radius <= SPECK && stretch >= 1 && !square && !path;

/** Browsers draw a line that is under a pixel wide too heavily, so a speck of that size is a triangle. */
const isGrit = (disc: Disc): boolean => isSpeck(disc.stamp, disc.radius) && weighedRadius(disc) < 0.45;

/** It has the disc's area. */
function triangleOf(disc: Disc): number[] {
  const { x, y, angle, seed, stamp } = disc;
  const reach = weighedRadius(disc) * Math.sqrt((4 * Math.PI) / 3 ** 1.5);
  return [0, 1, 2].flatMap((corner) => {
    const turn = 2 * Math.PI * (corner / 3 + chance(seed, 0));
    const [along, across] = [reach * stamp.stretch * Math.cos(turn), reach * Math.sin(turn)];
    return [
      x + along * Math.cos(angle) - across * Math.sin(angle),
      y + along * Math.sin(angle) + across * Math.cos(angle),
    ];
  });
}

function widthOf(disc: Disc, units: number): number {
  const width = 2 * weighedRadius(disc) * units;
  // A long speck can be a little narrower or wider than its disc. A round one cannot grow shorter.
  const step = disc.stamp.stretch > 1.4 ? WIDTH_STEP : Math.sqrt(WIDTH_STEP);
  return Math.max(Math.round(step ** Math.round(Math.log(width) / Math.log(step) - 0.2)), 1);
}

/** Each line has the area of its disc. */
function speckData({ width, discs }: Batch, units: number): string {
  let [penX, penY] = [0, 0];
  const lines = discs.map((disc) => {
    const area = Math.PI * disc.stamp.stretch * (weighedRadius(disc) * units) ** 2;
    const length = Math.max(area / width - (Math.PI * width) / 4, 0);
    const [, , angle] = stanceOf(disc);
    const [dx, dy] = [Math.round(length * Math.cos(angle)), Math.round(length * Math.sin(angle))];
    const [x, y] = [Math.round(disc.x * units - dx / 2), Math.round(disc.y * units - dy / 2)];
    const move = [x - penX, y - penY];
    [penX, penY] = [x + dx, y + dy];
    // Not every program draws a line of no length.
    if (!dx && !dy) return `m${wholeNumbers(move)}h.01`;
    return dy ? `m${wholeNumbers([...move, dx, dy])}` : `m${wholeNumbers(move)}h${dx}`;
  });
  return lines.join('');
}

/** The discs must be of one stamp. */
export function discsMarkup(file: SvgFile, discs: Disc[], units: number): string {
  if (discs[0]?.stamp.path) return motifsMarkup(file, [discs[0].stamp], discs, units);
  const batches = new Map<number, Batch>();
  for (const disc of discs) {
    const width = isSpeck(disc.stamp, disc.radius) && !isGrit(disc) ? widthOf(disc, units) : 0;
    const key = width * WEIGHTS.length + disc.weight;
    if (!batches.has(key)) batches.set(key, { width, discs: [] });
    batches.get(key)!.discs.push(disc);
  }
  return Array.from(batches.values(), (batch) => {
    const [first] = batch.discs;
    const polygons = batch.width
      ? []
      : batch.discs.map((disc) => (isGrit(disc) ? triangleOf : polygonOf)(disc));
    const coats = toned(polygons, first.stamp.opacity * WEIGHTS[first.weight], toneOf(first));
    if (!batch.width) return shapesMarkup(file, coats, units);
    return coatedPath(file, `stroke-width="${batch.width}" d="${speckData(batch, units)}"`, 'stroke', coats);
  }).join('');
}
