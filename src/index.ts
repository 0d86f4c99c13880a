export { SquircleBox } from './squircle-box.js';
export { SquirclePopover } from './squircle-popover.js';
export { supports } from './tiers/support.js';
export type { TierName } from './options/box.js';
