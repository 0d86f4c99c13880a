// What this browser can do. Code asks for the capability that it needs, never for a browser or a tier.
import type { TierName } from '../options/box.js';
import { inBrowser } from '../options/in-browser.js';

export const cssSupports = (declaration: string): boolean => inBrowser && CSS.supports(declaration);

const detect = (): Record<
  'cornerShape' | 'backdropFilter' | 'discreteTransitions' | 'paintWorklet',
  boolean
> => ({
  cornerShape: cssSupports('corner-shape:squircle'),
  /** Without a prefix. */
  backdropFilter: cssSupports('backdrop-filter:none'),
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

// The rest are asked for seldom, and stand apart so that a bundler can drop them.

/** A clip can follow the size of its box with no script. */
export const hasClipShape = (): boolean => cssSupports('clip-path:shape(from 0 0,close)');

/** No test shows the next two. They are traits of Blink, whose prefix nothing else takes. */
const isBlink = (): boolean => cssSupports('-webkit-app-region:drag');

/** Each part of a block that breaks across columns shows its whole border image, and not a slice. */
export const repeatsBorderImage = (): boolean => isBlink();

/** The focus ring follows a radius that an animation sets, as well as one from a style sheet. */
export const hasRoundFocusRing = (): boolean => !isBlink();

/** Nor does any show these traits of WebKit. */
const isWebKit = (): boolean => 'getCSSCanvasContext' in document;

/** A table cell with no border paints its border image. */
export const paintsBareCell = (): boolean => !isWebKit();

/** Columns cut a positioned box up as they do text, even if it is contained. */
export const slicesPositioned = (): boolean => isWebKit();

/** An ancestor's `background-clip: text` takes in the text of a positioned element. */
export const clipsToPositionedText = (): boolean => !isWebKit();
