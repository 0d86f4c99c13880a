/** Some milliseconds that may be spent in each period, such as a task or a frame. */
export class Allowance {
  #spent?: number;

  /** `afterPeriod` calls back when the period under way has ended. */
  constructor(
    private readonly milliseconds: number,
    private readonly afterPeriod: (renew: () => void) => void,
  ) {}

  get left(): number {
    return this.milliseconds - (this.#spent ?? 0);
  }

  spend(work: () => void): void {
    if (this.#spent === undefined) this.afterPeriod(() => (this.#spent = undefined));
    this.#spent ??= 0;
    const start = performance.now();
    work();
    this.#spent += performance.now() - start;
  }
}
