export { toPathData } from './geometry/outline.js';
