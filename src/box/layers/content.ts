// An element that clips would cut off its own layers. So it stops clipping, and a box round its content takes
// over: that box lies exactly on the element, lays the children out as it would have, and is clipped to the curve.
import { outlineOf, type Shape } from '../../geometry/shape.js';
import { fixedClip } from '../clip/clip.js';
import { declare, isVertical, negate, px, sidesOf } from '../css.js';
import type { BoxStyle } from '../style.js';
import type { Paint } from '../tier.js';
import { grow } from './region.js';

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

const INHERITED = (
  'display box-sizing flex-flow grid-template grid-auto-flow place-items column-rule text-overflow ' +
  '-webkit-line-clamp -webkit-box-orient scroll-behavior scroll-snap-type scroll-padding overscroll-behavior ' +
  'scrollbar-width scrollbar-gutter touch-action'
).split(' ');

/** What must be read, beyond the usual, of an element that clips. */
export const CLIPPING_PROPERTIES = [...Object.keys(MOVED), 'box-sizing', 'padding', '-webkit-line-clamp'];

const hasItems = ({ styles }: BoxStyle): boolean => /flex|grid/.test(styles.display);

/** Makes the content's box fill the element, whose padding and border add up to `room`. */
function fill(boxStyle: BoxStyle, room: number[]): string {
  const { styles } = boxStyle;
  // No line has the name `end-`, so this reaches one track past the author's own, which takes up the slack.
  if (hasItems(boxStyle))
    return 'flex:auto;place-self:stretch;grid-area:1/1/end-/end-;min-width:0;min-height:0';
  const [a, b] = isVertical(styles['writing-mode']) ? [1, 3] : [0, 2];
  const extra = styles['box-sizing'] === 'border-box' ? room[a] + room[b] : 0;
  // `-webkit-box`, which line clamping needs, may compute to `flow-root`.
  const clamped = /box|root/.test(styles.display) && /\d/.test(styles['-webkit-line-clamp']);
  return `display:${clamped ? '-webkit-box' : 'flow-root'};block-size:calc(100% + ${px(extra)});min-block-size:inherit;max-block-size:inherit`;
}

export function clipContent(boxStyle: BoxStyle, shape: Shape): Paint {
  const { styles, widths, walled } = boxStyle;
  const padding = sidesOf(styles.padding);
  const room = widths.map((width, side) => width + padding[side]);
  // With `overflow-x: clip` alone, browsers do not clip to the corners.
  const oneWay = /visible/.test(styles.overflow);
  return {
    // A block that clips also keeps clear of floats and has no baseline.
    force: oneWay || hasItems(boxStyle) ? MOVED : { ...MOVED, contain: 'layout' },
    suggest: 'min-width:0;min-height:0',
    content:
      INHERITED.map((name) => `${name}:inherit;`).join('') +
      declare(Object.fromEntries(Object.keys(MOVED).map((name) => [name, styles[name]]))) +
      `position:relative;margin:${px(...negate(room))};padding:${px(...padding)};` +
      `border:solid #0000;border-width:${px(...widths)};border-radius:0;box-shadow:none;` +
      'outline:revert;outline-offset:-2px;' +
      (oneWay ? '' : fixedClip([outlineOf(shape, grow(widths, walled ? -0.25 : 0))])) +
      fill(boxStyle, room),
  };
}
