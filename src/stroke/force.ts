import { toKeyframe } from '../box/keyframe.js';
import { keepUnlisted } from '../page/unlisted.js';
import type { Declarations } from './painters/image.js';

/**
 * Returns a function that overrides an element's styles, or with no argument stops. A finished animation that fills
 * forwards does it, and touches no attribute.
 */
export function styleForcer(element: Element): (declarations?: Declarations) => void {
  let animation: Animation | undefined;
  let forced: string | undefined;
  return (declarations) => {
    if (forced === (forced = JSON.stringify(declarations))) return;
    const old = animation;
    animation = declarations && element.animate([toKeyframe(declarations)], { fill: 'forwards' });
    if (animation) keepUnlisted(element, animation);
    old?.cancel();
  };
}
