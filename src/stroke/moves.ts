/** Milliseconds without a change, after which a script's animation is taken to have ended. */
const REST = 50;

/** Calls `onRest` when any of the elements may have come to rest in another place. Returns a function that stops. */
export function watchMoves(elements: Element[], onRest: () => void): () => void {
  const controller = new AbortController();
  const options = { signal: controller.signal };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const moved = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onRest, REST);
  };
  addEventListener('resize', moved, options);
  const observer = new MutationObserver(moved);
  for (const element of elements) {
    observer.observe(element, { attributes: true });
    for (const type of ['transitionend', 'animationend'])
      element.addEventListener(type, ({ target }) => target === element && moved(), options);
    for (const animation of element.getAnimations())
      if (animation.playState === 'running') animation.addEventListener('finish', moved, options);
  }
  return () => {
    controller.abort();
    observer.disconnect();
    clearTimeout(timer);
  };
}
