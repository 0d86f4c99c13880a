import type { Host } from '../../host/host.js';
import { callEach } from '../../page/each.js';
import type { Painter } from '../painters/painter.js';
import type { StrokePlan } from '../plan/plan.js';
import { declarationsOf, NOTHING } from './placing.js';

/** Stands in while the code for masks is fetched. The element shows whole, unless none of it is to show yet. */
export class WaitingPainter implements Painter {
  readonly tier = 'fallback';
  readonly #waiters: (() => void)[] = [];

  constructor(private readonly host: Host) {}

  paint({ layers }: StrokePlan): void {
    const isBlank = layers.every(({ progress }) => !progress);
    this.host.styles.set(this, isBlank ? { overrides: declarationsOf(NOTHING) } : undefined);
  }

  /** It is cleared once the next painter's first plan shows, so the clock waits for that. */
  whenShown(onShown: () => void): void {
    this.#waiters.push(onShown);
  }

  clear(): void {
    this.host.styles.set(this);
    callEach(this.#waiters.splice(0));
  }
}
