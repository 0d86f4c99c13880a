import { arrowOptions, type ArrowTarget } from '../../options/arrow.js';
import { textOf } from '../../options/resolve.js';
import { quote } from '../../options/text.js';
import { findById, ID_PATIENCE, isSelector, warnOfId } from '../../page/ids.js';

/** Finds what an arrow's `from` or `to` names, and warns once of a value that names nothing. */
export class TargetFinder {
  #warnedOf: unknown;
  /** The id that was last looked for. Once it has been found, it is no mistake, though it may go again. */
  #sought?: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly arrow: Element,
    private readonly option: 'from' | 'to',
    private readonly given: (name: string) => unknown,
  ) {}

  get isGiven(): boolean {
    return this.#text !== undefined;
  }

  find(): ArrowTarget | undefined {
    const given = this.given(this.option);
    if (Object(given) === given) return this.#check(given as Partial<ArrowTarget>);
    const id = this.#text;
    if (id === undefined) {
      this.stop();
      return;
    }
    const found = findById(this.arrow, id);
    if (found) clearTimeout(this.#timer);
    else if (id !== this.#sought) this.#warnSoon(id);
    this.#sought = id;
    return found;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#sought = undefined;
  }

  get #text(): string | undefined {
    return textOf(arrowOptions[this.option], this.given(this.option));
  }

  #check(given: Partial<ArrowTarget>): ArrowTarget | undefined {
    const { arrow, option } = this;
    const text = this.#text ?? '';
    this.stop();
    if (typeof given.getBoundingClientRect === 'function') return given as ArrowTarget;
    if (this.#warnedOf !== text)
      console.warn(
        `<${arrow.localName}>: ${option} cannot be ${quote(text)}. Use ${arrowOptions[option].expects}.`,
        arrow,
      );
    this.#warnedOf = text;
  }

  #warnSoon(id: string): void {
    const warn = (): void => {
      if (this.#warnedOf !== id)
        warnOfId(this.arrow, this.option, id, 'an element', `${this.option} to the element`);
      this.#warnedOf = id;
    };
    clearTimeout(this.#timer);
    if (isSelector(id)) warn();
    else this.#timer = setTimeout(warn, ID_PATIENCE);
  }
}
