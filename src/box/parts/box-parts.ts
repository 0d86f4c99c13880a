import type { Shape } from '../../geometry/shape.js';
import type { BoxStyle } from '../style.js';
import type { Part } from './part.js';

/** Describes what is painted along one kind of edge. */
export interface BoxParts {
  border(style: BoxStyle, shape: Shape): Part[];
  outline(style: BoxStyle, shape: Shape): Part[];
  /** The `inset` shadows, or the outer ones. */
  shadows(style: BoxStyle, shape: Shape, inset: boolean): Part[];
}
