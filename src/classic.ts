import './auto.js';
import { followStyleRules } from './attach/css/start.js';
import { inBrowser } from './options/in-browser.js';

if (inBrowser && document.currentScript?.hasAttribute('data-css')) followStyleRules(document);

export * from './index.js';
export { annotate, annotationGroup } from './annotate.js';
export { default as Kit } from './apply.js';
