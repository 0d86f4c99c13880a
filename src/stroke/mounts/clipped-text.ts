// Text may be coloured by an ancestor's background, with `background-clip: text`. WebKit leaves out of that any element
// that is positioned, as one that holds a stroke is. In any browser, ink that is meant to lie behind the text would lie over
// that background. So the element is given the background as its own.
import { px } from '../../box/css.js';
import type { Declarations } from '../../host/declarations.js';
import { elementsAbove } from '../../page/ancestry.js';
import { clipsToPositionedText } from '../../page/traits.js';

const CLEAR = 'rgba(0, 0, 0, 0)';

/** WebKit reports this clip for a slot that only inherits its background. */
const clipsToText = (node: Element): boolean =>
  node.localName !== 'slot' && getComputedStyle(node).backgroundClip.includes('text');

/** The element whose background colours this one's text, if there is one. */
export function textPainterOf(element: Element): Element | undefined {
  if (getComputedStyle(element).webkitTextFillColor !== CLEAR) return;
  return [element, ...elementsAbove(element)].find(clipsToText);
}

/** The background that the element's text would lose, if any. */
export function textBackground(
  element: Element,
  style: CSSStyleDeclaration,
  hasInkBehind: boolean,
): Declarations | undefined {
  if (clipsToPositionedText() && !hasInkBehind) return;
  if (style.webkitTextFillColor !== CLEAR || style.backgroundColor !== CLEAR || clipsToText(element)) return;
  const owner = elementsAbove(element).find(clipsToText);
  if (!owner) return;
  const [whole, own = whole] = [owner.getBoundingClientRect(), element.getClientRects()[0]];
  return {
    'background-image': getComputedStyle(owner).backgroundImage,
    'background-clip': 'text',
    'background-size': px(whole.width, whole.height),
    'background-position': px(whole.x - own.x, whole.y - own.y),
  };
}
