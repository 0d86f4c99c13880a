// Brushes load when first asked for, so that a page with no stroke downloads none.

export let brushes: typeof import('./brushes.js') | undefined;

export const loadBrushes = (then: () => void): unknown =>
  import('./brushes.js').then((module) => ((brushes = module), then()));
