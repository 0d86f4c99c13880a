import { passesOf } from '../../brush/drawing.js';
import { reachOf, spreadOf, type Pass } from '../../brush/hand.js';
import { fillLayers, piecesOf } from '../../brush/marks.js';
import { stir } from '../../brush/noise.js';
import { ribbonLayers } from '../../brush/ribbons.js';
import { stampLayers } from '../../brush/stamps.js';
import { append, type Bounds, type Painter, type StrokePlan } from './painter.js';
import { type Context, ink, resize } from './tint.js';
import { placer, spriteOf, type Piece } from './sprites.js';

/** In CSS pixels, as are the next two. At the usual scales it is whole device pixels too, so a canvas is not resampled. */
const UNIT = 4;
/**
 * Once a stroke has changed, its canvases grow in steps of this, so that most resizes keep their
 * memory. Until then they fit closely: most strokes never change, and a new canvas costs by its area.
 */
const GRID = 32;
/** A large box gets a canvas for each square that its edge crosses, and none for its middle. */
const TILE = 480;

/** In device pixels. Where discs spread further, copying bitmaps of them costs more than drawing them. */
const WIDEST_SPRITE = 160;

/** What one canvas shows. */
interface Tile {
  bounds: Bounds;
  pieces: Piece[];
  /** A hash of the pieces and their places. */
  name: number;
}

interface TileCanvas {
  canvas: HTMLCanvasElement;
  /** Makes the marks that it does not show yet. */
  draw?(context: Context): void;
  name?: number;
  place?: string;
  color?: string;
}

function tilesOf({ drawing, resolution }: StrokePlan, step: number): Map<number, Tile> {
  const tiles = new Map<number, Tile>();
  const toDevice = (length: number): number => Math.ceil(length / UNIT) * Math.round(UNIT * resolution);
  const [grid, size] = [step, TILE].map(toDevice);
  // The first tile starts outside the box, so that most boxes need no other.
  const origin = -toDevice(reachOf(drawing.style) + 1);
  const cell = (at: number, side: number): number => Math.floor((at - origin) / side);

  /** Grows the tile's bounds on one axis, in steps of the grid, to cover its part of the piece. */
  function cover({ bounds }: Tile, piece: Piece, axis: number, index: number): void {
    const from = Math.max(cell(piece.bounds[axis], grid) * grid, index * size);
    const to = Math.min((cell(piece.bounds[axis + 2], grid) + 1) * grid, (index + 1) * size);
    bounds[axis] = Math.min(bounds[axis] ?? Infinity, origin + from);
    bounds[axis + 2] = Math.max(bounds[axis + 2] ?? -Infinity, origin + to);
  }

  for (const piece of passesOf(drawing).flatMap(piecesOf).map(placer(drawing.style, resolution))) {
    const { 0: left, 1: top, 2: right, 3: bottom } = piece.bounds;
    for (let column = cell(left, size); column <= cell(right, size); column++) {
      for (let row = cell(top, size); row <= cell(bottom, size); row++) {
        const key = row * 1e5 + column;
        const tile = tiles.get(key) ?? tiles.set(key, { bounds: [], pieces: [], name: 0 }).get(key)!;
        cover(tile, piece, 0, column);
        cover(tile, piece, 1, row);
        tile.pieces.push(piece);
        tile.name = stir(stir(stir(tile.name, piece.name | 0), left), top);
      }
    }
  }
  return tiles;
}

/** Joins pieces that follow each other, since a ribbon would show a seam at each cut. */
function runsOf(pieces: readonly Pass[]): Pass[] {
  const runs: Pass[] = [];
  for (const piece of pieces) {
    const { touches } = runs.at(-1) ?? {};
    if (touches?.at(-1) === piece.touches[0]) touches.push(...piece.touches.slice(1));
    else runs.push({ ...piece, touches: [...piece.touches] });
  }
  return runs;
}

function drawTile(context: Context, { bounds, pieces }: Tile, plan: StrokePlan): void {
  const {
    resolution,
    drawing: { style },
  } = plan;
  const [left, top, right, bottom] = bounds;
  const [width, height] = [right - left, bottom - top];
  resize(context.canvas, width, height);
  context.clearRect(0, 0, width, height);
  const small = spreadOf(style) * resolution < WIDEST_SPRITE;
  if (small && style.brush.stamps.length) {
    for (const piece of pieces) {
      context.drawImage(spriteOf(piece, style, resolution), piece.bounds[0] - left, piece.bounds[1] - top);
    }
  }
  context.setTransform(resolution, 0, 0, resolution, -left, -top);
  for (const run of style.brush.ribbons.length ? runsOf(pieces) : [])
    fillLayers(context, ribbonLayers(run, style));
  for (const piece of small ? [] : pieces) fillLayers(context, stampLayers(piece, style));
  context.resetTransform();
}

function placeTile([left, top, right, bottom]: Bounds, { resolution }: StrokePlan): string {
  const [x, y, width, height] = [left, top, right - left, bottom - top].map((length) => length / resolution);
  return `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
}

/** The alpha of a computed colour: `rgba(0, 0, 0, 0.5)` or `oklch(0 0 0 / 0.5)`. */
const ALPHA = /(?<=\/ |^rgba.*, )[^ ]+(?=\)$)/;

/** Cards in a grid are often alike, and are painted one after another. */
let last: { name: string; grid: number; tiles: Map<number, Tile> } | undefined;

/** Paints the marks on canvases. They are drawn once their colour is known. */
export const canvas: Painter = (node) => {
  const canvases = new Map<number, TileCanvas>();
  return {
    paint(plan, name) {
      const grid = canvases.size ? GRID : UNIT;
      if (last?.name !== name || last.grid !== grid) last = { name, grid, tiles: tilesOf(plan, grid) };
      const { tiles } = last;
      for (const [key, { canvas }] of canvases) if (!tiles.has(key) && canvases.delete(key)) canvas.remove();
      for (const [key, tile] of tiles) {
        const tileCanvas: TileCanvas = canvases.get(key) ?? { canvas: append(node, 'canvas') };
        if (tile.name === tileCanvas.name) continue;
        const place = placeTile(tile.bounds, plan);
        if (place !== tileCanvas.place) tileCanvas.canvas.style.cssText = place;
        canvases.set(key, {
          ...tileCanvas,
          name: tile.name,
          place,
          draw: (context) => drawTile(context, tile, plan),
        });
      }
    },

    tint(color) {
      node.style.opacity = ALPHA.exec(color)?.[0] ?? '';
      for (const tileCanvas of canvases.values()) {
        if (tileCanvas.draw || tileCanvas.color !== color)
          ink(tileCanvas.canvas, color.replace(ALPHA, '1'), tileCanvas.draw);
        tileCanvas.color = color;
        tileCanvas.draw = undefined;
      }
    },
  };
};
