/** How many drawings a boiling line cycles through. Animators use about three. */
const TAKES = 3;

/** The clock of the `boil` option. It runs only while the element is on screen. */
export class Boil {
  take = 0;
  #rate = 0;
  #observer?: IntersectionObserver;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly element: Element,
    private readonly onTake: () => void,
  ) {}

  /** In redraws a second. 0 stops it. */
  setRate(rate: number): void {
    if (rate === this.#rate) return;
    this.#rate = rate;
    this.take = 0;
    clearTimeout(this.#timer);
    this.#observer?.disconnect();
    if (!rate) return;
    this.#observer = new IntersectionObserver((entries) => {
      clearTimeout(this.#timer);
      if (entries.at(-1)!.isIntersecting) this.#wait();
    });
    this.#observer.observe(this.element);
  }

  /** Strokes with one rate change together, so that the page is painted once for them all. */
  #wait(): void {
    const period = Math.min(1000 / this.#rate, 1e9);
    this.#timer = setTimeout(
      () => {
        this.take = (this.take + 1) % TAKES;
        if (!this.element.ownerDocument.hidden) this.onTake();
        this.#wait();
      },
      period * 1.25 - ((performance.now() + period / 4) % period),
    );
  }
}
