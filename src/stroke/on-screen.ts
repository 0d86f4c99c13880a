/** What transforms and CSS `zoom` have made of an element's box. */
export interface OnScreen {
  /** How many times its own size it is shown. The lesser of the two leaves out most of what a turn adds to its bounds. */
  scale: number;
  /** Its box on screen differs in size from its own. */
  isDistorted: boolean;
}

export function onScreen(element: Element): OnScreen {
  const { width, height } = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return {
    scale: Math.min(width / offsetWidth, height / offsetHeight) || 1,
    isDistorted: Math.abs(width - offsetWidth) + Math.abs(height - offsetHeight) > 2,
  };
}
