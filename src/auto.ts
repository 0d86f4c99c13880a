import { watchAttributes } from './apply/watch-attributes.js';

if (globalThis.document) watchAttributes(document);
