import { followStyleRules } from './attach/css/start.js';
import { inBrowser } from './options/in-browser.js';
import { offerInk } from './stroke/painters/load-ink.js';

export {
  registerHyperellipse,
  type HyperellipseController,
  type HyperellipseOptions,
} from './attach/css/hyperellipse.js';

offerInk(() => import('./stroke/painters/ink.worklet.js?file'));
if (inBrowser) followStyleRules(document);
