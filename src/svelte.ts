export { brush, squircle } from './frameworks/svelte.js';
