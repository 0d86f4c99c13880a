import { watchAttributes } from './attach/watch-attributes.js';
import { inBrowser } from './options/in-browser.js';
import { offerInk } from './stroke/painters/load-ink.js';

offerInk(() => import('./stroke/painters/ink.worklet.js?file'));
if (inBrowser) watchAttributes(document);
