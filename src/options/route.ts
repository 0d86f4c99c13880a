import { HEADS, ROUTES, type Pin } from '../geometry/routes/types.js';
import { calculate } from './calculate.js';
import { oneOf, parsePixels } from './kinds.js';
import { isFromFarEnd, physicalSide, SIDES, type Writing } from './sides.js';
import { option, prefixed, type Option } from './table.js';
import { words } from './text.js';

const LONGEST = 1000;

/** A side by its name, physical or logical, and a share of its length. */
export interface NamedPin {
  side?: string;
  share?: number;
}

const parseShare = (text: string): number => calculate(text, (unit) => (unit === '%' ? 0.01 : NaN));

function parsePin(text: string): NamedPin | undefined {
  if (text === 'auto') return {};
  if (text === 'center') return { side: text };
  const [side, along, ...rest] = words(text);
  if (!SIDES.includes(side) || rest.length) return;
  if (along === undefined) return { side };
  const share = along.includes('%') || along === '0' ? parseShare(along) : NaN;
  return share >= 0 && share <= 1 ? { side, share } : undefined;
}

export function toPin({ side, share }: NamedPin, writing: Writing): Pin {
  if (side === undefined || side === 'center') return { side };
  const isMirrored = share !== undefined && isFromFarEnd(side, writing);
  return { side: physicalSide(side, writing), share: isMirrored ? 1 - share : share };
}

const pin = (): Option<NamedPin, string> => ({
  parse: parsePin,
  expects: 'auto, center, or a side with or without a percentage, such as top or inline-end 25%',
  default: 'auto',
});

export const lengthOption = (preset?: number): Option<number, number | string> => ({
  parse: (text, measure) => parsePixels(text, measure, LONGEST),
  expects: `a length up to ${LONGEST}px`,
  default: preset,
});

/** The options that decide an arrow's lines. */
export const routeOptions = prefixed('brush', {
  /** The way that the line takes. `curve` is an S, and `loop` has a flourish. */
  route: oneOf(ROUTES, 'arc'),
  /** From -1 to 1: how far the line bends, and to which side. Positive is to its left, as it travels. Defaults to the route's own. */
  bend: option<number | string>()({
    parse(text) {
      const bend = parseShare(text);
      return Math.abs(bend) <= 1 ? bend : undefined;
    },
    expects: 'a number from -1 to 1',
  }),
  /** Where the line starts: `auto`, `center`, or a physical or logical side. A percentage along the side may follow. */
  fromSide: pin(),
  /** Where the line ends, as `from-side`. */
  toSide: pin(),
  /** What is drawn where the line ends. */
  head: oneOf(HEADS, 'arrow'),
  /** What is drawn where the line starts. */
  tail: oneOf(HEADS, 'none'),
  /** The length of the head and of the tail. Defaults to one that suits the thickness. A short line has a smaller one. */
  headSize: lengthOption(),
  /** The gap between each end of the line and its element's outline. */
  distance: lengthOption(6),
});
