import type { Host } from '../host/host.js';
import { quote } from '../options/text.js';
import { getOrMake } from '../page/cache.js';
import { each, type Stop } from '../page/each.js';
import { findById, ID_PATIENCE, isSelector, warnOfId } from '../page/ids.js';

/** The clock of a stroke, as those that come after it see it. */
export interface Clock {
  readonly isDrawn: boolean;
  /** One that comes after it has been seen. If it was waiting to be seen itself, it starts. */
  hurry(): void;
}

const turnsByElement = new WeakMap<Element, Set<Turn>>();

/** The turns that are waiting. They look again whenever any stroke comes, goes or is drawn. */
class Waiting {
  readonly checks = new Set<() => void>();
  #isAsked = false;

  /** It waits for the batch to end, by when the strokes that came with this one are known. */
  recheck(): void {
    if (this.#isAsked || !this.checks.size) return;
    this.#isAsked = true;
    queueMicrotask(() => {
      this.#isAsked = false;
      each(this.checks, (check) => check());
    });
  }
}

const waiting = new Waiting();

/** A stroke's place in the order that `draw-after` gives. */
export class Turn {
  /** Of the stroke that it comes after. */
  #id?: string;
  /** That id has been warned of, and is not waited for. */
  #isBroken = false;
  #hasFound = false;

  constructor(
    private readonly host: Host,
    private readonly clock: Clock,
  ) {}

  /** Call when the stroke's options have been read. */
  enter(id: string | undefined): void {
    getOrMake(turnsByElement, this.host.element, () => new Set()).add(this);
    if (id !== this.#id) {
      this.#id = id;
      this.#isBroken = false;
      this.#hasFound = false;
    }
    waiting.recheck();
  }

  leave(): void {
    if (turnsByElement.get(this.host.element)?.delete(this)) waiting.recheck();
  }

  /** Call when the stroke has been drawn. */
  pass(): void {
    waiting.recheck();
  }

  /** Calls back once the stroke before has been drawn. If `isSeen`, those before need not wait to be seen themselves. */
  wait(isSeen: boolean, onTurn: () => void): Stop {
    const check = (): void => {
      if (isSeen) for (const turn of this.#allBefore()) turn.clock.hurry();
      if (!this.#isDue()) return;
      stop();
      onTurn();
    };
    const timer = setTimeout(() => {
      if (!this.#hasFound) this.#giveUp();
      check();
    }, ID_PATIENCE);
    function stop(): void {
      clearTimeout(timer);
      waiting.checks.delete(check);
    }
    waiting.checks.add(check);
    waiting.recheck();
    return stop;
  }

  #before(): Turn[] {
    const element = this.#id && !this.#isBroken ? findById(this.host.element, this.#id) : undefined;
    return element ? [...(turnsByElement.get(element) ?? [])] : [];
  }

  #allBefore(): Set<Turn> {
    const turns = new Set(this.#before());
    // The loop reaches those that it adds.
    for (const turn of turns) for (const earlier of turn.#before()) turns.add(earlier);
    return turns;
  }

  #isDue(): boolean {
    const { element } = this.host;
    if (this.#id && isSelector(this.#id)) this.#giveUp();
    if (!this.#id || this.#isBroken) return true;
    const before = this.#before();
    // One that has gone is not waited for.
    if (!before.length) return this.#hasFound;
    if (!this.#hasFound && this.#allBefore().has(this)) {
      this.#isBroken = true;
      const advice = 'Use the id of a stroke that does not wait for this one';
      console.warn(`<${element.localName}>: draw-after cannot be ${quote(this.#id)}. ${advice}.`, element);
      return true;
    }
    this.#hasFound = true;
    const isLeftOut = before[0].host.element.checkVisibility?.() === false && element.checkVisibility();
    return isLeftOut || before.every(({ clock }) => clock.isDrawn);
  }

  #giveUp(): void {
    if (!this.#id || this.#isBroken) return;
    this.#isBroken = true;
    warnOfId(this.host.element, 'draw-after', this.#id, 'an element with a stroke');
  }
}
