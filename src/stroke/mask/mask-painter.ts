import type { Ink } from '../../brush/ink/inker.js';
import type { InkUpdate } from '../../brush/ink/plan.js';
import { StrokeInk } from '../../brush/ink/stroke-ink.js';
import { maskCourseOf } from '../../brush/mask/course.js';
import type { Host } from '../../host/host.js';
import { getOrMake } from '../../page/cache.js';
import { callEach } from '../../page/each.js';
import { BYTES_A_PIXEL } from '../ink/estimate.js';
import { Order, type Receiver } from '../ink/order.js';
import type { Painter } from '../painters/painter.js';
import { framesOf, type StrokePlan, takeOf } from '../plan/plan.js';
import { isDivided, MaskPicture } from './mask-picture.js';
import { declarationsOf, type MaskImage, NOTHING } from './placing.js';

/** In device pixels: the longest side of a mask, and its largest area where one image holds it all. */
const LONGEST = 8192;
const MOST_PIXELS = 6e6;
/** While it is painted in, that image is made anew for each frame. */
const MOST_MOVING_PIXELS = 5e5;

function affordable(plan: StrokePlan): number {
  const [{ width, height }] = framesOf(plan);
  const isMoving = plan.layers.some(({ progress }) => progress < 1);
  const most = isMoving ? MOST_MOVING_PIXELS : isDivided(plan.layers) ? 4 * MOST_PIXELS : MOST_PIXELS;
  // Halving keeps the grain from one size to the next.
  let { resolution } = plan;
  while (width * height * resolution ** 2 > most || Math.max(width, height) * resolution > LONGEST)
    resolution /= 2;
  return resolution;
}

/** Whether the brush has yet to touch it. */
function isBlank({ layers }: StrokePlan): boolean {
  const sweeps = layers.filter(({ role }) => role === 'sweep');
  const shown = sweeps.length ? [...sweeps, ...layers.filter(({ role }) => role === 'ring')] : layers;
  return shown.every(({ progress }) => !progress);
}

/** Shows a plan as its element's CSS mask. Until there is one the element shows whole, unless none of it is to show yet. */
export class MaskPainter implements Painter, Receiver<StrokePlan> {
  readonly tier = 'clippath';
  readonly #order: Order<StrokePlan>;
  /** By take. */
  readonly #pictures = new Map<number, MaskPicture>();
  readonly #waiters: (() => void)[] = [];
  /** It waits for the images that are loading, or a quick animation would never show any. */
  #next?: StrokePlan;
  #isBlank = false;
  #take = 0;

  constructor(
    private readonly host: Host,
    readonly fail: () => void,
  ) {
    this.#order = new Order(host.element, host.page!, this);
  }

  get bytes(): number {
    return [...this.#pictures.values()].reduce((sum, { pixels }) => sum + BYTES_A_PIXEL * pixels, 0);
  }

  measure(): void {
    this.#order.measure();
  }

  paint(plan: StrokePlan): void {
    this.#isBlank = isBlank(plan);
    this.#next = { ...plan, resolution: affordable(plan), isComposed: true };
    this.#show();
  }

  showTake(take: number): void {
    this.#take = take;
    this.#show();
  }

  whenShown(onShown: () => void): void {
    this.#whenLoaded(() => this.#order.whenShown(() => this.#whenLoaded(onShown)));
  }

  clear(): void {
    this.#next = undefined;
    this.#isBlank = false;
    this.#order.cancel();
  }

  createInk(): Ink {
    return new StrokeInk(maskCourseOf);
  }

  chooseTiles(): undefined {}

  lacksTiles(): boolean {
    return false;
  }

  hasSpareTiles(): boolean {
    return false;
  }

  receive({ layers }: InkUpdate, plan: StrokePlan): void {
    const takes = new Set(plan.layers.map(takeOf));
    for (const take of this.#pictures.keys()) if (!takes.has(take)) this.#drop(take);
    for (const take of takes) {
      const isOwn = (_: unknown, i: number): boolean => takeOf(plan.layers[i]) === take;
      const picture = getOrMake(this.#pictures, take, () => new MaskPicture(this.host, () => this.#show()));
      if (!picture.update(layers.filter(isOwn), plan.layers.filter(isOwn), plan.resolution))
        return this.fail();
    }
    this.#show();
  }

  release(): void {
    for (const take of this.#pictures.keys()) this.#drop(take);
    this.#setImages(this.#isBlank ? NOTHING : undefined);
    callEach(this.#waiters.splice(0));
  }

  get #isLoading(): boolean {
    return [...this.#pictures.values()].some(({ isLoading }) => isLoading);
  }

  #drop(take: number): void {
    this.#pictures.get(take)!.release();
    this.#pictures.delete(take);
  }

  #whenLoaded(onLoaded: () => void): void {
    if (this.#isLoading) this.#waiters.push(onLoaded);
    else onLoaded();
  }

  #show(): void {
    // Paper cannot wait.
    if (this.#isLoading && !(this.#next && this.host.page!.media.isPrinting)) return;
    // Until the other takes have been made, the first stays.
    const picture = this.#pictures.get(this.#take) ?? this.#pictures.get(0);
    if (this.#isBlank) this.#setImages(NOTHING);
    else if (picture) this.#setImages(picture.images);
    const plan = this.#next;
    this.#next = undefined;
    if (plan) this.#order.ask(plan);
    callEach(this.#waiters.splice(0));
  }

  #setImages(images?: MaskImage[]): void {
    this.host.styles.set(this, images && { overrides: declarationsOf(images) });
  }
}
