import type { Host } from '../host/host.js';
import type { BrushValues } from '../options/brush.js';
import type { Stop } from '../page/each.js';

/** Says when the stroke should draw on, or off, until it is stopped. */
type Cue = (host: Host, play: (isOn: boolean) => void, hoverTarget: Element) => Stop | void;

const hover: Cue = (_, play, element) => {
  const events = ['pointerenter', 'pointerleave', 'focusin', 'focusout'];
  // The keyboard counts, on the element, inside it, or on a link or button round it.
  const target = element.closest('a[href],button,summary,[role=button]') ?? element;
  let isHovered = target.matches(':hover');
  let focused = target.querySelector(':focus-visible') ?? target;
  const follow = (): void => play(isHovered || focused.matches(':focus-visible'));
  const listener = (event: Event): void => {
    if (event.type.startsWith('pointer')) isHovered = event.type === 'pointerenter';
    else focused = event.target as Element;
    follow();
  };
  for (const type of events) target.addEventListener(type, listener);
  follow();
  return () => events.forEach((type) => target.removeEventListener(type, listener));
};

/** One for each value of `draw`. */
export const CUES: Record<NonNullable<BrushValues['draw']>, Cue> = {
  load: (_, play) => play(true),
  manual() {},
  visible: ({ extent, page }, play) => page!.sight.whenSeen(extent, () => play(true)),
  hover,
};
