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

/** The properties that the browser has a transition for on the element. */
export const transitionsOf = (element: Element): string[] =>
  element
    .getAnimations()
    .flatMap((animation) => (animation as Partial<CSSTransition>).transitionProperty ?? []);
