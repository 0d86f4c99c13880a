import { piecesOf } from '../../brush/raster/pieces.js';
import { affordable } from '../../brush/raster/resolution.js';
import { textureOf } from '../../brush/style.js';
import { extras } from '../provided-extras.js';
import { cellsOf } from './cells.js';
import { append, type ColoredDrawing, type NodeSource, type Painter, type StrokePlan } from './painter.js';
import { Tile } from './tile.js';

/** The tiles of one drawing, and what they were last made from. */
interface TileSet {
  tiles: Map<number, Tile>;
  node?: HTMLElement;
  texture?: string;
  marks?: string;
  pigment?: string;
  resolution: number;
  elastic?: boolean;
}

function place(
  { canvas, plane }: Tile,
  { drawing }: ColoredDrawing,
  resolution: number,
  { elastic, turned }: StrokePlan,
): void {
  const { left, top, width, height } = plane!;
  const box = drawing.frames[0];
  const [x, y, w, h] = [left, top, width, height].map((length, i) =>
    elastic
      ? `${(100 * length) / resolution / (i % 2 ? box.height : box.width)}%`
      : `${length / resolution}px`,
  );
  // Where two tiles each cover part of a pixel, only adding them leaves no seam.
  const css = `position:absolute;left:${x};top:${y};width:${w};height:${h}${turned ? ';mix-blend-mode:plus-lighter' : ''}`;
  if (places.get(canvas) !== css) places.set(canvas, (canvas.style.cssText = css));
}

const places = new WeakMap<Element, string>();

function empty({ tiles }: TileSet): void {
  tiles.forEach((tile) => tile.remove());
  tiles.clear();
}

/** Paints on canvases that hold nothing but marks, so there is nothing that could cover the content. */
export class TilePainter implements Painter {
  #sets: TileSet[] = [];

  constructor(private readonly nodeOf: NodeSource) {}

  get bytes(): number {
    let bytes = 0;
    for (const { tiles } of this.#sets)
      for (const { plane } of tiles.values()) bytes += plane!.pixels.length * 6;
    return bytes;
  }

  paint(plan: StrokePlan): void {
    // A fill that comes or goes changes which set lies under which.
    if (this.#sets.length !== plan.drawings.length) this.clear();
    plan.drawings.forEach((colored, i) =>
      this.#paintSet((this.#sets[i] ??= { tiles: new Map(), resolution: 1 }), colored, plan),
    );
  }

  clear(): void {
    this.#sets.splice(0).forEach(empty);
  }

  #paintSet(set: TileSet, colored: ColoredDrawing, plan: StrokePlan): void {
    const { drawing, pigment, behind } = colored;
    const { tiles } = set;
    const node = this.nodeOf(behind);
    const marks = JSON.stringify([
      { ...drawing, style: { ...drawing.style, brush: textureOf(drawing.style) } },
      plan.resolution,
      plan.elastic,
      plan.turned,
    ]);
    const colors = JSON.stringify(pigment);
    const isRecolored = colors !== set.pigment;

    if (marks !== set.marks || node !== set.node) {
      // A node in one piece would move whole to the next page, and leave its box behind.
      if (plan.elastic !== !!set.elastic)
        Object.assign(
          node.style,
          plan.elastic ? { contain: '', height: '100%' } : { contain: 'size', height: '' },
        );
      const picture = extras.pictureOf(drawing);
      if (!picture) return;
      const resolution = (set.resolution = affordable(picture, plan.resolution));
      const texture = `${textureOf(picture.style)} ${resolution}`;
      if (texture !== set.texture || node !== set.node) empty(set);
      // A canvas is resampled unless it lies on whole pixels of both kinds. At the usual fractional scales, every fourth does.
      const unit = Math.ceil(resolution * (resolution % 1 ? 4 : 1));
      const cells = cellsOf(drawing, piecesOf(picture, resolution), resolution, unit);
      for (const [key, tile] of tiles) if (!cells.has(key) && tiles.delete(key)) tile.remove();
      for (const [key, cell] of cells) {
        if (!tiles.has(key)) tiles.set(key, new Tile(append(node, 'canvas')));
        const tile = tiles.get(key)!;
        for (const changed of tile.shade(cell, picture.style, resolution, unit))
          if (!isRecolored) tile.color(changed, pigment, resolution);
        place(tile, colored, resolution, plan);
      }
      Object.assign(set, { marks, texture, node, elastic: plan.elastic });
    }
    if (isRecolored) for (const tile of tiles.values()) tile.color(tile.area, pigment, set.resolution);
    set.pigment = colors;
  }
}
