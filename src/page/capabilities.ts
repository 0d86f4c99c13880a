// What this browser can do. Code asks for the capability that it needs, never for a browser or a tier.
import type { TierName } from '../options/box.js';
import { inBrowser } from '../options/in-browser.js';

export const cssSupports = (declaration: string): boolean => inBrowser && CSS.supports(declaration);

export const hasCornerShape = cssSupports('corner-shape:squircle');

export const hasBorderShape = cssSupports('border-shape:circle()');

/** Live styles rest on these, which came after all else that painting needs. */
export const hasDiscreteTransitions = cssSupports('transition-behavior:allow-discrete');

export const hasPaintWorklet = inBrowser && 'paintWorklet' in CSS;

/** Which tiers this browser has. Outside a browser, only `fallback`. */
export const supports = (): Record<TierName, boolean> => ({
  native: hasCornerShape,
  houdini: hasDiscreteTransitions && hasPaintWorklet,
  clippath: hasDiscreteTransitions,
  fallback: true,
});
