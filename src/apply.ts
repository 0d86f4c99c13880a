import type { TierName } from './options/box.js';

export { DEFAULT_CONFIG, Kit as default, type ManagedElementInfo } from './attach/kit.js';
export type { BorderConfig, BrushConfig, GradientStop, SquircleConfig } from './attach/config.js';
export {
  hasSquircleAttribute,
  parseBorderColor,
  parseBorderStyle,
  parseBorderWidth,
  parseDataAttributes,
  parseRadius,
  parseSmoothing,
} from './attach/attributes.js';
export { settled, type SettledOptions } from './page/settled.js';
export { type Configuration, configure } from './page/settings.js';

export const RendererTier = {
  NATIVE: 'native',
  HOUDINI: 'houdini',
  CLIPPATH: 'clippath',
  FALLBACK: 'fallback',
} as const;
export type RendererTier = TierName;
export type BrowserSupport = Record<TierName, boolean>;
