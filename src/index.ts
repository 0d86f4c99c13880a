export { SquircleBox } from './squircle-box.js';
export { SquirclePopover } from './squircle-popover.js';
export { supports } from './page/capabilities.js';
export type { TierName } from './options/box.js';
export { BrushBorder } from './brush-border.js';
export { brushNames, type BrushName } from './brush/names.js';
export { defineBrush } from './brush/registry.js';
export type { BrushDefinition } from './brush/types.js';
