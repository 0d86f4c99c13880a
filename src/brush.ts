export { brushNames, defineBrush, type BrushName } from './brush/registry.js';
export { drawStroke, strokeToSvg, type StrokeOptions, type StrokePath } from './brush/stroke.js';
export type { BrushDefinition } from './brush/types.js';
