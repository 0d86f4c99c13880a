// All that only a `border-shape` needs. A bundle fetches it on demand, whole: see `load.ts`.
import { outerArea, rimOf } from '../../geometry/paths/border-path.js';
import { isBorderShape } from './check.js';
import { fitsBrush, pathFromStyle } from './place.js';
import { BorderShapeReader } from './reader.js';
import { strategies } from './strategies.js';

export const borderShapes = {
  BorderShapeReader,
  strategies,
  isBorderShape,
  pathFromStyle,
  outerArea,
  rimOf,
  fitsBrush,
};
