import type { Shape } from '../geometry/shape.js';
import type { Declarations } from '../host/declarations.js';
import type { BoxValues, TierName } from '../options/box.js';
import type { Table, Values } from '../options/table.js';
import type { Painted } from './paint-box.js';
import type { BoxContext, BoxStyle, toBoxStyle } from './style.js';

/** What a box must know of a stroke that is drawn along its edge. */
export interface StrokeOnBox<V> {
  /** The tier that draws it, if it is being drawn. */
  readonly tier?: TierName;
  /** Whether these options ask for one. */
  isWanted(values: V): boolean;
  /** The options as the box should take them. */
  adjust(values: V): V;
}

/** How an element that is not one of our tags differs from one. */
export interface Adapter {
  /** The properties that the author's `!important` keeps from being forced. */
  readonly pinned: string[];
  /** The element has come into a page. */
  connect(): void;
  /** Adds to what was read. Returns what else its style rests on, and what makes that style in place of `toBoxStyle`. */
  read(
    computed: Declarations,
    context: BoxContext,
    values: BoxValues,
  ): { key: string; toStyle: typeof toBoxStyle };
  /** Makes the element able to show a paint. Returns `false` if it must be read again first. */
  prepare(painted: Painted): boolean;
  /** Reads whether the paint has taken effect. */
  check(style: BoxStyle): void;
}

/** What a front door tells a box. */
export interface BoxSetup<T extends Table> {
  table: T;
  /** An option's value from a property, attribute or config. */
  given(name: string): unknown;
  /** Whether `given` reads a property that a paint may override, so that it must be asked while the overrides are lifted. */
  givenReadsStyle?(): boolean;
  /** For the element's shadow root, if it has one or gets one. */
  rules?: string;
  stroke?: StrokeOnBox<Values<T>>;
  /** Called before each draw. For a larger shape than it was given, it must make the layers as large. */
  reshape?(shape: Shape, values: Values<T>): Shape;
  adapter?: Adapter;
}
