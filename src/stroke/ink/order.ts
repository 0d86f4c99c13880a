import type { Answer, Ink } from '../../brush/ink/inker.js';
import type { InkPlan, InkUpdate, TileChoice } from '../../brush/ink/plan.js';
import { callEach } from '../../page/each.js';
import type { Scope } from '../../page/outstanding.js';
import type { Page } from '../../page/page.js';
import { BYTES_A_PIXEL, isSmall, pixelsOf } from './estimate.js';
import type { Maker } from './inkers.js';
import { inkQueue, type Queued } from './queue.js';
import { type Rank, RANKS, Urgency } from './urgency.js';

/** What shows the pixels of a stroke. */
export interface Receiver<Plan> {
  /** Of the pixels that it holds. */
  readonly bytes: number;
  /** What makes its pixels where the page must do that itself: on paper, and with no worker. */
  createInk(): Ink;
  /** Which tiles it wants, for a stroke that is too large to hold whole, or nothing for all. It may read the layout. */
  chooseTiles(): TileChoice | undefined;
  /** Whether it wants a tile that it does not have: any, or one that is in sight. It may read the layout. */
  lacksTiles(scope: 'any' | 'visible'): boolean;
  /** Whether it holds a tile that it does not want. */
  hasSpareTiles(): boolean;
  /** Shows an update, which was made for `plan`. That may not be the latest. */
  receive(update: InkUpdate, plan: Plan): void;
  /** Frees all its pixels. */
  release(): void;
  /** No pixels could be made. */
  fail(): void;
}

/** In viewports. A stroke keeps its pixels within this distance, which is beyond where it would ask for them again. */
const KEPT = 0.75;
/** Milliseconds after which a request that is out of date is dropped, though the next must then start afresh. */
const LONG_REQUEST = 300;

const marksKeyOf = (plan: InkPlan): string =>
  JSON.stringify({
    ...plan,
    layers: plan.layers.map((layer) => ({ ...layer, progress: 1, sketch: layer.sketch?.picture.version })),
  });

interface Request<Plan> {
  plan: Plan;
  version: number;
  marksKey: string;
  isWhole: boolean;
  startTime: number;
}

/** One stroke's wish for pixels. Only its latest plan counts, and one request is under way at a time. */
export class Order<Plan extends InkPlan> implements Queued {
  maker?: Maker;
  #id = 0;
  #plan?: Plan;
  /** Of the latest plan: all but how far it is drawn, and that. */
  #marksKey = '';
  #progressKey = '';
  /** The first of those, for the plan that shows. */
  #shownMarksKey = '';
  /** Counts the changes that need a request. */
  #version = 0;
  #shownVersion = 0;
  #request?: Request<Plan>;
  /** Someone waits for all of it, however far away or large. */
  #isWholeWanted = false;
  #mostBytes = 0;
  #waiters: { version: number; onShown(): void }[] = [];
  readonly #urgency: Urgency;

  constructor(
    element: Element,
    private readonly page: Page,
    private readonly receiver: Receiver<Plan>,
  ) {
    this.#urgency = new Urgency(element, page.sight, () => this.#enqueue());
  }

  get rank(): Rank {
    const { rank } = this.#urgency;
    // Behind the frames of strokes that have started, one that has yet to would wait until they had ended.
    if (rank === RANKS.visible && (this.#isAnimating || this.#isUnstarted)) return RANKS.animating;
    return rank === RANKS.far && this.#isWholeWanted ? RANKS.near : rank;
  }

  get distance(): number {
    return this.#urgency.distance;
  }

  get bytes(): number {
    return this.receiver.bytes;
  }

  get expectedBytes(): number {
    return Math.max(BYTES_A_PIXEL * pixelsOf(this.#plan!), this.#mostBytes);
  }

  get isSmall(): boolean {
    return isSmall(this.#plan!);
  }

  measure(): void {
    this.#urgency.measure();
    this.#enqueue();
  }

  /** Asks for the pixels of `plan`, unless it was the last one. Call `measure` first. */
  ask(plan: Plan): void {
    const marksKey = marksKeyOf(plan);
    const progressKey = plan.layers.map(({ progress }) => progress).join();
    if (marksKey === this.#marksKey && progressKey === this.#progressKey) return;
    [this.#plan, this.#marksKey, this.#progressKey] = [plan, marksKey, progressKey];
    const request = this.#request;
    if (request && request.marksKey !== marksKey && performance.now() > request.startTime + LONG_REQUEST)
      this.#leaveMaker();
    this.askAgain();
  }

  /** The plan is the same, but other tiles are wanted. */
  askAgain(): void {
    this.#version++;
    if (!this.page.media.isPrinting) return this.#enqueue();
    if (this.#request) this.#leaveMaker();
    this.#isWholeWanted = true;
    inkQueue.makeNow(this);
  }

  /** Calls back once the latest plan shows, or at once if the stroke is out of sight. */
  whenShown(onShown: () => void): void {
    if (this.#isPending && this.#urgency.rank === RANKS.visible)
      this.#waiters.push({ version: this.#version, onShown });
    else onShown();
  }

  /** Frees everything. `ask` may follow again. */
  cancel(): void {
    this.#leaveMaker();
    this.#urgency.stop();
    inkQueue.remove(this);
    this.receiver.release();
    this.#marksKey = this.#shownMarksKey = '';
    this.#isWholeWanted = false;
    this.#markShown(this.#version);
  }

  start(maker: Maker): number {
    if (maker !== this.maker) {
      this.#leaveMaker();
      this.maker = maker;
      this.#id = inkQueue.newId();
    }
    const [plan, isWhole] = [this.#plan!, this.#isWholeWanted];
    const request = { plan, tiles: isWhole ? undefined : this.receiver.chooseTiles() };
    this.#request = {
      plan,
      version: this.#version,
      marksKey: this.#marksKey,
      isWhole,
      startTime: performance.now(),
    };
    maker.make({ id: this.#id, request, rank: this.rank }, () => this.receiver.createInk());
    return this.#id;
  }

  receive(answer: Answer): void {
    const { plan, version, marksKey, isWhole } = this.#request!;
    this.#request = undefined;
    if ('error' in answer) {
      reportError(answer.error);
      return this.receiver.fail();
    }
    this.#shownMarksKey = marksKey;
    this.receiver.receive(answer.update, plan);
    // The receiver may have failed, and cancelled it.
    if (!this.maker) return;
    this.#mostBytes = this.bytes;
    inkQueue.count(this, !isWhole);
    if (isWhole && version === this.#version) this.#isWholeWanted = false;
    // Its waiters go on waiting for a tile in sight that this update has only now told of.
    if (this.receiver.lacksTiles('visible')) return this.askAgain();
    this.#markShown(version);
    this.#enqueue();
  }

  loseMaker(): void {
    this.#leaveMaker();
    this.#enqueue();
  }

  shrink(): void {
    if (this.page.media.isPrinting || this.#isWholeWanted) return;
    if (this.distance > KEPT) {
      this.#leaveMaker();
      this.receiver.release();
      this.#shownMarksKey = '';
      inkQueue.count(this, false);
      this.askAgain();
    } else if (this.receiver.hasSpareTiles()) this.askAgain();
  }

  finish({ visible, animations }: Scope): Promise<void> | undefined {
    const lacksTiles = this.receiver.lacksTiles(visible ? 'visible' : 'any');
    if (!lacksTiles && (!this.#isPending || (this.#isAnimating && !animations))) return;
    this.measure();
    if (visible && this.#urgency.rank !== RANKS.visible) return;
    this.#isWholeWanted ||= !visible;
    if (lacksTiles) this.askAgain();
    else this.#enqueue();
    if (this.#isPending)
      return new Promise((onShown) => this.#waiters.push({ version: this.#version, onShown }));
  }

  get #isPending(): boolean {
    return this.#shownVersion < this.#version;
  }

  /** Only how far it is drawn has changed. */
  get #isAnimating(): boolean {
    return this.#marksKey === this.#shownMarksKey && this.#plan!.layers.some(({ progress }) => progress < 1);
  }

  get #isUnstarted(): boolean {
    return this.#plan!.layers.every(({ progress }) => !progress);
  }

  #enqueue(): void {
    if (!this.#isPending) return this.#urgency.stop();
    this.#urgency.follow();
    if (this.#request) return;
    // Nobody waits for a stroke that has gone far away, which may not be made for a long time.
    if (this.rank === RANKS.far) this.#tellWaiters(Infinity);
    inkQueue.add(this);
  }

  #leaveMaker(): void {
    this.maker?.forget(this.#id);
    inkQueue.drop(this.#id);
    this.maker = this.#request = undefined;
  }

  #markShown(version: number): void {
    this.#shownVersion = version;
    this.#tellWaiters(version);
  }

  #tellWaiters(version: number): void {
    const told = this.#waiters.filter((waiter) => waiter.version <= version);
    this.#waiters = this.#waiters.filter((waiter) => waiter.version > version);
    callEach(told.map(({ onShown }) => onShown));
  }
}
