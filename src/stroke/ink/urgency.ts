import type { Stop } from '../../page/each.js';
import { NEAR, type Sight } from '../../page/sight.js';

/** In the order that strokes get their pixels. */
export const RANKS = { animating: 0, visible: 1, near: 2, far: 3 } as const;

export type Rank = (typeof RANKS)[keyof typeof RANKS];

/** In viewports. Ink hangs out of its element, so one that is this near may show. */
export const IN_SIGHT = 0.05;

/** How near the viewport an element is. It is measured once, and then followed with no more reading of the layout. */
export class Urgency {
  /** In viewports, as last measured. */
  distance = 0;
  rank: Rank = RANKS.visible;
  #isNear = false;
  #stopNear?: Stop;
  #stopVisible?: Stop;

  constructor(
    private readonly element: Element,
    private readonly sight: Sight,
    private readonly onChange: () => void,
  ) {}

  /** Reads the layout. */
  measure(): void {
    this.distance = this.sight.distanceTo(this.element.getBoundingClientRect());
    if (this.distance <= IN_SIGHT) this.rank = RANKS.visible;
    else this.rank = this.distance <= NEAR || this.#isNear ? RANKS.near : RANKS.far;
  }

  /** Keeps `rank` up to date until `stop`. One that is in sight will not be waiting for long. */
  follow(): void {
    if (this.rank === RANKS.visible) return;
    this.#stopNear ??= this.sight.watchNear(this.element, (isNear) => this.#onNear(isNear));
  }

  stop(): void {
    this.#stopNear?.();
    this.#stopVisible?.();
    this.#stopNear = this.#stopVisible = undefined;
    this.#isNear = false;
  }

  #onNear(isNear: boolean): void {
    this.#isNear = isNear;
    this.#stopVisible?.();
    this.#stopVisible = isNear
      ? this.sight.watchVisible(this.element, (isVisible) =>
          this.#set(isVisible ? RANKS.visible : RANKS.near),
        )
      : undefined;
    if (!isNear || this.rank === RANKS.far) this.#set(isNear ? RANKS.near : RANKS.far);
  }

  #set(rank: Rank): void {
    if (rank === this.rank) return;
    this.rank = rank;
    this.onChange();
  }
}
