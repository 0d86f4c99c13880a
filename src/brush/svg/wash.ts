// A wash as SVG: an even pool, the contours of each deeper level, and one tile of grit.
import { trace } from '../../smoothing/enclose/contour.js';
import { chance } from '../noise.js';
import { depthAt, type Wash } from '../wash.js';
import type { SvgFile } from './file.js';
import { polygonData, shortNumber } from './text.js';

/** The contours of this many levels are too faint to be told apart. */
const LEVELS = 20;
/** In pixels. A larger wash has a coarser grid, of about `MOST_NODES`. */
const GRID = 2.5;
const MOST_NODES = 40_000;
/** The side of the tile of grit, in pixels, and the share of it that is covered. */
const TILE = 48;
const GRIT_SHARE = 0.3;
const MOST_TILES = 1000;

function gritMarkup(
  file: SvgFile,
  [left, top, right, bottom]: number[],
  opacity: number,
  units: number,
): string {
  if (opacity < 0.01 || (right - left) * (bottom - top) > MOST_TILES * TILE ** 2) return '';
  const id = file.define(`grit ${units}`, () => {
    const at = (i: number): number => Math.round(chance(77, i) * TILE * 2);
    const specks = Array.from(
      { length: (GRIT_SHARE * TILE ** 2) / 2 },
      (_, i) => `M${at(2 * i)} ${at(2 * i + 1)}h1`,
    );
    return `<path transform="scale(${units / 2})" stroke-width="3" d="${specks.join('')}"/>`;
  });
  let tiles = '';
  for (let y = Math.floor(top); y < bottom; y += TILE)
    for (let x = Math.floor(left); x < right; x += TILE)
      tiles += `<use href="#${id}" x="${x * units}" y="${y * units}"/>`;
  return `<g stroke-opacity="${shortNumber(opacity)}">${tiles}</g>`;
}

export function washMarkup(file: SvgFile, wash: Wash, units: number): string {
  const [left, top, right, bottom] = wash.bounds;
  const step = Math.max(GRID, Math.sqrt(((right - left) * (bottom - top)) / MOST_NODES));
  const [width, height] = [right - left, bottom - top].map((side) => Math.ceil(side / step) + 3);
  const placeOf = ([column, row]: readonly number[]): [number, number] => [
    left + (column - 1) * step,
    top + (row - 1) * step,
  ];
  // A contour closes only if the edge of the grid is low.
  const levels = Float64Array.from({ length: width * height }, (_, node) => {
    const [column, row] = [node % width, Math.floor(node / width)];
    const isEdge = !column || !row || column === width - 1 || row === height - 1;
    return isEdge ? -1 : depthAt(wash, ...placeOf([column, row]));
  });
  const depths = levels.filter((depth) => depth >= 0).sort();
  const rise = (depths.at(-1)! - depths[0]) / LEVELS;
  const grit = 0.13 * wash.grain;
  const opacityOf = (depth: number): number =>
    Math.min(depth * wash.strength * (1 - grit * GRIT_SHARE), 0.99);

  let pools = '';
  for (let level = 0; level < LEVELS; level++) {
    const depth = depths[0] + level * rise;
    const under = level && opacityOf(depth - rise / 2);
    const opacity = 1 - (1 - opacityOf(depth + rise / 2)) / (1 - under);
    const rings = trace({ levels, width }, depth).map(({ ring }) => ring.map(placeOf));
    pools += `<path fill-opacity="${shortNumber(opacity)}" d="${polygonData(rings, 1, 0.25 * step)}"/>`;
  }
  const rim = wash.rings.map((ring) => ring.map(({ x, y }) => [x, y]));
  const clip = file.idOf(
    `<clipPath><path clip-rule="evenodd" d="${polygonData(rim, units, 0.2)}"/></clipPath>`,
  );
  return (
    `<g clip-path="url(#${clip})"><g transform="scale(${units})">${pools}</g>` +
    `${gritMarkup(file, wash.bounds, Math.min(grit * wash.strength, 1), units)}</g>`
  );
}
