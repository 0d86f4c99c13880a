// What transforms and CSS `zoom` have made of an element's box.

/** Whether its box on screen differs in size from its own. */
export function isDistorted(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return Math.abs(width - offsetWidth) + Math.abs(height - offsetHeight) > 2;
}

/** How many times its own size the element is shown. The lesser of the two leaves out most of what a turn adds to its bounds. */
export function scaleOnScreen(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return Math.min(width / offsetWidth, height / offsetHeight) || 1;
}
