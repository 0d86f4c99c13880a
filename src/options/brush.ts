import { FILLS, MARKS, MOST_GAP } from '../brush/kinds.js';
import { type BrushName, brushNames } from '../brush/names.js';
import { LIMITS, MOST_DASH } from '../brush/style.js';
import { clamp } from '../geometry/vector.js';
import { cornerOptions } from './box.js';
import { calculate } from './calculate.js';
import { flag, oneOf, parseColor, parseGradient, parsePixels } from './kinds.js';
import { parseLength } from './length.js';
import { SIDES } from './sides.js';
import { findSpelt } from './spelling.js';
import { option, prefixed, type Option, type Values } from './table.js';
import { parseAll, parseFour, split, words } from './text.js';

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000 };
const LONGEST_SEED = 1000;
const LONGEST_DURATION = 60_000;
const FARTHEST_OFFSET = 1000;
const FASTEST_BOIL = 24;
const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
/** A springy transition swings this far past its ends. */
const PROGRESS_SLACK = 0.25;

const within = (value: number, [least, most]: readonly number[]): number | undefined =>
  value >= least && value <= most ? value : undefined;

const multiplier = (limits: readonly number[]): Option<number, number> => ({
  parse: (text) =>
    within(
      calculate(text, (unit) => (unit === '%' ? 0.01 : NaN)),
      limits,
    ),
  expects: `a number from ${limits.join(' to ')}`,
  default: 1,
});

const time = (preset: number): Option<number, number | string> => ({
  parse: (text) =>
    within(
      calculate(text, (unit) => MILLISECONDS[unit] ?? NaN),
      [0, LONGEST_DURATION],
    ),
  expects: `a time up to ${LONGEST_DURATION / 1000}s, such as 800ms`,
  default: preset,
  jumps: true,
});

/** In degrees. `NaN` if the text is no angle. */
export const parseAngle = (text: string): number =>
  calculate(text, (unit) => (unit === '%' ? 3.6 : (DEGREES[unit] ?? NaN)));

/** The options of a stroke, on whatever element. */
export const brushOptions = prefixed('brush', {
  /** `pencil`, `pen`, `ink`, `marker`, `charcoal`, `spray`, `bristle`, `watercolor`, `crayon`, `chalk`, `oil-pastel`, `nib`, `sumi`, `highlighter`, `neon`, `stitch`, `monoline`, `colored-pencil`, `gouache`, `impasto`, `sponge`, `splatter`, `letterpress`, `rope`, `leaves`, `stars`, or a name given to `defineBrush`. */
  brush: option<BrushName>()({
    parse: (text) => findSpelt(brushNames(), text),
    expects: `one of ${brushNames().join(', ')}, or a name given to defineBrush`,
    default: 'pencil',
    verbatim: true,
  }),
  /** Any CSS colour or gradient. */
  color: option<string>()({
    parse: (text) => parseColor(text) ?? parseGradient(text),
    expects: 'a CSS colour or gradient',
    default: 'currentColor',
  }),
  /** A length up to 200px. Defaults to the brush's. */
  thickness: option<number | string>()({
    parse: (text, measure) => parsePixels(text, measure, LIMITS.thickness[1]),
    expects: `a length up to ${LIMITS.thickness[1]}px`,
  }),
  /** A number, any text, or `random`. One seed always gives one stroke. */
  seed: option<number | string>()({
    parse: (text) => (text.length > LONGEST_SEED ? undefined : text),
    expects: `a number, random, or text of up to ${LONGEST_SEED} characters`,
    default: 1,
    verbatim: true,
    jumps: true,
  }),
  /** How far the hand strays, from 0 to 4 times the brush's own. */
  wobble: multiplier(LIMITS.wobble),
  /** How much the paper's tooth shows, from 0 to 4 times the brush's own. */
  grain: multiplier(LIMITS.grain),
  /** How much pigment is laid, from 0 to 4 times the brush's own. */
  density: multiplier(LIMITS.density),
  /** How long the ends are, from 0 to 4 times the brush's own. */
  taper: multiplier(LIMITS.taper),
  /** Times round, 1 to 8. Defaults to the brush's. */
  passes: option<number>()({
    parse: (text) => (+text % 1 ? undefined : within(+text, LIMITS.passes)),
    expects: `a whole number from ${LIMITS.passes.join(' to ')}`,
    jumps: true,
  }),
  /** The lengths of a dash and a gap, or `none`. They are fitted so that the pattern closes. Defaults to the brush's. */
  dash: option<number | string | readonly number[]>()({
    parse(text, measure) {
      const parts = text === 'none' ? ['0'] : split(text, ',').flatMap(words);
      return parts.length && parts.length < 3
        ? parseAll(parts, (word) => parsePixels(word, measure, MOST_DASH))
        : undefined;
    },
    expects: `none, or one or two lengths up to ${MOST_DASH}px, such as 12px 6px`,
  }),
  /** Redraws a second, 0 to 24, as in cel animation. */
  boil: { ...multiplier([0, FASTEST_BOIL]), default: 0 },
  /** What is drawn. `none` leaves a fill alone. */
  mark: oneOf(MARKS, 'box'),
  /** One to four lengths, as `margin`: how far outside the box the mark lies. It takes no space. */
  offset: option<number | string>()({
    parse: (text, measure) =>
      parseFour(text, (word) =>
        word.includes('%')
          ? undefined
          : within(parseLength(word, measure)?.(0) ?? NaN, [-FARTHEST_OFFSET, FARTHEST_OFFSET]),
      ),
    expects: `one to four lengths up to ${FARTHEST_OFFSET}px either way, such as 4px 8px`,
    default: 0,
  }),
  /** Shades the shape in with the same brush, over the background and behind the content. With `mask`, it defaults to `solid`. */
  fill: {
    ...oneOf(FILLS, 'none'),
    defaultAmong: ({ mask }: { mask?: unknown }) => (mask ? ('solid' as const) : undefined),
  },
  /** Any CSS colour. Defaults to a tint of `color` that keeps text readable. */
  fillColor: option<string>()({ parse: parseColor, expects: 'a CSS colour' }),
  /** The direction of the fill's lines, clockwise from the horizontal. A bare number is degrees. Defaults to the fill's own. */
  fillAngle: option<number | string>()({
    parse: (text) => (/%|px/.test(text) ? undefined : within(parseAngle(text), [-1e6, 1e6])),
    expects: 'an angle, such as 45deg',
  }),
  /** The length between the fill's lines or dots. Defaults to the fill's own. */
  fillGap: option<number | string>()({
    parse: (text, measure) => parsePixels(text, measure, MOST_GAP),
    expects: `a length up to ${MOST_GAP}px`,
  }),
  /** Any of `top right bottom left`, or their logical names. Defaults to all, and for a bracket to the two ends of the line. A polygon ignores it. */
  sides: option<string>()({
    parse(text) {
      // `block` and `inline` each name two.
      const named = words(text.replaceAll(',', ' ').replace(/\b(block|inline)(?![\w-])/g, '$1-start $1-end'));
      return named.length && named.every((side) => SIDES.includes(side)) ? named : undefined;
    },
    expects: `any of ${SIDES.join(', ')}`,
  }),
  /** Turns `points` into a free curve. */
  smooth: oneOf(['chaikin', 'kernel', 'spline']),
  /** When the stroke draws itself on. It then fires `drawn`. With `manual`, nothing shows until `show()`. */
  draw: oneOf(['load', 'visible', 'hover', 'manual']),
  /** The id of another stroke. Drawing on starts only once that one has been drawn. Without `draw`, it starts then. */
  drawAfter: option<string>()({
    parse: (text) => text,
    expects: 'the id of an element with a stroke',
    verbatim: true,
  }),
  /** How long drawing on takes, up to 60s. A bare number is milliseconds. */
  duration: time(800),
  /** How long to wait before drawing on starts, up to 60s. */
  delay: time(0),
  /** How much is drawn, from 0 to 1. It overrides `draw`. As a custom property it follows transitions and scroll-driven animations. */
  progress: option<number>()({
    parse(text, measure) {
      const share = multiplier([-PROGRESS_SLACK, 1 + PROGRESS_SLACK]).parse(text, measure);
      return share && clamp(share, 0, 1);
    },
    expects: 'a number from 0 to 1',
    unset: 'not-set',
  }),
});

/** For an element whose own box is stroked. It comes before the others, since it decides a default. */
export const maskOptions = prefixed('brush', {
  /** No ink is laid. The element shows only where the brush has been, so a photo, video or gradient gets a painted edge. */
  mask: flag(),
});

export const brushBorderOptions = { ...cornerOptions, ...maskOptions, ...brushOptions };

export type BrushValues = Values<typeof brushBorderOptions>;
