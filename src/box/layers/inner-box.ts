// An element that clips would cut its content to its radius, not to the curve. So it stops clipping, and a box round its content takes
// over: that box lies exactly on the element, lays the children out as it would have, and is clipped to the curve.
import type { Shape } from '../../geometry/shape.js';
import { clipTo, cornerClip } from '../clip-path.js';
import { type Declarations, declare, inherit } from '../../host/declarations.js';
import { negate, px } from '../css.js';
import { grow } from '../parts/part.js';
import type { BoxStyle } from '../style.js';
import type { Paint } from '../paint.js';

/** Properties that move to the content's box, with the value that leaves the element out of its way. */
const MOVED: Record<string, string> = {
  overflow: 'visible',
  'align-content': 'normal',
  'justify-content': 'normal',
  gap: '0',
  'grid-auto-rows': 'auto',
  'grid-auto-columns': 'auto',
  columns: 'auto',
};

const INHERITED = inherit(
  'display box-sizing flex-flow grid-template grid-auto-flow place-items column-rule text-overflow ' +
    '-webkit-line-clamp -webkit-box-orient scroll-behavior scroll-snap-type scroll-padding overscroll-behavior ' +
    'scrollbar-width scrollbar-gutter touch-action',
);

/** What must be read, beyond the usual, of an element that clips. */
export const CLIPPING_PROPERTIES = [
  ...Object.keys(MOVED),
  'box-sizing',
  'aspect-ratio',
  '-webkit-line-clamp',
];

const hasItems = ({ computed }: BoxStyle): boolean => /flex|grid/.test(computed.display);

/**
 * A block that clips also keeps clear of floats, and has no baseline unless it is an item. Any `align-content` keeps
 * an item clear too, should its parent become a block with nothing read again.
 */
const keptApart = ({ details }: BoxStyle): Declarations =>
  details!.isItem ? { 'align-content': 'start' } : { contain: 'layout' };

/** Makes the content's box fill the element, whose padding and border add up to `room`. */
function fill(style: BoxStyle, room: number[]): string {
  const { computed } = style;
  // No line has the name `end-`, so this reaches one track past the author's own, which takes up the slack.
  if (hasItems(style)) return 'flex:auto;place-self:stretch;grid-area:1/1/end-/end-;min-width:0;min-height:0';
  const [a, b] = style.vertical ? [1, 3] : [0, 2];
  const extra = computed['box-sizing'] === 'border-box' ? room[a] + room[b] : 0;
  // `-webkit-box`, which line clamping needs, may compute to `flow-root`.
  const clamped = /box|root/.test(computed.display) && /\d/.test(computed['-webkit-line-clamp']);
  // Where a ratio gives the height, WebKit takes 100% to be the border box.
  // Where the content gives it, it takes 100% to be nothing.
  const whole = style.details!.fitsContent ? 'auto' : `calc(100% + ${px(extra)})`;
  const size = computed['aspect-ratio'] === 'auto' ? `block-size:${whole}` : 'aspect-ratio:inherit';
  return `display:${clamped ? '-webkit-box' : 'flow-root'};${size};min-block-size:inherit;max-block-size:inherit`;
}

/** Adds the inner box to `paint`. */
export function clipContent(style: BoxStyle, shape: Shape, paint: Paint): Paint {
  const { computed, widths, hasOpaqueBorder, padding } = style;
  const room = widths.map((width, side) => width + padding[side]);
  // With `overflow-x: clip` alone, browsers do not clip to the corners.
  const oneWay = /visible/.test(computed.overflow);
  // It runs a little over a border, where two anti-aliased edges would leave a seam.
  const [clip, oneSize] = style.borderShape
    ? clipTo(style.borderShape.areas.content(style, shape), shape, style)
    : cornerClip(style, shape, grow(widths, hasOpaqueBorder ? -0.25 : 0));
  return {
    ...paint,
    forced: { ...paint.forced, ...MOVED, ...(!oneWay && !hasItems(style) && keptApart(style)) },
    rules: `${paint.rules ?? ''}:host{min-width:0;min-height:0}`,
    oneSize: paint.oneSize || oneSize,
    content:
      INHERITED +
      declare(Object.fromEntries(Object.keys(MOVED).map((name) => [name, computed[name]]))) +
      `position:relative;margin:${px(...negate(room))};padding:${px(...padding)};` +
      `border:solid #0000;border-width:${px(...widths)};outline-offset:-2px;` +
      (oneWay ? '' : `clip-path:${clip};`) +
      fill(style, room),
  };
}
