// These two come first, so that the brush code stands together, which gzips half a kilobyte smaller.
export { annotate, annotationGroup } from './annotate.js';
import { EXTRAS } from './stroke/extras.js';
import './auto.js';
import { followStyleRules } from './attach/css/start.js';
import { inBrowser } from './options/in-browser.js';
import { provideExtras } from './stroke/provided-extras.js';

provideExtras(EXTRAS);
if (inBrowser && document.currentScript?.hasAttribute('data-css')) followStyleRules(document);

export * from './index.js';
export { default as Kit } from './apply.js';
