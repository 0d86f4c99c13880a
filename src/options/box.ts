import { MOST_POINTS, parsePoints, parseRadius, parseShape, parseShare } from './corners.js';
import { flag, oneOf, orNone, parseColor, parseGradient, parsePixels } from './kinds.js';
import { option, prefixed, type Values } from './table.js';
import { parseAll, parseFour, split, words } from './text.js';

/** Best first. `clippath` stands for all that is drawn with no help from the browser: bitmaps, clips, layers and canvases. A tier that cannot serve an element hands down to the next. */
export const TIER_NAMES = ['native', 'houdini', 'clippath', 'fallback'] as const;
export type TierName = (typeof TIER_NAMES)[number];

const BORDER_STYLES = 'none hidden solid dashed dotted double groove ridge inset outset'.split(' ');
const BORDER_WIDTHS = ['thin', 'medium', 'thick']; // 1px, 3px and 5px
const LONGEST = 1000;

/** The options that every element takes. */
export const cornerOptions = prefixed('squircle', {
  /** Anything `border-radius` takes. Defaults to the element's own `border-radius`, else 16px. */
  radius: option<number | string>()({
    parse: parseRadius,
    expects: 'a border-radius value, such as 24 or 50%',
  }),
  /** Figma's corner smoothing, 0 to 1 or a percentage. */
  smoothing: option<number | `${number}%`>()({
    parse: parseShare,
    expects: '0 to 1, or a percentage',
    default: 0.6,
  }),
  /** Short of room, shrink the corner and keep its smoothing. */
  preserveSmoothing: flag(),
  /** Anything `corner-shape` takes. When set, it replaces `smoothing`. */
  shape: option<string>()({ parse: parseShape, expects: 'a corner-shape value, such as squircle or scoop' }),
  /** A polygon, as in CSS `polygon()`: `50% 0, 100% 100%, 0 100%`. `radius` and `smoothing` round its vertices. `none` is a box. */
  points: option<string>()({
    parse: orNone(parsePoints),
    expects: `3 to ${MOST_POINTS} points, such as 50% 0, 100% 100%, 0 100%`,
  }),
  /** Anything `border-shape` takes: `circle()`, `shape(…)` and the rest. It replaces `radius`, `shape` and `points`. */
  borderShape: option<string>()({
    // Its parser is large, so a box fetches that. The text is judged then, and its transitions are run there.
    parse: (text) => (/^none$/i.test(text) ? null : text),
    expects: 'none, or one or two basic shapes, such as circle() or shape(from 0 0, …)',
    verbatim: true,
    jumps: true,
  }),
  /** The best tier that may draw. */
  tier: oneOf(['auto', ...TIER_NAMES], 'auto'),
});

export const borderOptions = prefixed('squircle', {
  /** As in CSS, up to 1000px. Defaults to the element's own border, else 1px. */
  borderWidth: option<number | string>()({
    parse: (text, measure) =>
      parseFour(text, (word) =>
        BORDER_WIDTHS.includes(word)
          ? 2 * BORDER_WIDTHS.indexOf(word) + 1
          : parsePixels(word, measure, LONGEST),
      ),
    expects: `one to four lengths up to ${LONGEST}px`,
  }),
  /** As in CSS. A colour alone gives a 1px solid border. */
  borderColor: option<string>()({
    parse: (text) => parseFour(text, parseColor),
    expects: 'one to four CSS colours',
  }),
  /** As in CSS. Defaults to the element's own border, else `solid`. */
  borderStyle: option<string>()({
    parse: (text) => parseFour(text, (word) => BORDER_STYLES.find((style) => style === word)),
    expects: `one of ${BORDER_STYLES.join(', ')}`,
  }),
  /** An SVG dash array, such as `8 4`, or `none`. It is stretched a little so that the pattern closes. */
  borderDash: option<number | string>()({
    parse: orNone((text, measure) => {
      const lengths = parseAll(split(text, ',').flatMap(words), (word) =>
        parsePixels(word, measure, LONGEST),
      );
      if (!lengths?.length || lengths.length > 32) return;
      return lengths.some(Boolean) ? lengths : null;
    }),
    expects: `up to 32 dash and gap lengths up to ${LONGEST}px, such as 8 4`,
  }),
  /** Any CSS gradient, painted in place of the border's colour, or `none`. */
  borderGradient: option<string>()({ parse: orNone(parseGradient), expects: 'a CSS gradient, or none' }),
});

export const isBorderOption = (name: string): boolean => name in borderOptions;

export const boxOptions = { ...cornerOptions, ...borderOptions };

export type BoxValues = Values<typeof boxOptions>;
