import { passesOf } from '../../brush/drawing.js';
import { reachOf, type Pass } from '../../brush/hand.js';
import { fillLayers, piecesOf } from '../../brush/marks.js';
import { ribbonLayers } from '../../brush/ribbons.js';
import { append, boundsOf, type Bounds, type Painter, type Picture } from './painter.js';
import { placer, spriteOf, type Piece } from './sprites.js';

/** In device pixels. A canvas grows in steps of this, so that most resizes keep its memory. */
const GRID = 32;
/** In CSS pixels. A large box gets a canvas for each square that its edge crosses, and none for its middle. */
const TILE = 480;

/** What one canvas shows. */
interface Tile {
  bounds: Bounds;
  pieces: Piece[];
}

interface Sheet {
  context: CanvasRenderingContext2D;
  /** Names what is drawn on it. */
  name?: string;
  place?: string;
  color?: string;
}

function tilesOf({ drawing, resolution }: Picture): Map<string, Tile> {
  const tiles = new Map<string, Tile>();
  const size = GRID * Math.ceil((TILE * resolution) / GRID);
  // The first tile starts outside the box, so that most boxes need no other.
  const origin = -Math.ceil(reachOf(drawing.style) * resolution) - 1;
  const indexOf = (at: number): number => Math.floor((at - origin) / size);
  for (const piece of passesOf(drawing).flatMap(piecesOf).map(placer(drawing.style, resolution))) {
    const [left, top, right, bottom] = piece.bounds.map(indexOf);
    for (let column = left; column <= right; column++) {
      for (let row = top; row <= bottom; row++) {
        const key = `${column} ${row}`;
        const bounds = [column, row, column + 1, row + 1].map((index) => origin + index * size);
        (tiles.get(key) ?? tiles.set(key, { bounds, pieces: [] }).get(key)!).pieces.push(piece);
      }
    }
  }
  for (const tile of tiles.values()) {
    const corners = tile.pieces.flatMap(({ bounds }) => [bounds, bounds.slice(2)]);
    tile.bounds = boundsOf(
      corners.map(([x, y]) => [(x - origin) / GRID, (y - origin) / GRID]),
      0,
    ).map((cell, i) => Math[i < 2 ? 'max' : 'min'](origin + cell * GRID, tile.bounds[i]));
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

function drawTile(context: CanvasRenderingContext2D, { bounds, pieces }: Tile, picture: Picture): void {
  const {
    resolution,
    drawing: { style },
  } = picture;
  const { canvas } = context;
  const [left, top, right, bottom] = bounds;
  const [width, height] = [right - left, bottom - top];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.clearRect(0, 0, width, height);
  if (style.brush.stamps.length) {
    for (const piece of pieces) {
      context.drawImage(spriteOf(piece, style, resolution), piece.bounds[0] - left, piece.bounds[1] - top);
    }
  }
  context.setTransform(resolution, 0, 0, resolution, -left, -top);
  for (const run of style.brush.ribbons.length ? runsOf(pieces) : []) fillLayers(context, ribbonLayers(run, style));
  context.resetTransform();
}

/** Where the canvas lies in the node. */
function placeTile([left, top, right, bottom]: Bounds, { resolution, elastic, frames }: Picture): string {
  const [x, y, width, height] = [left, top, right - left, bottom - top].map((length, i) =>
    elastic
      ? `${(100 * length) / resolution / frames[0][i % 2 ? 'height' : 'width']}%`
      : `${length / resolution}px`,
  );
  return `position:absolute;left:${x};top:${y};width:${width};height:${height}`;
}

/** The alpha of a computed colour: `rgba(0, 0, 0, 0.5)` or `oklch(0 0 0 / 0.5)`. */
const ALPHA = /(?<=\/ |^rgba.*, )[^ ]+(?=\)$)/;

/** Paints the marks on canvases, and colours them where they lie. */
export const canvas: Painter = (node) => {
  const sheets = new Map<string, Sheet>();
  return {
    paint(picture) {
      const tiles = tilesOf(picture);
      for (const [key, { context }] of sheets)
        if (!tiles.has(key) && sheets.delete(key)) context.canvas.remove();
      for (const [key, tile] of tiles) {
        const sheet: Sheet = sheets.get(key) ?? {
          context: append(node, 'canvas').getContext('2d', { willReadFrequently: true })!,
        };
        const place = placeTile(tile.bounds, picture);
        const name = tile.pieces.map(({ name, bounds }) => [name, bounds[0], bounds[1]]).join();
        if (place !== sheet.place) sheet.context.canvas.style.cssText = place;
        if (name !== sheet.name) {
          drawTile(sheet.context, tile, picture);
          sheet.color = '';
        }
        sheets.set(key, { ...sheet, name, place });
      }
    },

    tint(color) {
      // An opaque colour leaves the marks' own alpha as it is, so they can be coloured any number of times.
      node.style.opacity = ALPHA.exec(color)?.[0] ?? '';
      for (const sheet of sheets.values()) {
        const { context } = sheet;
        if (sheet.color === color) continue;
        context.fillStyle = (sheet.color = color).replace(ALPHA, '1');
        context.globalCompositeOperation = 'source-atop';
        context.fillRect(0, 0, context.canvas.width, context.canvas.height);
        context.globalCompositeOperation = 'source-over';
      }
    },
  };
};
