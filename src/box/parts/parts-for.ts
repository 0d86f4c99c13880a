import type { BoxParts, BoxStyle } from '../style.js';
import { borderParts, outlineParts } from './border.js';
import { shadowParts } from './shadow.js';

const ALONG_CORNERS: BoxParts = { border: borderParts, outline: outlineParts, shadows: shadowParts };

export const partsFor = ({ borderShape }: BoxStyle): BoxParts => borderShape?.parts ?? ALONG_CORNERS;
