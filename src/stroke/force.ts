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
    const entries = Object.entries(declarations ?? {}).map(([name, value]) => [
      name.replace(/\b-(.)/g, (_, letter) => letter.toUpperCase()),
      value,
    ]);
    animation = declarations && element.animate([Object.fromEntries(entries)], { fill: 'forwards' });
    animation?.persist();
    old?.cancel();
  };
}
