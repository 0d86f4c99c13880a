import type { Shape } from '../../geometry/shape.js';
import { lazyBorderShapes } from '../border-shape/load.js';
import { borderParts, outlineParts } from './border.js';
import type { BoxParts } from './box-parts.js';
import { shadowParts } from './shadow.js';

const ALONG_CORNERS: BoxParts = { border: borderParts, outline: outlineParts, shadows: shadowParts };

export const partsFor = ({ path }: Shape): BoxParts => (path ? lazyBorderShapes.value!.parts : ALONG_CORNERS);
