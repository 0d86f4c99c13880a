import { finish, type Steps } from '../../brush/steps.js';
import type { Declarations } from '../../host/declarations.js';
import { HeldAnimation } from '../../host/held-animation.js';
import type { Host } from '../../host/host.js';
import { chores } from './chores.js';

/** For each element that is sketched, the styles that stop the browser from painting it. */
export type Hidings = ReadonlyMap<Element, Declarations>;

/** So many are hidden in one step. */
const STEP = 40;

/** For all sketches, since an SVG can move from one to another, or use a shape of another's. */
const held = new WeakMap<
  Element,
  { animation: HeldAnimation; declarations: Declarations; owner: Originals }
>();

/** Calls `read` while these elements have their own styles. */
export function lifting<Result>(elements: Element[], read: () => Result): Result {
  const animations = elements.flatMap((element) => held.get(element)?.animation ?? []);
  for (const animation of animations) animation.setLifted(true);
  try {
    return read();
  } finally {
    for (const animation of animations) animation.setLifted(false);
  }
}

/** Hides the shapes that ink stands for. They keep their markup, and the pointer, focus and all else. */
export class Originals {
  readonly #hidden = new Set<Element>();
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

  *#change(hidings: Hidings): Steps {
    let count = 0;
    for (const element of this.#hidden) {
      if (hidings.has(element)) continue;
      this.#hidden.delete(element);
      if (held.get(element)?.owner !== this) continue;
      held.get(element)!.animation.end();
      held.delete(element);
      if (++count % STEP === 0) yield;
    }
    for (const [element, declarations] of hidings) {
      const before = held.get(element);
      if (before?.owner === this && before.declarations === declarations) continue;
      before?.animation.end();
      held.set(element, { animation: new HeldAnimation(element, declarations), declarations, owner: this });
      this.#hidden.add(element);
      if (++count % STEP) continue;
      // The browser restyles these now, and not thousands at once in the next frame.
      getComputedStyle(element).getPropertyValue('fill-opacity');
      yield;
    }
  }
}
