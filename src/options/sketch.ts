import { FILLS } from '../brush/kinds.js';
import type { BrushName } from '../brush/names.js';
import { brushOptions } from './brush.js';
import { oneOf } from './kinds.js';
import { option, prefixed, type Values } from './table.js';

const shared = <Name extends keyof typeof brushOptions>(...names: Name[]): Pick<typeof brushOptions, Name> =>
  Object.fromEntries(names.map((name) => [name, brushOptions[name]])) as Pick<typeof brushOptions, Name>;

const { brush, color, thickness, fillColor } = brushOptions;

/** The options that a shape or a group can have for itself. */
export const shapeOptions = {
  ...prefixed('brush', {
    /** Any brush's name, or `none`, which leaves shapes as they are. */
    brush: option<BrushName | 'none'>()({
      ...brush,
      parse: (text, measure) => (/^none$/i.test(text) ? 'none' : brush.parse(text, measure)),
    }),
    /** Any CSS colour or gradient, in place of the SVG's own colours. By default those are kept. */
    color: option<string>()({ parse: color.parse, expects: color.expects }),
    /** A length up to 200px, for every line. Defaults to each line's own width, or the least in which the brush shows. */
    thickness: { ...thickness },
    /** How filled shapes are shaded, by default `hatch`. One that is too small for that is filled solid. `none` leaves an outline. */
    fill: oneOf(FILLS, 'hatch'),
    /** Any CSS colour, in place of those of the SVG's fills. */
    fillColor: { ...fillColor },
  }),
  ...shared('fillAngle', 'fillGap', 'seed', 'wobble', 'grain', 'density', 'taper', 'passes', 'dash'),
};

export const sketchOptions = {
  ...shapeOptions,
  ...shared('boil', 'draw', 'drawAfter', 'duration', 'delay', 'progress'),
};

export type ShapeValues = Values<typeof shapeOptions>;
