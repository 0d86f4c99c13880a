import type { BrushValues } from '../../options/brush.js';
import type { PainterFactory } from '../painters/painter.js';
import type { layersOf } from '../plan/layers.js';
import type { ElementStyle } from '../read-style.js';
import type { Figure } from '../sources/source.js';

/** Somewhere that ink can hang: in nodes of ours, or as the element's own image. */
export interface Place {
  /** The node that frames are measured from. An image has none. */
  readonly origin?: HTMLElement;
  /** Moves the mark to where it can be seen. */
  fit?(values: BrushValues, figure: Figure): { values: BrushValues; figure: Figure };
  /** Plans one take, if not as ink. */
  layersOf?: typeof layersOf;
  /** It gives the same function for as long as the same painter will do. */
  painterFor(isPlain: boolean): PainterFactory;
}

/** Says where a stroke's ink hangs, and makes the page ready for it. */
export interface Mount {
  /** The node in front of the content, once it is there, if it has one. */
  readonly node?: HTMLElement;
  /** The options as the stroke should take them. Called before `read`. */
  adjust?(values: BrushValues): BrushValues;
  /** Called while styles are read, so it must write nothing. */
  read(values: BrushValues): void;
  /** Adds its nodes and overrides. Returns `false` if it is not ready, and will have the host drawn again. */
  put(values: BrushValues, style: ElementStyle): boolean;
  /** Reads the layout. */
  locate(): Place;
  /** Called just before each paint, so it may write. */
  show?(figure: Figure, progress: number): void;
  /** Takes everything off. `put` may follow again. */
  remove(): void;
}
