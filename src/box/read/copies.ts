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

/** The same text for each way to spell a radius. */
const keyOf = (radius: string): string | undefined =>
  parseRadius(radius)?.(1e4, 1e4)
    .flat()
    .map((length) => length.toFixed(2))
    .join();

export class Copies {
  /** Oldest first: each radius that we gave the element, and the author's that it was made from. */
  readonly #radii = new Map<string, string>();
  /** The last values that were read while the `style` attribute had none. */
  readonly #fromSheets: Declarations = {};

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
    if (this.#radii.size && this.#isInline(RADIUS)) {
      const key = keyOf(styles[RADIUS]);
      for (const [ours, own] of this.#radii) if (keyOf(ours) === key) restored[RADIUS] = own;
    }
    Object.assign(styles, restored);
    return isEmpty(restored) ? undefined : restored;
  }

  #isInline(name: string): boolean {
    return Boolean((this.element as HTMLElement).style?.getPropertyValue(name));
  }
}
