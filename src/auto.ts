import { watchAttributes } from './attach/watch-attributes.js';
import { inBrowser } from './options/in-browser.js';
import { offerInk } from './stroke/in-place/load-ink.js';

offerInk(() => import('./stroke/in-place/ink.worklet.js?file'));
if (inBrowser) watchAttributes(document);
