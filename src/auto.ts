import { watchAttributes } from './attach/watch-attributes.js';
import { inBrowser } from './options/in-browser.js';
import { inkWorklet } from './stroke/painters/ink-worklet.js';

inkWorklet.offer(() => import('./stroke/painters/ink.worklet.js?file'));
if (inBrowser) watchAttributes(document);
