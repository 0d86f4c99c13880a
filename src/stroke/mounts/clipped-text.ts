// Text may be coloured by an ancestor's background, with `background-clip: text`. WebKit leaves out of that any element
// that is positioned, as one that holds a stroke is. So there the element is given the background as its own.
import { px } from '../../box/css.js';
import type { Declarations } from '../../host/declarations.js';
import { elementsAbove } from '../../page/ancestry.js';
import { clipsToPositionedText } from '../../page/traits.js';

const CLEAR = 'rgba(0, 0, 0, 0)';

/** The background that the element's text would lose, if any. */
export function textBackground(element: Element, style: CSSStyleDeclaration): Declarations | undefined {
  if (clipsToPositionedText() || style.webkitTextFillColor !== CLEAR || style.backgroundColor !== CLEAR)
    return;
  const owner = elementsAbove(element)
    // WebKit reports this clip for a slot that only inherits its background.
    .find((node) => node.localName !== 'slot' && getComputedStyle(node).backgroundClip.includes('text'));
  if (!owner) return;
  const [whole, own = whole] = [owner.getBoundingClientRect(), element.getClientRects()[0]];
  return {
    'background-image': getComputedStyle(owner).backgroundImage,
    'background-clip': 'text',
    'background-size': px(whole.width, whole.height),
    'background-position': px(whole.x - own.x, whole.y - own.y),
  };
}
