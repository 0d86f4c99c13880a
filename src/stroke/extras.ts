// What a plain border in one colour does not need. See `load-extras.ts`.
import { pictureOf } from '../brush/picture.js';
import { Behind } from './behind.js';
import { Boil } from './boil.js';
import { colorAnyWay } from './color/graded.js';
import { drawingsOf } from './full-plan.js';
import { ImagePainter } from './painters/image.js';
import { PlainPainter } from './painters/plain.js';
import { smoothed } from './smoothed.js';
import { unbrokenFrame } from './unbroken-frame.js';

export const EXTRAS = {
  pictureOf,
  drawingsOf,
  colorAnyWay,
  Boil,
  Behind,
  ImagePainter,
  PlainPainter,
  smoothed,
  unbrokenFrame,
};
