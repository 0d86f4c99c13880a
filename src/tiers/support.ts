import type { TierName } from '../options/box.js';

export const cssSupports = (declaration: string): boolean => Boolean(globalThis.CSS?.supports?.(declaration));

/** Which tiers this browser has. Outside a browser, only `fallback`. */
export function supports(): Record<TierName, boolean> {
  // Live styles rest on discrete transitions, which came after all else that the layers need.
  const clippath = cssSupports('transition-behavior:allow-discrete');
  return {
    native: cssSupports('corner-shape:squircle'),
    houdini: clippath && 'paintWorklet' in CSS,
    clippath,
    fallback: true,
  };
}

let known: Record<TierName, boolean> | undefined;

/** `supports()`, asked once. */
export const supported = (): Readonly<Record<TierName, boolean>> => (known ??= supports());
