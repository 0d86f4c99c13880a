// What a plain border in one colour, round a block, does not need. See `load-extras.ts`.
import { pictureOf } from '../brush/picture.js';
import { Boil } from './boil.js';
import { toGradient } from './color/gradient.js';
import { watchLines } from './lines.js';
import { ImagePainter } from './painters/image.js';
import { PlainPainter } from './painters/plain.js';
import { addRuler, linesOf } from './ruler.js';
import { smoothed } from './smoothed.js';

export const EXTRAS = {
  pictureOf,
  toGradient,
  Boil,
  ImagePainter,
  PlainPainter,
  smoothed,
  addRuler,
  linesOf,
  watchLines,
};
