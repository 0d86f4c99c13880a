import { boxOptions } from './box.js';
import { brushOptions } from './brush.js';
import { flag, oneOf, parsePixels } from './kinds.js';
import { type Option, option, type Values } from './table.js';

const LONGEST = 1000;

/** Clockwise from the top. */
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const length = (preset: number): Option<number, number | string> => ({
  parse: (text, measure) => parsePixels(text, measure, LONGEST),
  expects: `a length up to ${LONGEST}px`,
  default: preset,
});

export const popoverOptions = {
  ...boxOptions,
  ...brushOptions,
  /** A brush's name. With one, a stroke takes the place of the default border. */
  brush: { ...brushOptions.brush, default: undefined } as typeof brushOptions.brush,
  /** The id of the anchor, in the popover's own document or shadow root. */
  for: option<string>()({ parse: (text) => text, expects: 'an id', verbatim: true }),
  /** Whether it shows. A change fires `toggle`. */
  open: flag(),
  /** What opens it: `hover` also means keyboard focus, and `manual` leaves it to `open`. */
  trigger: oneOf(['hover', 'click', 'manual'], 'hover'),
  /** The side of the anchor that it prefers, and which ends line up. */
  placement: oneOf(
    SIDES.flatMap((side) => [side, `${side}-start`, `${side}-end`] as const),
    'top',
  ),
  /** From the anchor to the box's edge. */
  distance: length(12),
  /** Draws an arrow that points at the anchor. */
  arrow: flag(),
  /** The arrow's height. */
  arrowSize: length(8),
};

export type PopoverValues = Values<typeof popoverOptions>;
