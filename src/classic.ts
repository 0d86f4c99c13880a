import './auto.js';

export * from './index.js';
export { default as Kit } from './apply.js';
