export { useBrush, useSquircle } from './frameworks/react.js';
