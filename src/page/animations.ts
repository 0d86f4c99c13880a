const PAINTED = /\b(border|box|outline|color|font|padding|backdrop|background(Color|Image|\b))|--/;

/** Whether a transition or animation of the element is changing something that is painted for it. */
export const isAnimating = (element: Element, properties = PAINTED): boolean =>
  element
    .getAnimations()
    .some(
      ({ playState, effect }) =>
        playState === 'running' &&
        (effect as KeyframeEffect).getKeyframes().some((frame) => properties.test(Object.keys(frame).join())),
    );

/** Asks the browser what a colour computes to on an element, and leaves no trace. */
export function computeColor(element: Element, color: string): string {
  const animation = element.animate({ floodColor: [color, color] }, 1);
  const { floodColor } = getComputedStyle(element);
  animation.cancel();
  return floodColor;
}
