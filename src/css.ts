import { followStyleRules } from './attach/css/start.js';
import { inBrowser } from './options/in-browser.js';

export {
  registerHyperellipse,
  type HyperellipseController,
  type HyperellipseOptions,
} from './attach/css/hyperellipse.js';

if (inBrowser) followStyleRules(document);
