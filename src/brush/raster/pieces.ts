// A picture as small pieces, each with its bounds and a hash, so that a change redraws only the pixels that it touches.
import { isSparse, layDiscs, reachOf, type Disc } from '../discs.js';
import type { Picture } from '../drawing.js';
import type { Pass, Touch } from '../hand.js';
import type { Steps } from '../steps.js';
import { halfOf } from '../style.js';
import type { Style } from '../types.js';
import { crossingsAt, type Wash } from '../wash.js';
import type { Block, Blocks } from './blocks.js';
import type { Rect } from './disc.js';
import { type Grain, grainOf } from './grain.js';

/** In device pixels. It is the run of a `pass` from touch `first` to touch `last`, or a `disc`, or a square of a `wash`, or a `block`. */
export interface Piece {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** A sum of what it looks like, bounds apart. It is the same for a piece that has moved by whole pixels. */
  look: number;
  pass?: Pass;
  first?: number;
  last?: number;
  /** The same movement may cover its pixels again. */
  isTight?: boolean;
  disc?: Disc;
  wash?: Wash;
  block?: Block;
}

/** A run ends where its noise address passes a multiple of two to this power, in pixels. */
const RUN_BITS = 5;
/** It also ends at a turn with a smaller cosine, since the bounds of a curve are mostly empty. */
const STRAIGHT = 0.9;

/** How many times the stroke's half width its ribbons reach to either side. */
export const ribbonExtent = ({ brush }: Style): number =>
  brush.ribbons.reduce((most, { soft }) => Math.max(most, 1 + soft), 0);

/** How many stretches to either side of a sharp corner can overlap inside it. */
export const cornerSpan = (style: Style): number =>
  Math.min(Math.ceil(1.5 * halfOf(style) * Math.max(ribbonExtent(style), 1.5)) + 6, 500);

/** Marks the stretches near a turn that is tighter than the stroke is wide, and those where a pass that merges meets itself. */
function tightStretches({ touches, merges, lap }: Pass, extent: number, span: number): Uint8Array {
  const tight = new Uint8Array(touches.length);
  const length = touches[touches.length - 1].along;
  const overlap = merges ? Math.max(length - lap, 0) + span * 2 : -1;
  for (let i = 1; i < touches.length; i++) {
    const from = touches[i - 1];
    const { normalX, normalY, half, along } = touches[i];
    const isCap = !along || from.along === length;
    const turn = Math.abs(from.normalX * normalY - from.normalY * normalX);
    // How far the stroke reaches past the middle of its turn. The less that is, the sooner its two legs part.
    const past = half * extent - (along - from.along) / turn;
    const near = along > from.along ? Math.min(Math.ceil(past) + 2, span) : span;
    if (!isCap && past > 0) tight.fill(1, Math.max(i - near, 0), i + near);
    if (Math.min(along, length - along) < overlap) tight[i] = 1;
  }
  return tight;
}

/** Unrelated factors, so that no likely change to one field is undone by another's. */
const lookOf = (touch: Touch): number =>
  touch.half * 7.13 +
  touch.pressure * 11.7 +
  touch.end * 0.371 +
  touch.u * 0.0173 +
  touch.blend * 5.39 +
  touch.normalX * 3.07 +
  touch.normalY * 2.23;

/** `look` is all of it but for the bounds. */
function pieceOf(
  left: number,
  top: number,
  right: number,
  bottom: number,
  look: number,
  content: Partial<Piece>,
): Piece {
  const x = Math.floor(left) | 0;
  const y = Math.floor(top) | 0;
  return {
    left: x,
    top: y,
    right: Math.ceil(right) | 0,
    bottom: Math.ceil(bottom) | 0,
    look: look + (left - x) * 1.91 + (top - y) * 1.37 + (right - left) * 0.77 + (bottom - top) * 0.59,
    ...content,
  };
}

/** The run of stretches that starts at touch `first`. It ends where it would still end if the box grew. */
function runFrom(pass: Pass, first: number, tight: Uint8Array, extent: number, resolution: number): Piece {
  const { touches } = pass;
  const start = touches[first];
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  let look = (pass.seed & 1023) + tight[first + 1];
  let last = first;
  for (; ; last++) {
    const touch = touches[last];
    const { x, y, normalX, normalY } = touch;
    // Half a pixel is for smoothing, and half for the bulge between two touches.
    const reach = touch.half * extent + 1;
    const wide = Math.abs(normalX) * reach;
    const tall = Math.abs(normalY) * reach;
    left = Math.min(left, x * resolution - wide);
    top = Math.min(top, y * resolution - tall);
    right = Math.max(right, x * resolution + wide);
    bottom = Math.max(bottom, y * resolution + tall);
    look += (1 + (last - first) / 7) * (lookOf(touch) + (x - start.x) * 3.31 + (y - start.y) * 4.57);
    if (last === first) continue;
    if (
      last === touches.length - 1 ||
      tight[last + 1] !== tight[last] ||
      touch.u >> RUN_BITS !== start.u >> RUN_BITS ||
      (touch.along > start.along && normalX * start.normalX + normalY * start.normalY < STRAIGHT)
    )
      break;
  }
  // A square end is cut only near it, so the rest is the same as in a pass that is still under way.
  const { along, half } = touches[last];
  if (!isNaN(pass.slants[1]) && touches.at(-1)!.along - along < 4 * half + 2 / resolution) look += 2;
  return pieceOf(left, top, right, bottom, look, { pass, first, last, isTight: tight[last] > 0 });
}

/** The pieces of one pass: its runs, then the discs of each stamp. */
function piecesOfPass(pass: Pass, style: Style, resolution: number, grain: Grain): Piece[][] {
  const extent = Math.max(ribbonExtent(style), grain.extent);
  const runs: Piece[] = [];
  if (extent) {
    const tight = tightStretches(pass, Math.max(ribbonExtent(style), grain.body), cornerSpan(style));
    for (let i = 0; i < tight.length - 1; i = runs.at(-1)!.last!)
      runs.push(runFrom(pass, i, tight, extent * resolution, resolution));
  }
  const discs = style.brush.stamps.map((stamp, index) => {
    const pieces: Piece[] = [];
    if (!isSparse(stamp)) return pieces;
    layDiscs(pass, style, index, (disc) => {
      const [x, y] = [disc.x * resolution, disc.y * resolution];
      const reach = reachOf(disc.stamp, disc.radius) * resolution + 1;
      pieces.push(pieceOf(x - reach, y - reach, x + reach, y + reach, disc.angle + disc.weight, { disc }));
    });
    return pieces;
  });
  return [runs, ...discs];
}

/** In CSS pixels: the side of a wash's pieces, and how far outside one a point of the rim can still bear on it. */
const WASH_BLOCK = 64;
const RIM_REACH = 16;

/** A wash as square blocks. Those that its rim does not cross stay as they are while the rim moves. */
function* piecesOfWash(wash: Wash, resolution: number): Steps<Piece[]> {
  const side = Math.max(Math.round(WASH_BLOCK * resolution), 16);
  const [left, top, right, bottom] = wash.bounds.map((at) => (at * resolution) / side);
  const isInBlock = (at: number, block: number): boolean =>
    at > (block * side) / resolution - RIM_REACH && at < ((block + 1) * side) / resolution + RIM_REACH;
  const pieces: Piece[] = [];
  for (let row = Math.floor(top); row < bottom; row++) {
    const rings = wash.rings.map((ring) => ring.filter(({ y }) => isInBlock(y, row)));
    const crossings = crossingsAt(rings, ((row + 0.5) * side) / resolution);
    for (let column = Math.floor(left); column < right; column++) {
      const rim = rings.flat().filter(({ x }) => isInBlock(x, column));
      const isInside = crossings.filter((x) => x * resolution < (column + 0.5) * side).length % 2;
      if (!rim.length && !isInside) continue;
      const own = wash.strength * 99 + (wash.seed & 1023) + isInside;
      const look = rim.reduce((sum, { x, y }) => sum + x * 3.31 + y * 4.57, own);
      const [x, y] = [column * side, row * side];
      pieces.push(pieceOf(x, y, x + side, y + side, look, { wash: { ...wash, rings } }));
    }
    yield;
  }
  return pieces;
}

function* piecesOfBlocks(blocks: Blocks, resolution: number): Steps<Piece[]> {
  const pieces: Piece[] = [];
  for (const block of blocks.at(resolution)) {
    const [left, top, right, bottom] = block.area;
    pieces.push(pieceOf(left, top, right, bottom, block.look, { block }));
    yield;
  }
  return pieces;
}

/** The pieces of a picture, in the order that they are laid. `known` keeps those of each pass, for the next picture that has it. */
export function* piecesOf(
  { passes, style, wash, blocks }: Picture,
  resolution: number,
  known = new WeakMap<Pass, Piece[][]>(),
): Steps<Piece[]> {
  if (blocks) return yield* piecesOfBlocks(blocks, resolution);
  if (!passes.length) return [];
  const grain = yield* grainOf(style, resolution);
  for (const pass of passes) {
    if (known.has(pass)) continue;
    known.set(pass, piecesOfPass(pass, style, resolution, grain));
    yield;
  }
  const pieces: Piece[] = [];
  for (let kind = 0; kind <= style.brush.stamps.length; kind++)
    for (const pass of passes) for (const piece of known.get(pass)![kind]) pieces.push(piece);
  return wash ? pieces.concat(yield* piecesOfWash(wash, resolution)) : pieces;
}

export const piecesIn = (area: Rect, pieces: Piece[]): Piece[] =>
  pieces.filter(
    ({ left, top, right, bottom }) => right > area[0] && left < area[2] && bottom > area[1] && top < area[3],
  );
