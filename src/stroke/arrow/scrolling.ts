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

/** How much transforms have stretched an element, across and down. */
function scaleOf(element: Element, { width, height }: DOMRect): number[] {
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  return [offsetWidth ? width / offsetWidth : 1, offsetHeight ? height / offsetHeight : 1];
}

/** In the viewport: the part of a scroller in which its content shows. */
export function portOf(scroller: Element): DOMRect {
  const rect = scroller.getBoundingClientRect();
  const [across, down] = scaleOf(scroller, rect);
  const { clientLeft, clientTop, clientWidth, clientHeight } = scroller;
  return new DOMRect(
    rect.x + clientLeft * across,
    rect.y + clientTop * down,
    clientWidth * across,
    clientHeight * down,
  );
}

export const rootScrollerOf = ({ ownerDocument }: Element): Element =>
  ownerDocument.scrollingElement ?? ownerDocument.documentElement;

/** In the viewport: all of a scroller's content. The root scrolls with the viewport itself. */
export function scrollableAreaOf(element: Element, isRightToLeft: boolean): DOMRect {
  const isRoot = element === rootScrollerOf(element);
  const { x, y } = isRoot ? new DOMRect() : portOf(element);
  const [across, down] = isRoot ? [1, 1] : scaleOf(element, element.getBoundingClientRect());
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth } = element;
  const before = scrollLeft + (isRightToLeft ? scrollWidth - clientWidth : 0);
  return new DOMRect(x - before * across, y - scrollTop * down, scrollWidth * across, scrollHeight * down);
}

/** The scrollers that can hide an end, but not the arrow. A fixed end may show outside those round it. */
export const scrollersOfEnd = (end: Carriage, arrow: Carriage): Element[] =>
  end.isLoose
    ? []
    : end.scrollers
        .filter(isElement)
        .filter((one) => !arrow.scrollers.includes(one) && !arrow.escaped.includes(one));

export function isHiddenBy(scroller: Element, { left, top, right, bottom }: DOMRect): boolean {
  const port = portOf(scroller);
  const isShut = !port.width || !port.height;
  return isShut || right < port.left || left > port.right || bottom < port.top || top > port.bottom;
}
