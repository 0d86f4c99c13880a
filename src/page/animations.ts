const PAINTED = /\b(border|box|outline|color|font|padding|backdrop|background(Color|Image|\b))|--/;

/** Whether a transition or animation of the element is changing something that is painted for it. */
export const isAnimating = (element: Element, properties = PAINTED): boolean =>
  element.getAnimations().some(
    ({ playState, effect, timeline }) =>
      playState === 'running' &&
      (effect as KeyframeEffect).getKeyframes().some((frame) =>
        // A stroke that a scroll timeline drives listens for scrolling, so that a still page costs nothing.
        properties.test(
          Object.keys(frame)
            .filter((name) => name !== '--brush-progress' || !('source' in timeline!))
            .join(),
        ),
      ),
  );

/** Asks the browser what a colour computes to on an element, and leaves no trace. */
export function computeColor(element: Element, color: string): string {
  const animation = element.animate({ floodColor: [color, color] }, 1);
  const { floodColor } = getComputedStyle(element);
  animation.cancel();
  return floodColor;
}
