import { toFour } from '../../../options/text.js';
import { elementsAbove, ownRoots } from '../../../page/ancestry.js';
import { getOrMake, remember } from '../../../page/cache.js';
import { type CornerPair, markName, pairsIn, shapeOf, winnerFor, withInline } from '../syntax/marks.js';
import type { InlineStyles } from '../watch/inline-styles.js';

interface Corner {
  pair: CornerPair;
  /** Of its mark. */
  name: string;
  /** The shapes that it has had. */
  byMark: Map<string, string>;
}

const cornersIn = (writingMode: string, direction: string): Corner[] =>
  pairsIn(writingMode, direction).map((pair) => ({ pair, name: markName(pair), byMark: new Map() }));

/** A slot of ours may come between an element and its children. */
export const parentAbove = (element: Element): HTMLElement | undefined =>
  elementsAbove(element).find((node) => !ownRoots.has(node.getRootNode()));

/** Works out what `corner-shape` would compute to, from an element's marks and its `style` attribute. */
export class ShapeReader {
  readonly #inline: InlineStyles;
  readonly #byWriting = new Map<string, Corner[]>();
  /** What has been read in this batch, since a universal rule may have every element inherit. */
  readonly #byParent = new Map<Element, string[]>();

  constructor(inline: InlineStyles) {
    this.#inline = inline;
  }

  /** Nothing if all four corners are round. */
  read(element: HTMLElement, css: CSSStyleDeclaration): string | undefined {
    const shapes = this.#shapesOf(element, css);
    return shapes.some((shape) => shape !== 'round') ? shapes.join(' ') : undefined;
  }

  #shapesOf(element: HTMLElement, css: CSSStyleDeclaration): string[] {
    const read = (name: string): string => css.getPropertyValue(name).trim();
    const inline = this.#inline.declarationsOf(element);
    const { writingMode, direction } = css;
    const corners = getOrMake(this.#byWriting, writingMode + direction, () =>
      cornersIn(writingMode, direction),
    );
    return corners.map(({ pair, name, byMark }, corner) => {
      const mark = inline.length ? withInline(name, winnerFor(inline, pair), read) : read(name);
      const shape = remember(byMark, mark, () => shapeOf(mark, pair));
      return shape === 'inherit' ? this.#inheritedBy(element)[corner] : shape;
    });
  }

  #inheritedBy(element: Element): string[] {
    const parent = parentAbove(element);
    if (!parent) return toFour(['round']);
    if (!this.#byParent.size) queueMicrotask(() => this.#byParent.clear());
    return getOrMake(this.#byParent, parent, () => this.#shapesOf(parent, getComputedStyle(parent)));
  }
}
