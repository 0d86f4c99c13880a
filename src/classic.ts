// The script also serves as its own worker and worklets. Their programs come first, and there it runs no further:
// see `scripts/share-script.js`.
import './box/bitmap/parts.worklet.js';
import './stroke/painters/ink.worklet.js';
import './stroke/ink/ink.worker.js';
import 'virtual:stop-off-the-page';

import './auto.js';
import { lazyBrushing } from './attach/attached-element.js';
import { brushing } from './attach/brushes.js';
import { followStyleRules } from './attach/css/start.js';
import { borderShapes } from './box/border-shape/index.js';
import { lazyBorderShapes } from './box/border-shape/load.js';
import { inBrowser } from './options/in-browser.js';
import { configure } from './page/settings.js';
import { lazyMasking } from './stroke/mask/load.js';
import { masking } from './stroke/mask/masking.js';

lazyBrushing.provide(brushing);
lazyBorderShapes.provide(borderShapes);
lazyMasking.provide(masking);

const script = inBrowser ? document.currentScript : null;
const worker = script?.getAttribute('data-worker')?.trim();
if (worker) configure({ worker: /^(true|false)$/i.test(worker) ? /^t/i.test(worker) : worker });
if (script?.hasAttribute('data-css')) followStyleRules(document);

export * from './index.js';
export { annotate, annotationGroup } from './annotate.js';
export { drawStroke, strokeToSvg } from './brush.js';
export { arrowPath, squirclePath } from './geometry.js';
export { default as Kit } from './apply.js';
