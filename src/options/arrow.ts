import { brushOptions } from './brush.js';
import { routeOptions } from './route.js';
import { option, type Option, type Values } from './table.js';

/** What an arrow can join: an element, a range, or anything else that has a place in the viewport. */
export interface ArrowTarget {
  getBoundingClientRect(): Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;
}

const target = (): Option<string, string | ArrowTarget | null> =>
  option<string | ArrowTarget | null>()({
    parse: (text) => text,
    expects: 'an id, an element, a range, or an object with getBoundingClientRect()',
    verbatim: true,
    isReference: true,
  });

/** The options of a stroke that only a mark or a fill has. */
const OF_MARKS = ['mark', 'offset', 'sides', 'smooth', 'fill', 'fillColor', 'fillAngle', 'fillGap'] as const;

const lineOptions = Object.fromEntries(
  Object.entries(brushOptions).filter(([name]) => !OF_MARKS.some((other) => other === name)),
) as Omit<typeof brushOptions, (typeof OF_MARKS)[number]>;

export const arrowOptions = {
  /** The id of the element that the arrow starts at. As a property, also an element, a range, or anything with `getBoundingClientRect()`. Without it, the arrow starts at its own content. */
  from: target(),
  /** What the arrow points at, given as `from` is. */
  to: target(),
  ...routeOptions,
  ...lineOptions,
};

export type ArrowValues = Values<typeof arrowOptions>;
