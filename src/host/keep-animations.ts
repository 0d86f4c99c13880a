// When an element is given a shadow root, Blink starts every CSS animation inside it again, and WebKit those of pseudo-elements.
import { Allowance } from '../page/allowance.js';

/** Each listing takes longer the more animations a page has, so hundreds in one task would freeze it. */
const allowance = new Allowance(30, (renew) => setTimeout(renew));

const targetOf = ({ effect }: Animation): Element | null => (effect as KeyframeEffect).target;

/** The transitions that start again are those of a `@starting-style`. They began together, so one name serves them all. */
const nameOf = (animation: Animation): string =>
  `${(animation as CSSAnimation).animationName}${(animation.effect as KeyframeEffect).pseudoElement}`;

/** Calls `attachRoot`, which gives the element a shadow root with a slot, and leaves the animations inside where they were. */
export function keepingAnimations(element: Element, attachRoot: () => void): void {
  if (element.firstElementChild && allowance.left > 0) allowance.spend(() => keepAcross(element, attachRoot));
  else attachRoot();
}

function keepAcross(element: Element, attachRoot: () => void): void {
  const list = (): Animation[] => element.getAnimations({ subtree: true });
  const before = list();
  const times = before.map(({ currentTime }) => currentTime);
  attachRoot();
  for (const fresh of list()) {
    if (before.includes(fresh)) continue;
    const time =
      times[before.findIndex((old) => targetOf(old) === targetOf(fresh) && nameOf(old) === nameOf(fresh))];
    // One that had ended was not listed. One that follows a scroll finds its own place.
    if (time === undefined) fresh.cancel();
    else if (typeof time === 'number') fresh.currentTime = time;
  }
}
