import { ringsInside } from '../../brush/drawing.js';
import type { LayerUpdate } from '../../brush/ink/plan.js';
import { overlap, type Rect } from '../../brush/raster/disc.js';
import type { Point } from '../../geometry/outline.js';
import type { Host } from '../../host/host.js';
import { animatesMaskLayers } from '../../page/traits.js';
import { CssCanvas } from '../painters/css-canvas.js';
import { emptyCanvas, updateCanvas } from '../painters/tile-canvas.js';
import type { StrokeLayer } from '../plan/plan.js';
import { compose, type MaskTile } from './compose.js';
import { type MaskImage, type Placing, placingOf } from './placing.js';
import { divide, grown, OVERLAP } from './strips.js';

interface Strip {
  canvas: HTMLCanvasElement;
  css: CssCanvas<Placing>;
}

const OPAQUE = 'linear-gradient(#000,#000)';

/** Whether the mask may be several images, which leave out its middle. */
export const isDivided = (layers: StrokeLayer[]): boolean =>
  animatesMaskLayers() &&
  layers.some(({ role }) => role === 'middle') &&
  !layers.some(({ role }) => role === 'sweep');

/** One take of a mask: a few images of its tiles, and a gradient for what of its middle they leave out. */
export class MaskPicture {
  /** By key. */
  #tiles = new Map<string, HTMLCanvasElement>();
  readonly #strips: Strip[] = [];
  #hole: MaskImage[] = [];
  #isDrawing = false;

  constructor(
    private readonly host: Host,
    private readonly onChange: () => void,
  ) {}

  get isLoading(): boolean {
    return this.#isDrawing || this.#strips.some(({ css }) => css.isLoading);
  }

  /** They belong together only while it is not loading. If any has been refused there are none. */
  get images(): MaskImage[] | undefined {
    const shown = this.#strips.flatMap(({ css }) => css.shown ?? []);
    if (shown.length === this.#strips.length) return [...shown, ...this.#hole];
  }

  get pixels(): number {
    const canvases = [...this.#tiles.values(), ...this.#strips.map(({ canvas }) => canvas)];
    return canvases.reduce((sum, { width, height }) => sum + width * height, 0);
  }

  /** Returns `false` if it can get no canvas. */
  update(updates: LayerUpdate[], layers: StrokeLayer[], resolution: number): boolean {
    const tiles = this.#tilesOf(updates, layers, resolution);
    if (!tiles) return false;
    const [frame] = layers[0].drawing.frames;
    const size = [frame.width, frame.height].map((side) => Math.max(side, 1));
    const [edge] = layers.filter(({ role }) => role === 'middle').map(({ drawing }) => ringsInside(drawing));
    const isSwept = layers.some(({ role }) => role === 'sweep');
    const { strips, hole } = divide(size[0], size[1], isDivided(layers) ? edge : undefined);
    const middle = edge?.map((ring) => ring.map(([x, y]): Point => [x * resolution, y * resolution]));
    const inPixels = (area: Rect): Rect => area.map((at) => Math.ceil(at * resolution));
    this.#hole = hole ? [{ image: OPAQUE, ...placingOf(grown(hole, OVERLAP), size) }] : [];
    this.#keepStrips(strips.length);

    this.#isDrawing = true;
    const isDrawn = strips.every((strip, i) => {
      const { canvas, css } = this.#strips[i];
      const area = overlap(grown(strip, OVERLAP), [0, 0, ...size]);
      if (!compose(canvas, inPixels(area), inPixels(strip), { tiles, middle, isSwept })) return false;
      css.show(canvas, placingOf(area, size));
      return true;
    });
    this.#isDrawing = false;
    return isDrawn;
  }

  release(): void {
    this.#keepStrips(0);
    this.#tiles.forEach(emptyCanvas);
    this.#tiles.clear();
  }

  #tilesOf(updates: LayerUpdate[], layers: StrokeLayer[], resolution: number): MaskTile[] | undefined {
    const before = this.#tiles;
    const placed: MaskTile[] = [];
    this.#tiles = new Map();
    for (const [i, { tiles, opacity, resolution: own }] of updates.entries()) {
      for (const tile of tiles) {
        const canvas = before.get(tile.key) ?? this.#newCanvas();
        before.delete(tile.key);
        this.#tiles.set(tile.key, canvas);
        if (!updateCanvas(canvas, tile)) return;
        const area = tile.area.map((at) => (at * resolution) / own);
        placed.push({ canvas, area, opacity, role: layers[i].role });
      }
    }
    before.forEach(emptyCanvas);
    return placed;
  }

  #keepStrips(count: number): void {
    for (const { canvas, css } of this.#strips.splice(count)) {
      css.release();
      emptyCanvas(canvas);
    }
    while (this.#strips.length < count)
      this.#strips.push({ canvas: this.#newCanvas(), css: new CssCanvas(this.host, this.onChange, 'mask') });
  }

  #newCanvas(): HTMLCanvasElement {
    return this.host.element.ownerDocument.createElement('canvas');
  }
}
