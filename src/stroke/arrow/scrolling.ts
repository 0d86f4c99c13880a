// Which scrollers carry an element along.
import { ancestryOf, isElement } from '../../page/ancestry.js';

export interface Carriage {
  /** What it scrolls with: elements, and the document. */
  scrollers: Node[];
  /** Those round it that it neither scrolls with nor is clipped by, since it is positioned against something outside them. */
  escaped: Element[];
  /** It, or something that holds it, is sticky or fixed, or nothing is known of it. */
  isLoose: boolean;
}

/** Other styles contain too. To miss one only makes for needless care. */
const containsAbsolute = ({ position, transform }: CSSStyleDeclaration): boolean =>
  position !== 'static' || transform !== 'none';

function clips(element: Element, { overflowX, overflowY, display }: CSSStyleDeclaration): boolean {
  if ((overflowX === 'visible' && overflowY === 'visible') || /^(inline|contents)$/.test(display))
    return false;
  const { documentElement, body } = element.ownerDocument;
  // The root's overflow is the viewport's, and so is the body's if the root has none.
  if (element === body) return getComputedStyle(documentElement).overflow !== 'visible';
  return element !== documentElement;
}

/** It reads styles. `position` stands in for the element's own. Text that `isInside` it scrolls with it too. */
export function carriageOf(
  element: Element,
  { position = getComputedStyle(element).position, isInside = false } = {},
): Carriage {
  const carriage: Carriage = {
    scrollers: [element.ownerDocument],
    escaped: [],
    isLoose: /sticky|fixed/.test(position),
  };
  let isEscaping = position === 'absolute';
  for (const node of ancestryOf(element)
    .slice(isInside ? 0 : 1)
    .filter(isElement)) {
    const css = getComputedStyle(node);
    if (css.display === 'contents') continue;
    if (containsAbsolute(css)) isEscaping = false;
    if (clips(node, css)) (isEscaping ? carriage.escaped : carriage.scrollers).push(node);
    if (css.position === 'absolute') isEscaping = true;
    if (/sticky|fixed/.test(css.position)) carriage.isLoose = true;
  }
  return carriage;
}

/** The scrollers that move some of these and not the rest. */
export function partingScrollers(carriages: readonly Carriage[]): Node[] {
  const all = [...new Set(carriages.flatMap(({ scrollers, escaped }) => [...scrollers, ...escaped]))];
  if (carriages.some(({ isLoose }) => isLoose)) return all;
  return all.filter((node) => !carriages.every(({ scrollers }) => scrollers.includes(node)));
}
