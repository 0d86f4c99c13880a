import { type Disc, layDiscs, reachOf, stepOf } from '../discs.js';
import type { Picture } from '../drawing.js';
import type { Pass } from '../hand.js';
import { stampsLaidWith } from '../motif.js';
import { coarsenerFor, strandLayers } from '../polygons.js';
import type { Style } from '../types.js';
import { discsMarkup } from './discs.js';
import type { SvgFile } from './file.js';
import { GrainStrips, isGrain } from './grain.js';
import { motifsMarkup } from './motifs.js';
import { shapesMarkup } from './shapes.js';
import { shortNumber } from './text.js';
import { washMarkup } from './wash.js';

/** A stamp that would have more single discs than about this is thinned out. */
const MOST_DISCS = 100_000;

/** Coordinates are whole numbers, of which this many make a pixel. A fine line may be enlarged, and so gets more. */
const unitsFor = ({ thickness }: Style): number => (thickness < 1 ? 100 : thickness < 2.5 ? 20 : 10);

function strandsMarkup(file: SvgFile, pass: Pass, style: Style, units: number): string {
  const layers = strandLayers(pass, style).filter(({ opacity }) => opacity > 0);
  for (const polygon of layers.flatMap(({ polygons }) => polygons))
    for (let i = 0; i < polygon.length; i += 2) file.include(polygon[i], polygon[i + 1]);
  return shapesMarkup(file, layers, units);
}

function singleDiscsMarkup(file: SvgFile, { passes, style }: Picture, units: number): string {
  const length = passes.reduce((sum, { touches }) => sum + touches.at(-1)!.along, 0);
  const { stamps } = style.brush;
  const byStamp = stamps.map((stamp, index) => {
    if (isGrain(stamp)) return '';
    const growth = Math.max(style.thickness / style.brush.thickness, 1);
    const expected = stamp.ends
      ? 0
      : (length / stepOf(stamp, style)) * stamp.density * style.density * growth;
    const share = Math.min(MOST_DISCS / expected, 1);
    const discs: Disc[] = [];
    for (const pass of passes)
      layDiscs({ ...pass, strength: pass.strength * share }, style, index, (disc) => discs.push(disc));
    for (const disc of discs) file.include(disc.x, disc.y, reachOf(disc.stamp, disc.radius));
    if (!stamp.path) return discsMarkup(file, discs, units);
    const own = discs.filter((disc) => disc.stamp === stamp);
    return motifsMarkup(file, stampsLaidWith(stamps, index), own, units);
  });
  return byStamp.join('');
}

/** A picture's marks, in the order that the screen lays them. They take the colour that they inherit. */
export function pictureMarkup(file: SvgFile, picture: Picture): string {
  const { passes, style, wash } = picture;
  if (!passes.length) return '';
  const units = unitsFor(style);
  const grain = new GrainStrips(file, style, units);
  const coarse = coarsenerFor(passes, style);
  const marks =
    passes.map((pass) => strandsMarkup(file, coarse(pass), style, units) + grain.along(pass)).join('') +
    singleDiscsMarkup(file, picture, units) +
    (wash ? washMarkup(file, wash, units) : '');
  return marks && `<g transform="scale(${shortNumber(1 / units)})">${marks}</g>`;
}
