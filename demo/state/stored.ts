/** The tab's own copy comes first. The lasting one, which the latest change in any tab wrote, is for a new tab. */
const AREAS = ['sessionStorage', 'localStorage'] as const;

/** A value that is kept in the browser as JSON. */
export class Stored<Saved> {
  readonly #key: string;
  /** The text that this page last read or wrote. */
  #known?: string;

  constructor(name: string) {
    this.#key = `squircle-brush-playground-1-${name}`;
    // Back can revive this page after a later one in the same tab has done more work.
    addEventListener('pageshow', ({ persisted }) => {
      if (persisted && this.#text() !== this.#known) location.reload();
    });
  }

  /** What `restore` makes of the saved value. It is given nothing if there is none, or if it throws on that. */
  read<Value>(restore: (saved?: Saved) => Value): Value {
    this.#known = this.#text();
    try {
      return restore(this.#known && JSON.parse(this.#known));
    } catch {
      return restore();
    }
  }

  /** Says whether the value will outlast a reload. Storage may be full, or turned off. */
  write(value: Saved): boolean {
    const text = JSON.stringify(value);
    const [isKept] = AREAS.map((area) => {
      try {
        window[area].setItem(this.#key, text);
        return true;
      } catch {
        return false;
      }
    });
    this.#known = this.#text();
    return isKept;
  }

  clear(): void {
    try {
      for (const area of AREAS) window[area].removeItem(this.#key);
    } catch {
      // Storage that is turned off holds nothing.
    }
    this.#known = undefined;
  }

  #text(): string | undefined {
    try {
      return AREAS.map((area) => window[area].getItem(this.#key)).find(Boolean) ?? undefined;
    } catch {
      return undefined;
    }
  }
}
