// Stands in for `load-brushes.ts` in the classic script, where a dynamic import would only add bytes and a delay.
export * as brushes from './brushes.js';

export const loadBrushes = (): void => {};
