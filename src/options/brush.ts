import { brushes, type BrushName } from '../brush/registry.js';
import { LIMITS } from '../brush/style.js';
import type { Point } from '../geometry/outline.js';
import { chaikinRing } from '../smoothing/core/chaikin.js';
import { kernelRing } from '../smoothing/core/kernel.js';
import { splineRing } from '../smoothing/core/spline.js';
import { cornerOptions } from './box.js';
import { calculate } from './calculate.js';
import { MOST_POINTS } from './corners.js';
import { oneOf, parseColor, parseGradient, parsePixels } from './kinds.js';
import { option, prefixed, type Option, type Values } from './table.js';
import { words } from './text.js';

export const SIDES = 'top right bottom left block-start inline-end block-end inline-start'.split(' ');
const SMOOTHERS = { chaikin: chaikinRing, kernel: kernelRing, spline: splineRing };
const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000 };
const LONGEST_SEED = 1000;
const LONGEST_DURATION = 60_000;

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

/** The options of a stroke, on whatever element. */
export const brushOptions = prefixed('brush', {
  /** `pencil`, `pen`, `ink`, `marker`, `charcoal`, `spray`, `bristle`, `watercolor`, or a name given to `defineBrush`. */
  brush: option<BrushName>()({
    parse: (text) => [text, text.toLowerCase()].find((name) => brushes.has(name)),
    expects: `one of ${[...brushes.keys()].join(', ')}, or a name given to defineBrush`,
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
  }),
  /** Any of `top right bottom left`, or their logical names. Defaults to all. */
  sides: option<string>()({
    parse(text) {
      // `block` and `inline` each name two.
      const named = words(text.replaceAll(',', ' ').replace(/\b(block|inline)(?![\w-])/g, '$1-start $1-end'));
      return named.length && named.every((side) => SIDES.includes(side)) ? named : undefined;
    },
    expects: `any of ${SIDES.join(', ')}`,
  }),
  /** Turns `points` into a free curve. */
  smooth: oneOf(Object.keys(SMOOTHERS) as (keyof typeof SMOOTHERS)[]),
  /** When the stroke draws itself on. It then fires `drawn`. */
  draw: oneOf(['load', 'visible', 'hover']),
  /** How long `draw` takes, up to 60s. A bare number is milliseconds. */
  duration: option<number | string>()({
    parse: (text) =>
      within(
        calculate(text, (unit) => MILLISECONDS[unit] ?? NaN),
        [0, LONGEST_DURATION],
      ),
    expects: `a time up to ${LONGEST_DURATION / 1000}s, such as 800ms`,
    default: 800,
  }),
});

export const brushBorderOptions = { ...cornerOptions, ...brushOptions };

export type BrushValues = Values<typeof brushBorderOptions>;

/** Applies `smooth`: the polygon becomes one of many short sides, each bent as far as it has room for. */
export function smoothed<V extends BrushValues>(values: V): V {
  const { smooth, points } = values;
  if (!smooth || !points) return values;
  return {
    ...values,
    points(width: number, height: number) {
      const curve = SMOOTHERS[smooth](points(width, height)) as Point[];
      // The limit on points holds for the curve too.
      return curve.filter((_, i) => i % Math.ceil(curve.length / MOST_POINTS) === 0);
    },
    radius: (width: number, height: number) => Array(4).fill([width + height, width + height]),
    smoothing: 0,
    shape: undefined,
  };
}
