// A stain as square blocks along its edge, so that its cost follows the perimeter.
import type { Block, Blocks } from '../raster/blocks.js';
import { depthIn, depthInLine } from './distance.js';
import { CREEP } from './paint.js';
import { shadeStain } from './shade-stain.js';
import type { Dab, Stain } from './types.js';

/** In device pixels. */
const SIDE = 64;
/** Of a block, from its middle. */
const CORNERS = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];

/** There is none where all is bare, or in the middle. */
function blockAt(stain: Stain, column: number, row: number, resolution: number): Block | undefined {
  const { edges, middle, depth } = stain;
  const side = SIDE / resolution;
  const reach = side / Math.SQRT2;
  const [x, y] = [(column + 0.5) * side, (row + 0.5) * side];
  if (depthIn(edges, x, y) < -reach || depthIn(middle, x, y) > reach) return;
  const isNear = (dab: Dab): boolean => depthInLine(dab, x, y) > -reach - CREEP * depth;
  const glazes = stain.glazes.map((glaze) => ({
    ...glaze,
    dabs: glaze.dabs.filter(isNear),
    drops: glaze.drops.filter(isNear),
  }));
  const facts = [
    [stain.seed & 1023, stain.wobble, depth, x, y],
    CORNERS.map(([right, down]) => depthIn(edges, x + right * side, y + down * side)),
    glazes.map(({ sin, dabs, drops }) => [sin, dabs, drops]),
  ].flat(5);
  return {
    area: [column, row, column + 1, row + 1].map((at) => at * SIDE),
    look: facts.reduce((sum, fact, i) => sum + fact * Math.sqrt(i + 2), 0),
    shade: (plane, clip) => shadeStain(plane, clip, { ...stain, glazes }, resolution),
  };
}

export const blocksOf = (stain: Stain): Blocks => ({
  area: stain.length * stain.depth,
  *at(resolution) {
    const [left, top, right, bottom] = stain.bounds.map((at) => (at * resolution) / SIDE);
    for (let row = Math.floor(top); row < bottom; row++) {
      for (let column = Math.floor(left); column < right; column++) {
        const block = blockAt(stain, column, row, resolution);
        if (block) yield block;
      }
    }
  },
});
