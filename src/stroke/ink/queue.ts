// Which stroke gets its pixels next, and where they are made. What is in sight goes first. What is far away is made
// while there is memory to spare, and gives its pixels back when there is not.
import type { Answer } from '../../brush/ink/inker.js';
import { Allowance } from '../../page/allowance.js';
import { each } from '../../page/each.js';
import { outstanding, type Scope } from '../../page/outstanding.js';
import { scheduler } from '../../page/scheduler.js';
import { Inkers, type Maker } from './inkers.js';
import { type Rank, RANKS } from './urgency.js';

/** One stroke's wish for pixels, as the queue sees it. */
export interface Queued {
  readonly rank: Rank;
  /** In viewports, as last measured. */
  readonly distance: number;
  /** Of the pixels that it holds, and of about all those that it will hold once made. */
  readonly bytes: number;
  readonly expectedBytes: number;
  readonly isSmall: boolean;
  /** What holds its pixels without their colour, and so can redraw only what changes. */
  readonly maker?: Maker;
  /** Sends its latest plan. Returns the id that the answer will have. */
  start(maker: Maker): number;
  receive(answer: Answer): void;
  /** Its maker has gone, with whatever that had under way. */
  loseMaker(): void;
  /** Reads the layout. */
  measure(): void;
  /** Gives back the pixels that are far from the viewport. */
  shrink(): void;
  /** Reads the layout. Returns a promise if it is in the scope and has yet to show. */
  finish(scope: Scope): Promise<void> | undefined;
}

/** Far strokes are made while all hold less than the first of these, and give their pixels back past the second. */
const BYTES = { enough: 28e6, most: 34e6 };
/**
 * A stroke of each rank starts only while fewer bytes than this are being made: enough to keep an inker busy between
 * two of the page's tasks, and no more, or plans would go out of date in line.
 */
const MOST_UNDER_WAY: Record<Rank, number> = {
  [RANKS.animating]: Infinity,
  [RANKS.visible]: 24e6,
  [RANKS.near]: 4e6,
  [RANKS.far]: 2e6,
};
/** However small a stroke is, it costs as much as this many bytes do. */
const LEAST_BYTES = 10_000;
/** Milliseconds of each frame in which small strokes are made at once. */
const SMALL_ALLOWANCE = 4;

class InkQueue {
  /** Every stroke that has a plan, with the bytes that it was last known to hold. */
  readonly #all = new Map<Queued, number>();
  /** Those whose latest plan has not been started, by rank. */
  readonly #due = Object.values(RANKS).map(() => new Set<Queued>());
  /** By the id that the answer will have. */
  readonly #underWay = new Map<number, { order: Queued; bytes: number }>();
  #bytesUnderWay = 0;
  readonly #inkers = new Inkers(
    (answer) => this.#onAnswer(answer),
    (lost) => this.#onMakerChange(lost),
  );
  readonly #allowance = new Allowance(SMALL_ALLOWANCE, (renew) => scheduler.nextFrame(renew));
  #bytes = 0;
  #lastId = 0;
  #isFarSorted = true;
  #isDispatchAsked = false;
  #isTrimAsked = false;
  /** Those that hold pixels and have not been asked for them in this frame, the furthest first. */
  #holders?: Set<Queued>;

  constructor() {
    outstanding.add((scope) => [...this.#all.keys()].flatMap((order) => order.finish(scope) ?? []));
  }

  /** Starts the worker ahead of a stroke that will most likely need it, so that it is ready sooner. */
  prepare(): void {
    this.#inkers.best();
    if (!this.#all.size) this.#inkers.rest();
  }

  /** A stroke takes a new one whenever its pixels must be made afresh. */
  newId(): number {
    return ++this.#lastId;
  }

  /** Puts a stroke in line, or in its new place there. It must have no request under way. */
  add(order: Queued): void {
    this.#leaveLine(order);
    if (!this.#all.has(order)) this.#all.set(order, 0);
    this.#due[order.rank].add(order);
    if (order.rank === RANKS.far) this.#isFarSorted = false;
    this.#askDispatch();
  }

  /** Makes its pixels before this returns, as printing needs. */
  makeNow(order: Queued): void {
    if (!this.#all.has(order)) this.#all.set(order, 0);
    this.#inkers.onPage.hurry(this.#start(order, this.#inkers.onPage), Infinity);
  }

  /** The answer with this id is no longer wanted. */
  drop(id: number): void {
    const request = this.#underWay.get(id);
    if (!request) return;
    this.#underWay.delete(id);
    this.#bytesUnderWay -= request.bytes;
    this.#askDispatch();
  }

  remove(order: Queued): void {
    this.#leaveLine(order);
    this.#holders?.delete(order);
    this.#bytes -= this.#all.get(order) ?? 0;
    if (this.#all.delete(order) && !this.#all.size) this.#inkers.rest();
    this.#askDispatch();
  }

  /** Call when a stroke's bytes have changed. With `mayTrim`, others make room if it has grown. */
  count(order: Queued, mayTrim: boolean): void {
    const growth = order.bytes - this.#all.get(order)!;
    this.#all.set(order, order.bytes);
    this.#bytes += growth;
    if (mayTrim && growth > 0) this.#askTrim();
  }

  /** It does not wait for a frame, before which a whole screen of ink may arrive. */
  #askTrim(): void {
    if (this.#bytes <= BYTES.most || this.#isTrimAsked) return;
    this.#isTrimAsked = true;
    queueMicrotask(() => this.#trim());
  }

  #leaveLine(order: Queued): void {
    for (const line of this.#due) line.delete(order);
  }

  #askDispatch(): void {
    if (this.#isDispatchAsked) return;
    this.#isDispatchAsked = true;
    queueMicrotask(() => {
      this.#isDispatchAsked = false;
      this.#dispatch();
    });
  }

  #dispatch(): void {
    for (const rank of Object.values(RANKS)) {
      const isFull = (): boolean => this.#bytesUnderWay >= MOST_UNDER_WAY[rank];
      if (rank === RANKS.far && !isFull()) this.#sortFar();
      for (const order of this.#due[rank]) {
        // After printing, every stroke holds pixels, and all are out of date.
        if (rank === RANKS.far && order.bytes) this.#askTrim();
        if (isFull() || (rank === RANKS.far && !this.#hasRoomFor(order))) return;
        if (rank <= RANKS.visible && this.#makeIfSmall(order)) continue;
        const maker = this.#inkers.best();
        if (maker) this.#start(order, maker);
      }
    }
  }

  /** Those that hold outdated pixels come first, as they need no more room. */
  #sortFar(): void {
    if (this.#isFarSorted) return;
    this.#isFarSorted = true;
    const sorted = [...this.#due[RANKS.far]].sort(
      (a, b) => Math.sign(b.bytes) - Math.sign(a.bytes) || a.distance - b.distance,
    );
    this.#due[RANKS.far] = new Set(sorted);
  }

  #hasRoomFor(order: Queued): boolean {
    return order.bytes > 0 || this.#bytes + this.#bytesUnderWay + order.expectedBytes <= BYTES.enough;
  }

  /** One that the worker holds stays there, or an animation would be made afresh each time that it changed hands. */
  #makeIfSmall(order: Queued): boolean {
    const { onPage } = this.#inkers;
    const { left } = this.#allowance;
    if (!order.isSmall || left <= 0 || (order.maker ?? onPage) !== onPage) return false;
    this.#allowance.spend(() => onPage.hurry(this.#start(order, onPage), left));
    return true;
  }

  #start(order: Queued, maker: Maker): number {
    this.#leaveLine(order);
    const id = order.start(maker);
    const bytes = Math.max(Math.round(order.expectedBytes), LEAST_BYTES);
    this.#underWay.set(id, { order, bytes });
    this.#bytesUnderWay += bytes;
    return id;
  }

  #onAnswer(answer: Answer): void {
    const order = this.#underWay.get(answer.id)?.order;
    this.drop(answer.id);
    if (order) each([order], () => order.receive(answer));
  }

  #onMakerChange(lost?: Maker): void {
    for (const order of this.#all.keys()) if (lost && order.maker === lost) order.loseMaker();
    this.#askDispatch();
  }

  #trim(): void {
    this.#isTrimAsked = false;
    this.#holders ??= this.#measureHolders();
    for (const order of this.#holders) {
      if (this.#bytes <= BYTES.enough) return;
      this.#holders.delete(order);
      order.shrink();
    }
  }

  /** Reads the layout, so its answer serves until the next frame. */
  #measureHolders(): Set<Queued> {
    const holders = [...this.#all.keys()].filter(({ bytes }) => bytes);
    for (const order of holders) order.measure();
    scheduler.nextFrame(() => (this.#holders = undefined));
    return new Set(holders.sort((a, b) => b.distance - a.distance));
  }
}

export const inkQueue = new InkQueue();
