import { FILLS } from '../brush/kinds.js';
import type { BrushName } from '../brush/names.js';
import { brushOptions } from './brush.js';
import { oneOf } from './kinds.js';
import { option, prefixed, type Values } from './table.js';

const {
  brush,
  color,
  thickness,
  seed,
  wobble,
  grain,
  density,
  taper,
  passes,
  dash,
  fillColor,
  fillAngle,
  fillGap,
} = brushOptions;
const { boil, draw, drawAfter, duration, delay, progress } = brushOptions;

/** The options that a shape or a group can have for itself. */
export const shapeOptions = {
  ...prefixed('brush', {
    /** Any brush's name, or `none`, which leaves shapes as they are. */
    brush: option<BrushName | 'none'>()({
      ...brush,
      parse: (text, measure) => (/^none$/i.test(text) ? 'none' : brush.parse(text, measure)),
    }),
    /** Any CSS colour or gradient, in place of the SVG's own colours. */
    color: option<string>()({ parse: color.parse, expects: color.expects }),
    /** A length up to 200px, for every line. Defaults to each line's own width, or the least in which the brush shows. */
    thickness,
    /** How filled shapes are shaded. One that is too small for that is filled solid. `none` leaves an outline. */
    fill: oneOf(FILLS, 'hatch'),
    /** Any CSS colour, in place of those of the SVG's fills. */
    fillColor,
  }),
  fillAngle,
  fillGap,
  seed,
  wobble,
  grain,
  density,
  taper,
  passes,
  dash,
};

export const sketchOptions = { ...shapeOptions, boil, draw, drawAfter, duration, delay, progress };

export type ShapeValues = Values<typeof shapeOptions>;
