import type { Ink } from '../../brush/ink/inker.js';
import type { InkUpdate, TileChoice } from '../../brush/ink/plan.js';
import { StrokeInk } from '../../brush/ink/stroke-ink.js';
import type { Host } from '../../host/host.js';
import { getOrMake } from '../../page/cache.js';
import { BYTES_A_PIXEL } from '../ink/estimate.js';
import { Order, type Receiver } from '../ink/order.js';
import { boundsOf, framesOf, type StrokePlan, takeOf } from '../plan/plan.js';
import { NearTiles } from './near-tiles.js';
import type { NodeSource, Painter } from './painter.js';
import { TileLayer } from './tile-layer.js';

/** A node in one piece would move whole to the next page, and leave its box behind. */
function setElastic({ style }: HTMLElement, isElastic: boolean): void {
  if (Boolean(style.height) !== isElastic)
    Object.assign(style, isElastic ? { contain: '', height: '100%' } : { contain: 'size', height: '' });
}

/** Shows a plan on canvases, in nodes of ours. */
export class TilePainter implements Painter, Receiver<StrokePlan> {
  readonly tier = 'clippath';
  readonly #order: Order<StrokePlan>;
  readonly #near: NearTiles;
  /** By the names of the layers that show. */
  readonly #layers = new Map<string, TileLayer>();
  #latest?: StrokePlan;
  #shown?: StrokePlan;
  #take = 0;

  constructor(
    private readonly host: Host,
    private readonly nodeFor: NodeSource,
    readonly fail: () => void,
  ) {
    this.#order = new Order(host.extent, host.page!, this);
    this.#near = new NearTiles(host.page!.sight, () => this.#order.askAgain());
  }

  get bytes(): number {
    return BYTES_A_PIXEL * this.#near.pixels;
  }

  measure(): void {
    this.#order.measure();
  }

  paint(plan: StrokePlan): void {
    this.#latest = plan;
    this.#place();
    this.#order.ask(plan);
  }

  showTake(take: number): void {
    this.#take = take;
    const layers = this.#shown?.layers ?? [];
    // Until the other takes have been made, the first stays.
    const shown = layers.some((layer) => takeOf(layer) === take) ? take : 0;
    for (const layer of layers)
      this.#layers.get(layer.name)!.group.style.visibility = takeOf(layer) === shown ? '' : 'hidden';
  }

  whenShown(onShown: () => void): void {
    this.#order.whenShown(onShown);
  }

  clear(): void {
    this.#order.cancel();
  }

  createInk(): Ink {
    return new StrokeInk();
  }

  chooseTiles(): TileChoice {
    return this.#near.choose();
  }

  lacksTiles(scope: 'any' | 'visible'): boolean {
    return this.#near.lacks(scope);
  }

  hasSpareTiles(): boolean {
    return this.#near.hasSpare();
  }

  receive(update: InkUpdate, plan: StrokePlan): void {
    this.#keepOnly(plan.layers.map(({ name }) => name));
    const { ownerDocument } = this.host.element;
    const layers = plan.layers.map(({ name }) =>
      getOrMake(this.#layers, name, () => new TileLayer(ownerDocument)),
    );
    if (!layers.every((layer, i) => layer.update(update.layers[i]))) return this.fail();
    this.#shown = plan;
    this.#place();
    this.showTake(this.#take);
    this.#near.setTiles(layers.flatMap(({ tiles }) => [...tiles.values()]));
  }

  release(): void {
    this.#keepOnly([]);
    this.#near.setTiles([]);
    this.#shown = undefined;
  }

  #keepOnly(names: string[]): void {
    for (const [name, layer] of this.#layers) {
      if (names.includes(name)) continue;
      layer.remove();
      this.#layers.delete(name);
    }
  }

  /** Puts what shows in its nodes, fitted to the latest frames. Lines that have wrapped anew cannot be fitted. */
  #place(): void {
    if (!this.#shown) return;
    const { layers, isElastic, isTurned } = this.#shown;
    const [made, latest] = [this.#shown, this.#latest!].map(framesOf);
    const from = boundsOf(made);
    const to = made.length === latest.length ? boundsOf(latest) : from;
    for (const { name, isBehind, drawing } of layers) {
      const layer = this.#layers.get(name)!;
      const node = this.nodeFor(isBehind);
      if (!node) continue;
      // A fill lies under a highlight.
      if (layer.group.parentNode !== node) node[drawing.fill ? 'prepend' : 'append'](layer.group);
      setElastic(node, isElastic);
      layer.place({ from, to: isElastic ? undefined : to, isTurned });
    }
  }
}
