import type { ArrowStrokes, Frame } from '../../brush/drawing.js';
import type { Sketch } from '../../brush/sketch/types.js';
import type { BrushValues } from '../../options/brush.js';

/** What a stroke is drawn along. */
export interface Figure {
  /** With none, nothing is drawn. */
  frames: Frame[];
  /** If set, these are drawn, and the one frame is only a box round them. */
  arrow?: ArrowStrokes;
  /** In place of the option's. */
  thickness?: number;
  /** If set, this is drawn, and the one frame is the box round its SVG. */
  sketch?: Sketch;
  /** The frames are lines of text. */
  isInline: boolean;
  /** The mark lies exactly at its offset, however close to the text that is. */
  isExact?: boolean;
  /** It gets a plain line in place of a stroke. */
  isPlain?: boolean;
}

/** Gives a stroke its options and its figure, and invalidates the host when they may have changed. */
export interface Source {
  /** Which way the stroke runs, if not as its element's text does. */
  readonly direction?: 'ltr' | 'rtl';
  /** What `draw="hover"` watches, if not the element. */
  readonly hoverTarget?: Element;
  /** The element has come into a page. */
  connect?(): void;
  /** Called while styles are read. Gives nothing while no stroke is wanted. */
  read(): BrushValues | undefined;
  /** Called as the stroke is drawn, so it may write. Returns `false` if it has no figure yet. */
  follow(): boolean;
  /** Puts what it needs for measuring in the node that may be its origin. */
  prepare?(origin: HTMLElement): void;
  /**
   * Reads the layout. Frames are measured from the top left of `origin`.
   * With no origin, the ink is the element's own image, and the figure is the box that such an image covers.
   */
  layOut(origin?: HTMLElement): Figure;
  /** Stops following. `follow` may come again. */
  stop(): void;
}
