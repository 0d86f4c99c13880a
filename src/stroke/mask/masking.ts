// All that only a mask needs. A bundle fetches it on demand: see `load.ts`.
import { maskLayersOf } from './mask-layers.js';
import { MaskPainter } from './mask-painter.js';

export const masking = { maskLayersOf, MaskPainter };
