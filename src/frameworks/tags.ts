// What each tag takes in a template, derived from its options table.
import type { BrushArrow } from '../brush-arrow.js';
import type { BrushBorder } from '../brush-border.js';
import type { BrushSketch } from '../brush-sketch.js';
import type { arrowOptions } from '../options/arrow.js';
import type { boxOptions } from '../options/box.js';
import type { brushBorderOptions, brushOptions, maskOptions } from '../options/brush.js';
import type { popoverOptions } from '../options/popover.js';
import type { sketchOptions } from '../options/sketch.js';
import type { Inputs, Table } from '../options/table.js';
import type { SquircleBox } from '../squircle-box.js';
import type { SquirclePopover } from '../squircle-popover.js';

type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : '';

/** A value, or the text that spells it in an attribute. */
type Spelt<Value> =
  Value | (Value extends number ? `${Value}` : Value extends boolean ? `${Value}` | '' : never);

/** Options by property name. */
type Options<T extends Table> = { [Name in keyof Inputs<T>]: Spelt<Inputs<T>[Name]> | null | undefined };

/** Options by attribute name. Names that stay the same are only filtered, which keeps their comments in an editor. */
export type Attributes<T> = { [Name in keyof T as Name extends Kebab<Name> ? Name : never]: T[Name] } & {
  [Name in keyof T as Exclude<Kebab<Name>, Name> | `data-${Kebab<Name>}`]: T[Name];
};

type CustomProperty =
  | `--squircle-${Kebab<keyof typeof boxOptions>}`
  | `--brush-${Kebab<Exclude<keyof typeof brushOptions | keyof typeof maskOptions, 'brush'>>}`
  | '--brush';

/** The options as a `style` object has them. An index signature would refuse the style types of other libraries. */
export type CustomProperties = { [Name in CustomProperty]?: string | number | undefined };

export interface Tags {
  'squircle-box': { element: SquircleBox; options: Options<typeof boxOptions>; events: object };
  'brush-border': {
    element: BrushBorder;
    options: Options<typeof brushBorderOptions>;
    events: { drawn: Event };
  };
  'brush-arrow': { element: BrushArrow; options: Options<typeof arrowOptions>; events: { drawn: Event } };
  'brush-sketch': { element: BrushSketch; options: Options<typeof sketchOptions>; events: { drawn: Event } };
  'squircle-popover': {
    element: SquirclePopover;
    options: Options<typeof popoverOptions> & { anchor?: Element | null | undefined };
    events: { toggle: ToggleEvent; drawn: Event };
  };
}

/** A listener for each of a tag's own events, under the name `${Prefix}${event}`. */
export type Listeners<Tag extends keyof Tags, Prefix extends string> = {
  [Name in keyof Tags[Tag]['events'] & string as `${Prefix}${Name}`]?:
    ((event: Tags[Tag]['events'][Name] & { currentTarget: Tags[Tag]['element'] }) => void) | undefined;
};
