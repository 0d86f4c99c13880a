import { watchAttributes } from './apply/watch-attributes.js';
import { offerInk } from './tiers/in-place/load-ink.js';

offerInk(() => import('./tiers/in-place/ink.worklet.js?file'));
if (globalThis.document) watchAttributes(document);
