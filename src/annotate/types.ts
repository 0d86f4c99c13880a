import type { Mark } from '../brush/kinds.js';
import type { brushOptions } from '../options/brush.js';
import type { Inputs } from '../options/table.js';

type Side = 'left' | 'right' | 'top' | 'bottom';

/** What can be changed on an annotation after it is made. */
export interface AnnotationSettings {
  /** Whether `show()` draws it on. @default true */
  animate?: boolean;
  /** Milliseconds for all of its passes. @default 800 */
  animationDuration?: number;
  /** Any CSS colour or gradient. @default 'currentColor' */
  color?: string;
  /** In pixels. A highlight ignores it. Left out, it is 2, or the brush's if one is named. */
  strokeWidth?: number;
  /** Pixels between the element and the mark, in CSS order. @default 5 */
  padding?: number | readonly number[];
  /** Passes. Left out, it is 2, or the brush's if one is named. */
  iterations?: number;
  /** One mark for each line of text, and not one round them all. @default false */
  multiline?: boolean;
  /** The sides of a bracket. @default 'right' */
  brackets?: Side | readonly Side[];
  /** Starts from the right. @default false */
  rtl?: boolean;
}

/** rough-notation's options, and any of a brush's. Where both say the same thing, the brush's counts. */
export interface AnnotationConfig
  extends AnnotationSettings, Omit<Inputs<typeof brushOptions>, 'color' | 'mark' | 'draw'> {
  type: Exclude<Mark, 'none'>;
}

export interface Annotation extends AnnotationSettings {
  /** Draws it. One that is showing is drawn again in place, with no animation. */
  show(): void;
  /** Takes it off at once. A later `show()` animates again. */
  hide(): void;
  /** Takes it off for good. */
  remove(): void;
  isShowing(): boolean;
}

export interface AnnotationGroup {
  /** Each starts when those before it have had their duration. */
  show(): void;
  hide(): void;
}
