import type { TileChoice } from '../../brush/ink/plan.js';
import { MOST_UNNAMED_PIXELS } from '../../brush/ink/stroke-ink.js';
import type { Stop } from '../../page/each.js';
import { NEAR, type Sight } from '../../page/sight.js';
import { IN_SIGHT } from '../ink/urgency.js';
import type { ShownTile } from './tile-layer.js';

const pixelsOf = ({ area: [left, top, right, bottom] }: ShownTile): number => (right - left) * (bottom - top);

/** Which of a stroke's tiles should have pixels. A small stroke has all, and a large one those near the viewport. */
export class NearTiles {
  #tiles: ShownTile[] = [];
  #isLarge = false;
  readonly #watched = new Map<ShownTile, { isNear: boolean; stop: Stop }>();

  /** `onLack` is called when a tile with no pixels comes near. */
  constructor(
    private readonly sight: Sight,
    private readonly onLack: () => void,
  ) {}

  /** In those that are made. */
  get pixels(): number {
    return this.#tiles.reduce((sum, tile) => sum + (tile.isMade ? pixelsOf(tile) : 0), 0);
  }

  setTiles(tiles: ShownTile[]): void {
    this.#tiles = tiles;
    this.#isLarge = tiles.reduce((sum, tile) => sum + pixelsOf(tile), 0) > MOST_UNNAMED_PIXELS;
    const wanted = new Set(this.#isLarge ? tiles : []);
    for (const [tile, { stop }] of this.#watched) {
      if (wanted.delete(tile)) continue;
      stop();
      this.#watched.delete(tile);
    }
    for (const tile of wanted) this.#watch(tile);
  }

  choose(): TileChoice {
    const choice: TileChoice = { wanted: [], unwanted: [] };
    for (const tile of this.#tiles) choice[this.#isWanted(tile) ? 'wanted' : 'unwanted'].push(tile.key);
    return choice;
  }

  lacks(scope: 'any' | 'visible'): boolean {
    return this.#tiles.some(
      (tile) => !tile.isMade && (scope === 'any' || this.#distanceTo(tile) <= IN_SIGHT),
    );
  }

  hasSpare(): boolean {
    return this.#tiles.some((tile) => tile.isMade && !this.#isWanted(tile));
  }

  #isWanted(tile: ShownTile): boolean {
    return !this.#isLarge || this.#watched.get(tile)!.isNear || this.#distanceTo(tile) <= NEAR;
  }

  #distanceTo({ canvas }: ShownTile): number {
    const box = canvas.getBoundingClientRect();
    return box.width ? this.sight.distanceTo(box) : Infinity;
  }

  #watch(tile: ShownTile): void {
    const watch = {
      isNear: false,
      stop: this.sight.watchNear(tile.canvas, (isNear) => {
        watch.isNear = isNear;
        if (isNear && !tile.isMade) this.onLack();
      }),
    };
    this.#watched.set(tile, watch);
  }
}
