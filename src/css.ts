import { followStyleRules } from './attach/css/start.js';
import { inBrowser } from './options/in-browser.js';
import { inkWorklet } from './stroke/painters/ink-worklet.js';

export {
  registerHyperellipse,
  type HyperellipseController,
  type HyperellipseOptions,
} from './attach/css/hyperellipse.js';
export { settled, type SettledOptions } from './page/settled.js';
export { type Configuration, configure } from './page/settings.js';

inkWorklet.offer(() => import('./stroke/painters/ink.worklet.js?file'));
if (inBrowser) followStyleRules(document);
