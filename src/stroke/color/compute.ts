/** Has the browser work a colour or a gradient out on the element, where `var()`, `light-dark()`, `currentColor` and `em` have their meaning. */
export function computeColor(element: Element, style: CSSStyleDeclaration, text: string): string {
  const property = text.includes('gradient(') ? 'listStyleImage' : 'floodColor';
  const animation = element.animate({ [property]: [text, text] }, 1);
  const computed = style[property];
  animation.cancel();
  return (computed === 'none' ? text : computed).replace(/currentcolor/gi, () => style.color);
}
