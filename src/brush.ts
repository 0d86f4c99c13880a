export { brushNames, type BrushName } from './brush/names.js';
export { defineBrush } from './brush/registry.js';
export { drawStroke, strokeToSvg, type StrokeOptions, type StrokePath } from './brush/stroke.js';
export type { BrushDefinition } from './brush/types.js';
