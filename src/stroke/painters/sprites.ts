// Discs are what a stroke costs. So each piece's are drawn once, and kept as a bitmap under a name made from
// everything that decides them. Any stroke on the page that has the same piece, anywhere, uses that bitmap.
import { PRECISION, spreadOf, type Pass } from '../../brush/hand.js';
import { fillLayers } from '../../brush/marks.js';
import { stir } from '../../brush/noise.js';
import { stampLayers } from '../../brush/stamps.js';
import { nameOf } from '../../brush/style.js';
import type { Style } from '../../brush/types.js';
import { boundsOf, type Bounds } from './painter.js';
import { offscreen } from './tint.js';

/** A stretch of a pass, placed in device pixels. */
export interface Piece extends Pass {
  bounds: Bounds;
  /** A 53-bit hash of what it looks like, wherever it is. */
  name: number;
}

/** 32 MB. */
const MOST_PIXELS = 2 ** 23;

/** Least recently used first. */
const sprites = new Map<number, ImageBitmap>();
let pixels = 0;
let scratch: OffscreenCanvasRenderingContext2D | undefined;

/** Returns a function that places and names pieces in this style. */
export function placer(style: Style, resolution: number): (pass: Pass) => Piece {
  const margins: number[] = [];
  const styleName = stir(nameOf(style), resolution * PRECISION);
  return ({ touches, seed, strength, share }) => {
    const own = touches.slice(0, -1);
    const across = Math.ceil(
      4 * Math.sqrt(Math.max(...own.map(({ acrossX: x, acrossY: y }) => x * x + y * y))),
    );
    const bounds = boundsOf(
      own.map(({ x, y }) => [x * resolution, y * resolution]),
      (margins[across] ??= spreadOf(style, across / 4) * resolution),
    );
    let low = stir(styleName, 1 / share);
    let high = seed;
    for (const { x, y, acrossX, acrossY, pressure, end, u } of own) {
      low = stir(
        stir(low, (x * resolution - bounds[0]) * PRECISION),
        (y * resolution - bounds[1]) * PRECISION,
      );
      low = stir(stir(low, acrossX * PRECISION), acrossY * PRECISION);
      high = stir(stir(high ^ low, pressure * PRECISION), u * 64 + end);
    }
    return { touches, seed, strength, share, bounds, name: (low >> 11) * 2 ** 32 + high };
  };
}

function draw(piece: Piece, style: Style, resolution: number): ImageBitmap {
  const [left, top, right, bottom] = piece.bounds;
  scratch ??= offscreen();
  scratch.canvas.width = right - left;
  scratch.canvas.height = bottom - top;
  // The touches move, not the canvas, so that rounding is the same wherever the piece was first seen.
  const touches = piece.touches.map((touch) => ({
    ...touch,
    x: touch.x - left / resolution,
    y: touch.y - top / resolution,
  }));
  scratch.scale(resolution, resolution);
  fillLayers(scratch, stampLayers({ ...piece, touches }, style));
  pixels += (right - left) * (bottom - top);
  return scratch.canvas.transferToImageBitmap();
}

/** The piece's discs, in black. It is good until the next call. */
export function spriteOf(piece: Piece, style: Style, resolution: number): ImageBitmap {
  if (pixels > MOST_PIXELS) {
    for (const [name, old] of sprites) {
      pixels -= old.width * old.height;
      old.close();
      if (sprites.delete(name) && pixels < MOST_PIXELS * 0.9) break;
    }
  }
  const sprite = sprites.get(piece.name) ?? draw(piece, style, resolution);
  sprites.delete(piece.name);
  sprites.set(piece.name, sprite);
  return sprite;
}
