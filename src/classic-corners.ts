// The smaller classic script: corners, with no brushes and no popover. It serves as its own worklet, as `classic.ts` does.
import './box/bitmap/parts.worklet.js';
import 'virtual:stop-off-the-page';

import { followStyleRules } from './attach/css/start.js';
import { watchAttributes } from './attach/watch-attributes.js';
import { borderShapes } from './box/border-shape/index.js';
import { lazyBorderShapes } from './box/border-shape/load.js';
import { costlyPainting } from './box/strategies/costly/index.js';
import { lazyCostlyPainting } from './box/strategies/load-costly.js';
import { inBrowser } from './options/in-browser.js';

lazyCostlyPainting.provide(costlyPainting);
lazyBorderShapes.provide(borderShapes);

if (inBrowser) {
  watchAttributes(document);
  if (document.currentScript?.hasAttribute('data-css')) followStyleRules(document);
}

export { SquircleBox } from './squircle-box.js';
export { default as Kit } from './apply.js';
export { supports } from './page/capabilities.js';
export { settled } from './page/settled.js';
