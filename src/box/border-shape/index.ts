// All that only a `border-shape` needs. A bundle fetches it on demand, whole: see `load.ts`.
import { outerArea, rimOf } from '../../geometry/paths/border-path.js';
import { isBorderShape } from './check.js';
import { areas, parts } from './parts.js';
import { asPolygon, fitsBrush, pathFromStyle } from './place.js';
import { BorderShapeReader } from './reader.js';

export const borderShapes = {
  BorderShapeReader,
  isBorderShape,
  parts,
  areas,
  outerArea,
  rimOf,
  fitsBrush,
  pathFromStyle,
  asPolygon,
};
