import type { Ink } from '../../brush/ink/inker.js';
import type { InkUpdate, LayerUpdate, TileChoice } from '../../brush/ink/plan.js';
import { StrokeInk } from '../../brush/ink/stroke-ink.js';
import type { Host } from '../../host/host.js';
import type { TierName } from '../../options/box.js';
import { getOrMake } from '../../page/cache.js';
import { callEach } from '../../page/each.js';
import { BYTES_A_PIXEL } from '../ink/estimate.js';
import { Order, type Receiver } from '../ink/order.js';
import { type StrokePlan, takeOf } from '../plan/plan.js';
import type { ImageTarget, Painter, Picture } from './painter.js';

/** For content that would cover the inner half of a stroke on the edge. */
const movedOut = (plan: StrokePlan): StrokePlan => ({
  ...plan,
  layers: plan.layers.map((layer) => {
    const { drawing } = layer;
    const by = drawing.mark === 'box' && !drawing.fill ? drawing.style.thickness / 2 : 0;
    return { ...layer, drawing: { ...drawing, offset: drawing.offset.map((length) => length + by) } };
  }),
});

function pixelsOf({ tiles: [{ area }] }: LayerUpdate): number {
  return (area[2] - area[0]) * (area[3] - area[1]);
}

/** Shows a plan as its element's own image. That stretches with the element, so an old one is always fitted. */
export class ImagePainter implements Painter, Receiver<StrokePlan> {
  bytes = 0;
  readonly #order: Order<StrokePlan>;
  /** By take. */
  readonly #pictures = new Map<number, Picture>();
  readonly #waiters: (() => void)[] = [];
  #take = 0;

  constructor(
    host: Host,
    private readonly target: ImageTarget,
    readonly tier: TierName,
    private readonly createPicture: (onChange: () => void) => Picture,
    readonly fail: () => void,
  ) {
    this.#order = new Order(host.element, host.page!, this);
  }

  measure(): void {
    this.#order.measure();
  }

  paint(plan: StrokePlan): void {
    const { isCovered, isCropped } = this.target;
    const image = { margin: isCropped ? 0 : undefined };
    this.#order.ask({ ...(isCovered && !isCropped ? movedOut(plan) : plan), image });
  }

  showTake(take: number): void {
    this.#take = take;
    this.#show();
  }

  whenShown(onShown: () => void): void {
    this.#order.whenShown(() => {
      this.#waiters.push(onShown);
      this.#tellWaiters();
    });
  }

  clear(): void {
    this.#order.cancel();
  }

  createInk(): Ink {
    return new StrokeInk();
  }

  chooseTiles(): TileChoice {
    return { wanted: [], unwanted: [] };
  }

  lacksTiles(): boolean {
    return false;
  }

  hasSpareTiles(): boolean {
    return false;
  }

  receive({ layers, margin }: InkUpdate, plan: StrokePlan): void {
    const takes = new Set(plan.layers.map(takeOf));
    for (const take of this.#pictures.keys()) if (!takes.has(take)) this.#drop(take);
    for (const take of takes) {
      const isOwn = (_: unknown, i: number): boolean => takeOf(plan.layers[i]) === take;
      const picture = getOrMake(this.#pictures, take, () => this.createPicture(() => this.#show()));
      const own = { ...plan, layers: plan.layers.filter(isOwn), image: { margin } };
      if (!picture.update(layers.filter(isOwn), own)) return this.fail();
    }
    this.bytes = BYTES_A_PIXEL * layers.reduce((sum, layer) => sum + pixelsOf(layer), 0);
  }

  release(): void {
    for (const take of this.#pictures.keys()) this.#drop(take);
    this.bytes = 0;
    this.#show();
  }

  #drop(take: number): void {
    this.#pictures.get(take)!.release();
    this.#pictures.delete(take);
  }

  #show(): void {
    // Until the other takes have been made, the first stays.
    const shown = this.#pictures.get(this.#take)?.shown ?? this.#pictures.get(0)?.shown;
    this.target.show(this, shown && { ...this.target.asImage(shown.image, shown.margin), ...shown.inputs });
    this.#tellWaiters();
  }

  #tellWaiters(): void {
    if (![...this.#pictures.values()].some(({ isLoading }) => isLoading)) callEach(this.#waiters.splice(0));
  }
}
