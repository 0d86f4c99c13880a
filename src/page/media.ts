/** How a document is shown: on paper or on screen, in which colours, and how large. */
export class Media {
  isPrinting = false;
  /** Held, since a browser may collect a list that only its listener refers to. */
  readonly #queries = new Map<string, MediaQueryList>();

  constructor(private readonly view: Window) {}

  get hasForcedColors(): boolean {
    return this.query('(forced-colors)').matches;
  }

  get prefersStill(): boolean {
    return this.query('(prefers-reduced-motion)').matches;
  }

  /** How many times a pinch has enlarged the page, in whole steps. */
  get pinchScale(): number {
    return Math.ceil((globalThis.visualViewport?.scale ?? 1) - 0.2);
  }

  query(text: string): MediaQueryList {
    if (!this.#queries.has(text)) this.#queries.set(text, this.view.matchMedia(text));
    return this.#queries.get(text)!;
  }

  /** Calls `onChange` when every element may look different, and `onPrint` as printing starts and ends. */
  watch(onChange: () => void, onPrint: () => void, signal: AbortSignal): void {
    for (const text of ['(prefers-color-scheme:dark)', '(forced-colors)', '(prefers-reduced-motion)'])
      this.query(text).addEventListener('change', onChange, { signal });
    this.#watchResolution(onChange, signal);
    this.#watchPinch(onChange, signal);
    this.#watchPrinting(onPrint, signal);
  }

  #watchResolution(onChange: () => void, signal: AbortSignal): void {
    const listen = (): void =>
      this.query(`(resolution:${this.view.devicePixelRatio}dppx)`).addEventListener('change', listener, {
        signal,
      });
    function listener(): void {
      listen();
      onChange();
    }
    listen();
  }

  #watchPinch(onChange: () => void, signal: AbortSignal): void {
    let scale = this.pinchScale;
    const listener = (): void => {
      if (scale === this.pinchScale) return;
      scale = this.pinchScale;
      onChange();
    };
    this.view.visualViewport?.addEventListener('resize', listener, { signal });
  }

  #watchPrinting(onPrint: () => void, signal: AbortSignal): void {
    const query = this.query('print');
    let isAsked = false;
    const listener = ({ type }: Event): void => {
      if (type !== 'change') isAsked = type === 'beforeprint';
      // Between the two events, Chromium may report the screen again while it waits for images.
      // Firefox reports paper until after the second.
      this.isPrinting = isAsked || query.matches;
      onPrint();
    };
    this.isPrinting = query.matches;
    query.addEventListener('change', listener, { signal });
    for (const type of ['beforeprint', 'afterprint']) this.view.addEventListener(type, listener, { signal });
  }
}
