// The strategies that must know what a box holds, since they could disturb the page. Few boxes need them, so a bundle
// fetches them on demand, whole: see `../load-costly.ts`.
import { LayerHost } from '../../layers/layer-host.js';
import { readDetails } from '../../read/details.js';
import type { Strategy } from '../strategy.js';
import { borderImageOnTextBox, borderImageOverRadius, borderImageWithInnerBox } from './border-image.js';
import { clip, clipAtAnyCost } from './clip.js';
import { cornerShapeWithCustomBorder, radiusWithCustomBorder } from './custom-border.js';
import { layers, layersAtAnyCost } from './layers.js';
import { clippedTable, svgImage, svgImageOverRadius } from './svg-image.js';

/** The exact ones come first, from the least cost to the page to the most. The approximate ones follow. */
const strategies: readonly Strategy[] = [
  ...cornerShapeWithCustomBorder,
  borderImageOnTextBox,
  svgImage,
  clip,
  borderImageWithInnerBox,
  layers,

  borderImageOverRadius,
  svgImageOverRadius,
  clippedTable,
  clipAtAnyCost,
  layersAtAnyCost,
  ...radiusWithCustomBorder,
];

export const costlyPainting = { strategies, readDetails, LayerHost };
