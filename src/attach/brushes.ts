// Everything that an existing element needs for a stroke, and nothing else needs. A bundle fetches it on demand.
import { boxOptions } from '../options/box.js';
import { brushOptions, maskOptions } from '../options/brush.js';
import { addFrameStroke } from '../stroke/frame-stroke.js';

export const brushing = { table: { ...boxOptions, ...maskOptions, ...brushOptions }, addFrameStroke };
