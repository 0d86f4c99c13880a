// Animation libraries start from an element's computed style, which holds our overrides, and when they return to it
// they write that into its `style` attribute. Such a copy stands for the value that the override hid.
import { type Declarations, isEmpty } from '../../host/declarations.js';
import { parseRadius } from '../../options/corners.js';
import { NO_COLOR, NO_SHADOW } from '../blanks.js';
import type { BoxStyle } from '../style.js';

const RADIUS = 'border-radius';
const BLANKS: Declarations = {
  'box-shadow': NO_SHADOW,
  'background-color': NO_COLOR,
  'outline-color': NO_COLOR,
};
/** Enough for the states of one element, such as at rest, hovered and pressed. */
const MOST_RADII = 4;

const lengthsOf = (radius: string): number[] => parseRadius(radius)?.(1e4, 1e4).flat() ?? [];

export class Copies {
  /** Oldest first: each radius that we gave the element, and the author's that it was made from. */
  readonly #radii = new Map<string, string>();
  /** The last values that were read while the `style` attribute had none. */
  readonly #fromSheets: Declarations = {};
  /** The radius that the `style` attribute began with, and whether it has had another since. */
  #firstInline?: string;
  #hasMoved = false;

  constructor(private readonly element: Element) {}

  /** Call with what is overridden for a style. A radius from an option or a transition is one that an author might write. */
  note(forced: Declarations, { computed, options, eased }: BoxStyle): void {
    if (!forced[RADIUS] || options.radius || eased?.[RADIUS] || this.#isInline(RADIUS)) return;
    this.#radii.set(forced[RADIUS], computed[RADIUS]);
    if (this.#radii.size > MOST_RADII) this.#radii.delete(this.#radii.keys().next().value!);
  }

  /** Changes each copy in `styles` to the value that it stands for. Returns those values, if there are any. */
  restore(styles: Declarations): Declarations | undefined {
    const restored: Declarations = {};
    for (const [name, blank] of Object.entries(BLANKS)) {
      if (!this.#isInline(name)) this.#fromSheets[name] = styles[name];
      else if (styles[name] === blank && this.#fromSheets[name]) restored[name] = this.#fromSheets[name];
    }
    const radius = this.#isAnimated(styles[RADIUS]) && this.#hiddenBy(styles[RADIUS]);
    if (radius) restored[RADIUS] = radius;
    Object.assign(styles, restored);
    return isEmpty(restored) ? undefined : restored;
  }

  /** A radius that was set outright is the author's, even if it happens to be ours too. */
  #isAnimated(radius: string): boolean {
    if (this.#radii.size && this.#isInline(RADIUS)) {
      this.#firstInline ??= radius;
      this.#hasMoved ||= radius !== this.#firstInline;
    } else {
      this.#firstInline = undefined;
      this.#hasMoved = false;
    }
    return this.#hasMoved;
  }

  /** The author's radius, if `radius` is one that we made from it. */
  #hiddenBy(radius: string): string | undefined {
    // GSAP rounds to whole pixels, and marks the elements that it has animated.
    const tolerance = '_gsap' in this.element ? 0.5 : 0.005;
    const lengths = lengthsOf(radius);
    const isSame = (ours: string): boolean =>
      lengthsOf(ours).every((length, i) => Math.abs(length - lengths[i]) <= tolerance);
    return [...this.#radii].find(([ours]) => isSame(ours))?.[1];
  }

  #isInline(name: string): boolean {
    return Boolean((this.element as HTMLElement).style?.getPropertyValue(name));
  }
}
