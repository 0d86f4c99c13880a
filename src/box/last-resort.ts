// What everyday boxes never need: unusual corners and lines, the worklet, and the ways to paint that could disturb
// the page, which are clips and layers. It is a chunk of its own: see `load-last-resort.ts`.
import { outlineOf } from '../geometry/shape.js';
import { byWorklet } from './bitmap/worklet.js';
import { showNamedChildren } from './named-slots.js';
import { LayerHost } from './layers/layer-host.js';
import { readDetails } from './read-details.js';
import { borderLayer } from './layers/border-layer.js';
import { paintUnusual } from './unusual.js';

export const LAST_RESORT = {
  outlineOf,
  byWorklet,
  showNamedChildren,
  LayerHost,
  readDetails,
  borderLayer,
  paintUnusual,
};
