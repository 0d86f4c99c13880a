export { vBrush, vSquircle } from './frameworks/vue.js';
