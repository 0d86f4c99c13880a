// What this browser can do. Code asks for the capability that it needs, never for a browser or a tier.
import type { TierName } from '../options/box.js';
import { inBrowser } from '../options/in-browser.js';

export const cssSupports = (declaration: string): boolean => inBrowser && CSS.supports(declaration);

const detect = (): Record<'cornerShape' | 'discreteTransitions' | 'paintWorklet', boolean> => ({
  cornerShape: cssSupports('corner-shape:squircle'),
  /** Live styles rest on these, which came after all else that painting needs. */
  discreteTransitions: cssSupports('transition-behavior:allow-discrete'),
  paintWorklet: inBrowser && 'paintWorklet' in CSS,
});

let known: ReturnType<typeof detect> | undefined;

/** The browser's capabilities, tested once. */
export const can = (): Readonly<ReturnType<typeof detect>> => (known ??= detect());

/** Which tiers this browser has. Outside a browser, only `fallback`. */
export function supports(): Record<TierName, boolean> {
  const { cornerShape, discreteTransitions, paintWorklet } = can();
  return {
    native: cornerShape,
    houdini: discreteTransitions && paintWorklet,
    clippath: discreteTransitions,
    fallback: true,
  };
}
