// What a plain border in one colour does not need. See `load-extras.ts`.
import { pictureOf } from '../brush/picture.js';
import { Boil } from './boil.js';
import { toGradient } from './color/gradient.js';
import { keepTextLegible } from './highlight.js';
import { ImagePainter } from './painters/image.js';
import { PlainPainter } from './painters/plain.js';
import { smoothed } from './smoothed.js';

export const EXTRAS = { pictureOf, toGradient, keepTextLegible, Boil, ImagePainter, PlainPainter, smoothed };
