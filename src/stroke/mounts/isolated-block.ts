// Ink behind the text needs a stacking context, or it would be behind every background too. As a rule that is its element.
// Where it cannot be, the block that holds the element serves.
import { Host } from '../../host/host.js';
import { elementsAbove } from '../../page/ancestry.js';

/** A block that holds more than this many elements is not searched. */
const MOST_SEARCHED = 50;

/** Whether it has no background, or one that only colours text. */
export const isSeeThrough = ({
  backgroundClip,
  backgroundColor,
  backgroundImage,
}: CSSStyleDeclaration): boolean =>
  !backgroundClip.includes('box') || (backgroundColor === 'rgba(0, 0, 0, 0)' && backgroundImage === 'none');

function stacksNothing(block: Element): boolean {
  if (getComputedStyle(block).transformStyle === 'preserve-3d') return false;
  const inside = block.querySelectorAll('*');
  return (
    inside.length <= MOST_SEARCHED && [...inside].every((node) => getComputedStyle(node).zIndex === 'auto')
  );
}

/** The nearest block round the element, unless to isolate it would disturb the page, or a phrase in it would cover the ink. */
export function blockToIsolate(element: Element): Element | undefined {
  for (const node of elementsAbove(element)) {
    const css = getComputedStyle(node);
    if (css.display === 'contents') continue;
    if (css.display !== 'inline') return stacksNothing(node) ? node : undefined;
    if (!isSeeThrough(css)) return;
  }
}

/** Makes one block at a time a stacking context. */
export class IsolatedBlock {
  #block?: Element;

  set(block: Element | undefined): void {
    if (block === this.#block) return;
    if (this.#block) Host.of(this.#block).styles.set(this);
    if (block) Host.of(block).styles.set(this, { overrides: { isolation: 'isolate' } });
    this.#block = block;
  }
}
