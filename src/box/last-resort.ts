// What everyday boxes never need: unusual corners and lines, the worklet, and the ways to paint that could disturb
// the page, which are clips and layers. It is a chunk of its own: see `load-last-resort.ts`.
export { outlineOf } from '../geometry/shape.js';
export { byWorklet } from './bitmap/worklet.js';
export { showNamedChildren } from './named-slots.js';
export { LayerHost } from './layers/layer-host.js';
export { readDetails } from './read-details.js';
export { borderLayer } from './layers/border-layer.js';
export { paintUnusual } from './unusual.js';
