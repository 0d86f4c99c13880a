// A picture as small pieces, each with its bounds and a hash, so that a change redraws only the pixels that it touches.
import { isSparse, layDiscs, reachOf, type Disc } from '../discs.js';
import type { Picture } from '../drawing.js';
import type { Pass, Touch } from '../hand.js';
import { halfOf } from '../style.js';
import type { Style } from '../types.js';
import type { Wash } from '../wash.js';
import { grainOf } from './grain.js';

/** In device pixels. It is the stretch of a `pass` that ends at touch `index`, or a `disc`, or a `wash`. */
export interface Piece {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** A sum of what it looks like, bounds apart. It is the same for a piece that has moved by whole pixels. */
  look: number;
  pass?: Pass;
  index: number;
  /** The same movement may cover its pixels again. */
  isTight: boolean;
  disc?: Disc;
  wash?: Wash;
}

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

export function piecesOf({ passes, style, wash }: Picture, resolution: number): Piece[] {
  const pieces: Piece[] = [];
  if (!passes.length) return pieces;
  const add = (left: number, top: number, right: number, bottom: number, look: number): Piece => {
    const piece: Piece = {
      left: Math.floor(left) | 0,
      top: Math.floor(top) | 0,
      right: Math.ceil(right) | 0,
      bottom: Math.ceil(bottom) | 0,
      look: 0,
      pass: undefined,
      index: 0,
      isTight: false,
      disc: undefined,
      wash: undefined,
    };
    piece.look =
      look +
      (left - piece.left) * 1.91 +
      (top - piece.top) * 1.37 +
      (right - left) * 0.77 +
      (bottom - top) * 0.59;
    pieces.push(piece);
    return piece;
  };

  const extent = Math.max(ribbonExtent(style), grainOf(style, resolution)?.extent ?? 0) * resolution;
  const span = cornerSpan(style);
  for (const pass of extent ? passes : []) {
    const { touches } = pass;
    const tight = tightStretches(pass, extent / resolution, span);
    for (let i = 1; i < touches.length; i++) {
      const from = touches[i - 1];
      const to = touches[i];
      // A tenth more covers the bulge of a pivot.
      const reach = (Math.max(from.half, to.half) * extent + 0.6) * (from.along === to.along ? 1.1 : 1);
      const x = Math.max(Math.abs(from.normalX), Math.abs(to.normalX)) * reach;
      const y = Math.max(Math.abs(from.normalY), Math.abs(to.normalY)) * reach;
      const piece = add(
        Math.min(from.x, to.x) * resolution - x,
        Math.min(from.y, to.y) * resolution - y,
        Math.max(from.x, to.x) * resolution + x,
        Math.max(from.y, to.y) * resolution + y,
        lookOf(from) +
          1.3 * lookOf(to) +
          (pass.seed & 1023) +
          tight[i] +
          (to.end < 60 && isNaN(pass.slants[1]) ? 1 : 0),
      );
      piece.pass = pass;
      piece.index = i;
      piece.isTight = tight[i] > 0;
    }
  }
  style.brush.stamps.forEach((stamp, index) => {
    for (const pass of isSparse(stamp) ? passes : []) {
      layDiscs(pass, style, index, (disc) => {
        const [x, y, reach] = [
          disc.x * resolution,
          disc.y * resolution,
          reachOf(stamp, disc.radius) * resolution + 1,
        ];
        add(x - reach, y - reach, x + reach, y + reach, disc.angle + disc.weight).disc = disc;
      });
    }
  });
  if (wash) {
    const [left, top, right, bottom] = wash.bounds.map((at) => at * resolution);
    add(left, top, right, bottom, wash.strength * 99 + (wash.seed & 1023)).wash = wash;
  }
  return pieces;
}
