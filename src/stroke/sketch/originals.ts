import { finish, type Steps } from '../../brush/steps.js';
import type { Declarations } from '../../host/declarations.js';
import { HeldAnimation } from '../../host/held-animation.js';
import type { Host } from '../../host/host.js';
import { chores } from './chores.js';

/** For each element that is sketched, the styles that stop the browser from painting it. */
export type Hidings = ReadonlyMap<Element, Declarations>;

/** So many are hidden in one step. */
const STEP = 40;

/** Hides the shapes that ink stands for. They keep their markup, and the pointer, focus and all else. */
export class Originals {
  readonly #held = new Map<Element, { animation: HeldAnimation; declarations: Declarations }>();
  #wanted?: Hidings;
  #chore?: Steps;

  constructor(private readonly host: Host) {}

  /** Hides just these, or with none shows them all again. */
  hide(hidings?: Hidings): void {
    if (hidings === this.#wanted) return;
    this.#wanted = hidings;
    chores.drop(this.#chore);
    this.#chore = this.#change(hidings ?? new Map());
    if (this.host.page?.media.isPrinting) finish(this.#chore);
    else chores.add(this.#chore);
  }

  /** Calls `read` while these elements have their own styles. */
  lifting<Result>(elements: Element[], read: () => Result): Result {
    const animations = elements.flatMap((element) => this.#held.get(element)?.animation ?? []);
    for (const animation of animations) animation.setLifted(true);
    try {
      return read();
    } finally {
      for (const animation of animations) animation.setLifted(false);
    }
  }

  *#change(hidings: Hidings): Steps {
    let count = 0;
    for (const [element, { animation, declarations }] of this.#held) {
      if (hidings.get(element) === declarations) continue;
      animation.end();
      this.#held.delete(element);
      if (++count % STEP === 0) yield;
    }
    for (const [element, declarations] of hidings) {
      if (this.#held.has(element)) continue;
      this.#held.set(element, { animation: new HeldAnimation(element, declarations), declarations });
      if (++count % STEP) continue;
      // The browser restyles these now, and not thousands at once in the next frame.
      getComputedStyle(element).getPropertyValue('fill-opacity');
      yield;
    }
  }
}
