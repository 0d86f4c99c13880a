// Draws a mask's tiles and its middle as one image.
import type { Rect } from '../../brush/raster/disc.js';
import type { Point } from '../../geometry/outline.js';
import { blankCanvas } from '../../page/canvas-image.js';
import { emptyCanvas } from '../painters/tile-canvas.js';
import type { StrokeLayer } from '../plan/plan.js';

/** A tile's pixels, with its area in the mask's device pixels. */
export interface MaskTile {
  canvas: HTMLCanvasElement;
  area: Rect;
  opacity: number;
  role: StrokeLayer['role'];
}

const SQUARINGS = 3;

type Context = CanvasRenderingContext2D;

const toBox = ([left, top, right, bottom]: Rect): [number, number, number, number] => [
  left,
  top,
  right - left,
  bottom - top,
];

function contextOver([left, top, right, bottom]: Rect, canvas?: HTMLCanvasElement): Context | null {
  const context = blankCanvas(right - left, bottom - top, canvas);
  context?.translate(-left, -top);
  return context;
}

function drawTiles(context: Context, tiles: MaskTile[]): void {
  for (const { canvas, area, opacity } of tiles) {
    context.globalAlpha = opacity;
    context.drawImage(canvas, ...toBox(area));
  }
  context.globalAlpha = 1;
}

/** Erases all that the tiles do not cover. */
function keepUnder(context: Context, area: Rect, tiles: MaskTile[]): void {
  const cover = contextOver(area);
  if (!cover) return;
  drawTiles(cover, tiles);
  context.globalCompositeOperation = 'destination-in';
  context.drawImage(cover.canvas, area[0], area[1]);
  context.globalCompositeOperation = 'source-over';
  emptyCanvas(cover.canvas);
}

/** Each drawing of the canvas into itself squares its opacities, which leaves only those near 1. */
function keepOpaqueOutside(context: Context, area: Rect, own: Rect): void {
  if (own.every((at, i) => at === area[i])) return;
  context.beginPath();
  for (const rect of [area, own]) context.rect(...toBox(rect));
  context.clip('evenodd');
  context.globalCompositeOperation = 'destination-in';
  for (let i = 0; i < SQUARINGS; i++) context.drawImage(context.canvas, area[0], area[1]);
}

/**
 * Makes `canvas` show `area` of the mask. Outside `own`, where it overlaps its neighbours, it keeps only what is opaque,
 * since the rest would count twice. Returns `false` if it can have no pixels.
 */
export function compose(
  canvas: HTMLCanvasElement,
  area: Rect,
  own: Rect,
  { tiles, middle = [], isSwept }: { tiles: MaskTile[]; middle?: Point[][]; isSwept: boolean },
): boolean {
  const context = contextOver(area, canvas);
  if (!context) return false;
  const having = (...roles: MaskTile['role'][]): MaskTile[] =>
    tiles.filter(({ role }) => roles.includes(role));
  context.beginPath();
  for (const [first, ...rest] of middle.filter(({ length }) => length)) {
    context.moveTo(...first);
    for (const point of rest) context.lineTo(...point);
  }
  context.fill('evenodd');
  drawTiles(context, having(undefined, 'middle'));
  if (isSwept) keepUnder(context, area, having('sweep'));
  drawTiles(context, having('ring'));
  keepOpaqueOutside(context, area, own);
  return true;
}
