import type { LayerUpdate, TileUpdate } from '../../brush/ink/plan.js';
import type { Rect } from '../../brush/raster/disc.js';
import type { Bounds } from '../plan/plan.js';
import { erase } from './erase.js';
import { emptyCanvas, showBitmap, updateCanvas } from './tile-canvas.js';

/** A canvas with no pixels still has its place, so that it can be seen to come near. */
export interface ShownTile {
  key: string;
  canvas: HTMLCanvasElement;
  area: Rect;
  isMade: boolean;
  /** A canvas keeps the kind of context that it was first asked for. */
  context?: '2d' | 'bitmaprenderer';
  css?: string;
}

/** How tiles are placed: the box round the frames that they were made for, and where that box is now. */
export interface Placing {
  from: Bounds;
  /** Without it, they stretch with their node. */
  to?: Bounds;
  isTurned: boolean;
}

function boxOf(area: Rect, resolution: number, { from, to }: Placing): string[] {
  const [left, top, right, bottom] = area.map((at) => at / resolution);
  const [scaleX, scaleY] = [(to?.width ?? 100) / from.width || 1, (to?.height ?? 100) / from.height || 1];
  const x = (to?.x ?? 0) + (left - from.x) * scaleX;
  const y = (to?.y ?? 0) + (top - from.y) * scaleY;
  return [x, y, (right - left) * scaleX, (bottom - top) * scaleY].map((length) => length + (to ? 'px' : '%'));
}

function empty({ canvas, context }: ShownTile): void {
  if (!canvas.width) return;
  if (context === 'bitmaprenderer') {
    // Chromium puts a blank bitmap of the canvas's size in its place, and with no size keeps the old one.
    canvas.width = canvas.height = 1;
    canvas.getContext(context)?.transferFromImageBitmap(null);
  }
  emptyCanvas(canvas);
}

/** The canvases of one layer of a plan. They hold nothing but marks, so nothing could cover the content. */
export class TileLayer {
  /** It has no box. */
  readonly group: HTMLElement;
  readonly tiles = new Map<string, ShownTile>();
  #resolution = 1;
  #opacity = 1;

  constructor(owner: Document) {
    // For a `div` that has no box, Firefox puts a line break in copied text.
    this.group = owner.createElement('span');
    this.group.style.display = 'contents';
  }

  /** Returns `false` if a canvas can have no pixels. */
  update({ resolution, opacity, space, tiles }: LayerUpdate): boolean {
    this.#resolution = resolution;
    this.#opacity = opacity;
    const keys = new Set(tiles.map(({ key }) => key));
    for (const tile of this.tiles.values()) if (!keys.has(tile.key)) this.#removeTile(tile);
    return tiles.every((update) => this.#updateTile(update, space));
  }

  place(placing: Placing): void {
    // Where two tiles each cover part of a pixel, only adding them leaves no seam.
    const blend = placing.isTurned ? ';mix-blend-mode:plus-lighter' : '';
    const fade = this.#opacity < 1 ? `;opacity:${this.#opacity}` : '';
    for (const tile of this.tiles.values()) {
      const [left, top, width, height] = boxOf(tile.area, this.#resolution, placing);
      const css = `position:absolute;left:${left};top:${top};width:${width};height:${height}${blend}${fade}`;
      if (css !== tile.css) tile.canvas.style.cssText = tile.css = css;
    }
  }

  remove(): void {
    for (const tile of this.tiles.values()) this.#removeTile(tile);
    this.group.remove();
  }

  #updateTile(update: TileUpdate, space?: PredefinedColorSpace): boolean {
    const { key, area, state, patches, bitmap } = update;
    const context = bitmap ? 'bitmaprenderer' : patches.length ? '2d' : undefined;
    const old = this.tiles.get(key);
    if (old?.context && context && old.context !== context) this.#removeTile(old);
    const tile = this.tiles.get(key) ?? this.#addTile(key);
    Object.assign(tile, { area, isMade: state !== 'unmade', context: context ?? tile.context });
    if (bitmap) return showBitmap(tile.canvas, bitmap);
    if (patches.length) return updateCanvas(tile.canvas, update, space);
    if (state !== 'kept') empty(tile);
    return true;
  }

  #addTile(key: string): ShownTile {
    const canvas = this.group.appendChild(this.group.ownerDocument.createElement('canvas'));
    const tile = { key, canvas, area: [], isMade: false };
    this.tiles.set(key, tile);
    return tile;
  }

  #removeTile(tile: ShownTile): void {
    this.tiles.delete(tile.key);
    erase(tile.canvas);
    empty(tile);
  }
}
