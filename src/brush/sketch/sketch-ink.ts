import type { Pass } from '../hand.js';
import type { Ink } from '../ink/inker.js';
import { type TileTest, unitOf } from '../ink/layer-ink.js';
import type { InkLayer, InkRequest, InkUpdate, LayerUpdate, TileUpdate } from '../ink/plan.js';
import { tileTestOf } from '../ink/stroke-ink.js';
import { stir, toSeed } from '../noise.js';
import { passesUntil } from '../passes.js';
import type { Rect } from '../raster/disc.js';
import { type Piece, piecesOf } from '../raster/pieces.js';
import type { Steps } from '../steps.js';
import type { Coat } from './coat.js';
import { type Front, frontsOf, sharesAt } from './order.js';
import { boundsOfPieces, type ShownCoat } from './paint.js';
import { common, grown, isEmpty, meet, NOWHERE, type Region, toDevice, union } from './region.js';
import { type Drawn, Scene } from './scene.js';
import { SketchTile } from './sketch-tile.js';
import type { Shape } from './types.js';

/** The side of a tile, in device pixels. */
const TILE = 512;
/** In CSS pixels: how far outside its frame a sketch is drawn, where the SVG lets its shapes overflow. */
const MOST_OVERFLOW = 300;

/** A whole coat at one resolution. */
interface Cut {
  pieces: Piece[];
  piecesByPass: WeakMap<Pass, Piece[][]>;
  bounds: Rect;
}

function* cutOf(
  { picture, regions, ground, hides }: Coat,
  clips: Region[][],
  resolution: number,
): Steps<Cut> {
  const piecesByPass = new WeakMap();
  const pieces = picture ? yield* piecesOf(picture, resolution, piecesByPass) : [];
  const limits = [...regions.map((region) => [region]), ...clips].map((any) =>
    toDevice(any.map(({ bounds }) => bounds).reduce(union, NOWHERE), resolution),
  );
  return {
    pieces,
    piecesByPass,
    bounds: [...limits, ...(ground || hides ? [] : [boundsOfPieces(pieces)])].reduce(common),
  };
}

/** The pixels of one sketch. An update that is dropped half way leaves it of no further use. */
export class SketchInk implements Ink {
  readonly #scenes: Scene[] = [];
  readonly #fronts = new WeakMap<Drawn[], (Front | undefined)[]>();
  #resolution = 0;
  #cuts = new WeakMap<Coat, Cut>();
  #tiles = new Map<string, SketchTile>();

  *update({ plan, tiles, sendsWholeTiles = false }: InkRequest): Steps<InkUpdate> {
    if (plan.resolution !== this.#resolution) {
      this.#resolution = plan.resolution;
      this.#cuts = new WeakMap();
      this.#tiles.clear();
    }
    const old = this.#tiles;
    this.#tiles = new Map();
    const isWanted = tileTestOf(tiles);
    const layers: LayerUpdate[] = [];
    for (const layer of plan.layers) {
      const updates = yield* this.#paint(layer, yield* this.#coatsOn(layer), old, isWanted, sendsWholeTiles);
      layers.push({ resolution: plan.resolution, opacity: 1, space: 'srgb', tiles: updates });
    }
    return { layers, margin: 0 };
  }

  /** Every coat of the layer's side, whether or not the hand has reached it. */
  *#coatsOn({ sketch, drawing, progress, pigment }: InkLayer): Steps<ShownCoat[]> {
    const { take } = drawing.style;
    const scene = (this.#scenes[take] ??= new Scene(take));
    yield* scene.update(sketch!.picture);
    const { drawn } = scene;
    if (!this.#fronts.has(drawn)) this.#fronts.set(drawn, frontsOf(drawn));
    const shares = sharesAt(drawn, progress);
    const pigmentHash = toSeed(JSON.stringify(pigment.gradient ?? ''));

    const shown: ShownCoat[] = [];
    for (const [i, { item, coats, clips, hash: own }] of drawn.entries()) {
      const front = this.#fronts.get(drawn)![i];
      if (sketch!.side === 'front' && !front) continue;
      const hash = stir(own ^ pigmentHash, front ? toSeed(JSON.stringify(front)) : 0);
      const limit =
        sketch!.side === 'front' ? toDevice(front!.over.reduce(union), this.#resolution) : undefined;
      for (const coat of coats) {
        if (!this.#cuts.has(coat)) this.#cuts.set(coat, yield* cutOf(coat, clips, this.#resolution));
        const share = shares.get(coat) ?? 1;
        const { bounds: whole } = this.#cuts.get(coat)!;
        const bounds = limit ? common(whole, limit) : whole;
        const pieces = yield* this.#piecesAt(coat, share);
        if (!isEmpty(bounds))
          shown.push({ item: item as Shape, coat, clips, front, hash, share, bounds, pieces });
      }
    }
    return shown;
  }

  *#piecesAt(coat: Coat, share: number): Steps<Piece[]> {
    const { pieces, piecesByPass } = this.#cuts.get(coat)!;
    const { picture } = coat;
    if (!share) return [];
    if (share === 1 || !picture || picture.wash) return pieces;
    return yield* piecesOf(
      { ...picture, passes: passesUntil(picture.passes, share) },
      this.#resolution,
      piecesByPass,
    );
  }

  *#paint(
    { name, drawing, pigment, sketch }: InkLayer,
    coats: ShownCoat[],
    old: Map<string, SketchTile>,
    isWanted: TileTest,
    isSentWhole: boolean,
  ): Steps<TileUpdate[]> {
    const painting = { side: sketch!.side, resolution: this.#resolution, pigment };
    const updates: TileUpdate[] = [];
    for (const [place, area] of this.#areasOf(drawing.frames[0], coats)) {
      const key = `${name} ${place}`;
      const near = coats.filter(({ bounds }) => meet(bounds, area));
      if (!near.length) continue;
      if (!isWanted(key, (area[2] - area[0]) * (area[3] - area[1]))) {
        updates.push({ key, area, state: 'unmade', patches: [] });
        continue;
      }
      const kept = `${old.get(key)?.area}` === `${area}` ? old.get(key) : undefined;
      const tile = kept ?? new SketchTile(area, isSentWhole);
      this.#tiles.set(key, tile);
      const patches = yield* tile.update(
        near.filter(({ share }) => share),
        painting,
      );
      updates.push({ key, area, state: kept ? 'kept' : 'new', patches });
    }
    return updates;
  }

  /** A grid over the frame, and over any ink outside it. It stays the same while shapes move about inside. */
  *#areasOf(
    { x, y, width, height }: InkLayer['drawing']['frames'][0],
    coats: ShownCoat[],
  ): Generator<[string, Rect]> {
    const unit = unitOf(this.#resolution);
    const frame = [x, y, x + width, y + height];
    const inked = coats.reduce(
      (all, { bounds }) => union(all, bounds),
      toDevice(grown(frame, 2), this.#resolution),
    );
    const limit = toDevice(grown(frame, MOST_OVERFLOW), this.#resolution);
    const whole = toDevice(common(inked, limit), 1 / unit).map((at) => at * unit);
    const side = TILE - (TILE % unit);
    for (let top = whole[1]; top < whole[3]; top += side)
      for (let left = whole[0]; left < whole[2]; left += side)
        yield [`${left} ${top}`, common([left, top, left + side, top + side], whole)];
  }
}
