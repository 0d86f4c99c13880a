export { brushNames, type BrushName } from './brush/names.js';
export { defineBrush } from './brush/registry.js';
export type { StrokeOptions, StrokePath } from './brush/stroke.js';
export { strokeToSvg } from './brush/svg.js';
export { drawStroke } from './stroke/draw-stroke.js';
export type { BrushDefinition } from './brush/types.js';
