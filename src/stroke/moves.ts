import { abort, callEach, type Stop } from '../page/each.js';
import type { Page } from '../page/page.js';

/** Milliseconds without a change, after which a script's animation is taken to have ended. */
const REST = 50;

/** Calls `onRest` when any of the elements may have come to rest in another place. */
export function watchMoves(page: Page, elements: Element[], onRest: () => void): Stop {
  const controller = new AbortController();
  const options = { signal: controller.signal };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const moved = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onRest, REST);
  };
  const onEnd = ({ target, currentTarget }: Event): void => {
    if (target === currentTarget) moved();
  };
  page.view.addEventListener('resize', moved, options);
  const stops = elements.map((element) => page.attributes.watch(element, moved));
  for (const element of elements) {
    for (const type of ['transitionend', 'animationend']) element.addEventListener(type, onEnd, options);
    for (const animation of element.getAnimations())
      if (animation.playState === 'running') animation.addEventListener('finish', moved, options);
  }
  return () => {
    abort(controller);
    callEach(stops);
    clearTimeout(timer);
  };
}
