import { px } from '../css.js';

/** Declarations that show `source` over the border box and `margin` pixels round it. */
export const stretched = (source: string, slices: string, margin: number): Record<string, string> => ({
  'border-image': `${source} ${slices}/${px(margin)}`,
  // WebKit makes room for the image only in a layout. This brings one on, and affects nothing but `shape-outside`.
  'shape-margin': px(margin),
});
