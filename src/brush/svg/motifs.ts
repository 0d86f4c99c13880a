// A stamp's shape is said once for each of its tones, and each disc refers to that.
import { type Disc, stanceOf, toneOf } from '../discs.js';
import { motifOf } from '../motif.js';
import { toned } from '../polygons.js';
import type { Stamp } from '../types.js';
import type { SvgFile } from './file.js';
import { shapesMarkup } from './shapes.js';
import { shortNumber } from './text.js';

/** To a shape's radius. */
const UNITS = 200;

function motifMarkup(file: SvgFile, stamp: Stamp, weight: number): string {
  return shapesMarkup(file, toned(motifOf(stamp)!.rings, stamp.opacity, toneOf({ stamp, weight })), UNITS);
}

/** The discs are those of the first of `stamps`, which are laid as one. */
export function motifsMarkup(file: SvgFile, stamps: Stamp[], discs: Disc[], units: number): string {
  const idFor = (weight: number): string =>
    file.idOf(`<g>${stamps.map((stamp) => motifMarkup(file, stamp, weight)).join('')}</g>`);
  const ids: string[] = [];
  const uses = discs.map((disc) => {
    const [long, short, angle] = stanceOf(disc);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const scale = (disc.radius * units) / UNITS;
    const turn = [long * cos, long * sin, -short * sin, short * cos].map((value) =>
      shortNumber(value * scale, scale < 0.2 ? 3 : 2),
    );
    const matrix = [...turn, Math.round(disc.x * units), Math.round(disc.y * units)].join(' ');
    return `<use href="#${(ids[disc.weight] ??= idFor(disc.weight))}" transform="matrix(${matrix})"/>`;
  });
  return uses.join('');
}
