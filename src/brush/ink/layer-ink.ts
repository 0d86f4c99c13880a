import type { Course, Drawing, Picture } from '../drawing.js';
import type { Pass } from '../hand.js';
import { passesUntil } from '../passes.js';
import { pictureOf } from '../picture.js';
import { type Piece, piecesIn, piecesOf } from '../raster/pieces.js';
import type { Steps } from '../steps.js';
import { textureOf } from '../style.js';
import { type Cell, cellsOf, oneCell } from './cells.js';
import type { InkLayer, LayerUpdate, Patch, TileUpdate } from './plan.js';
import { Tile } from './tile.js';

/** Whether to make the tile with this key, which has this many pixels. */
export type TileTest = (key: string, pixels: number) => boolean;

export interface PaintOptions {
  isWanted: TileTest;
  sendsWholeTiles?: boolean;
  /** If set, there is one tile, of just this area. */
  imageArea?: number[];
}

/** A picture at one resolution. */
interface Cut {
  resolution: number;
  pieces: Piece[];
  piecesByPass: WeakMap<Pass, Piece[][]>;
  cells?: Map<number, Cell>;
}

/** A canvas is resampled unless it lies on whole pixels of both kinds. At the usual fractional scales, every fourth does. */
export const unitOf = (resolution: number): number => Math.ceil(resolution * (resolution % 1 ? 4 : 1));

/** One layer of a stroke, through its three stages. Each keeps what it made, and does again only what has changed. */
export class LayerInk {
  #drawingKey = '';
  #drawing!: Drawing;
  #picture!: Picture;
  #cut?: Cut;
  #textureKey = '';
  #pigmentKey = '';
  readonly #tiles = new Map<number, Tile>();

  constructor(private readonly courseOf: (drawing: Drawing) => Course) {}

  /** From a drawing to where the brush went. */
  *trace(drawing: Drawing): Steps<Picture> {
    const key = JSON.stringify(drawing);
    if (key === this.#drawingKey) return this.#picture;
    this.#picture = yield* pictureOf(this.courseOf(drawing));
    this.#drawing = drawing;
    this.#drawingKey = key;
    this.#cut = undefined;
    return this.#picture;
  }

  /** From that to pieces. */
  *cut(resolution: number): Steps<Piece[]> {
    if (this.#cut?.resolution !== resolution) {
      const piecesByPass = new WeakMap();
      this.#cut = {
        resolution,
        piecesByPass,
        pieces: yield* piecesOf(this.#picture, resolution, piecesByPass),
      };
    }
    return this.#cut.pieces;
  }

  /** From those to pixels. */
  *paint(
    { name, pigment, progress }: InkLayer,
    { isWanted, sendsWholeTiles, imageArea }: PaintOptions,
  ): Steps<LayerUpdate> {
    const { resolution } = this.#cut!;
    const { style, wash } = this.#picture;
    const cells = this.#cellsFor(imageArea);
    // A wash has no tip. It fades in.
    const reached = progress < 1 && !wash ? yield* this.#piecesUntil(progress) : undefined;
    const pigmentKey = JSON.stringify(pigment);
    const isRecolored = pigmentKey !== this.#pigmentKey;
    this.#pigmentKey = pigmentKey;

    const tiles: TileUpdate[] = [];
    for (const [place, cell] of cells) {
      const key = `${name} ${place}`;
      const [left, top, right, bottom] = cell.bounds;
      if (!isWanted(key, (right - left) * (bottom - top))) {
        this.#tiles.delete(place);
        tiles.push({ key, area: cell.bounds, state: 'unmade', patches: [] });
        continue;
      }
      const old = this.#tiles.get(place);
      const tile = old?.follow(cell)
        ? old
        : new Tile(cell, resolution, imageArea ? 1 : unitOf(resolution), Boolean(old));
      this.#tiles.set(place, tile);
      const changed = yield* tile.draw(cell, style, reached && piecesIn(cell.clip, reached));
      const patches: Patch[] = [];
      const isWhole = (isRecolored && tile === old) || (sendsWholeTiles && changed.length > 0);
      for (const area of isWhole ? [tile.area] : changed) {
        patches.push(tile.color(area, pigment));
        yield;
      }
      tiles.push({ key, area: tile.area, state: tile === old ? 'kept' : 'new', patches });
    }
    return { resolution, opacity: wash ? progress : 1, space: pigment.space, tiles };
  }

  /** It also drops the tiles that can serve none of them. */
  #cellsFor(imageArea?: number[]): Map<number, Cell> {
    const cut = this.#cut!;
    const textureKey = `${textureOf(this.#picture.style)} ${cut.resolution} ${imageArea}`;
    if (textureKey !== this.#textureKey) this.#tiles.clear();
    this.#textureKey = textureKey;
    if (imageArea) return oneCell(imageArea, cut.pieces);
    cut.cells ??= cellsOf(this.#drawing, cut.pieces, cut.resolution, unitOf(cut.resolution));
    for (const place of this.#tiles.keys()) if (!cut.cells.has(place)) this.#tiles.delete(place);
    return cut.cells;
  }

  #piecesUntil(progress: number): Steps<Piece[]> {
    const { resolution, piecesByPass } = this.#cut!;
    const passes = passesUntil(this.#picture.passes, progress);
    return piecesOf({ ...this.#picture, passes }, resolution, piecesByPass);
  }
}
