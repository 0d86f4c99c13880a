import type { Host } from '../host/host.js';
import { isElement } from '../page/ancestry.js';
import type { Stop } from '../page/each.js';
import { sharpness } from '../page/sharpness.js';
import { watchMoves } from './moves.js';

/** A stroke that is enlarged gets about this many pixels to a CSS pixel, at most. */
const MOST_RESOLUTION = 4;
/** A box whose scale is within this of 1 is only tilted. */
const SLIGHT = 0.02;

/** `scale` is the lesser of the two, which leaves out most of what a turn adds to its bounds. */
function measure(element: Element): { scale: number; isDistorted: boolean } {
  const { width, height } = element.getBoundingClientRect();
  // An SVG has no offset size.
  const {
    clientWidth,
    clientHeight,
    offsetWidth = clientWidth,
    offsetHeight = clientHeight,
  } = element as HTMLElement;
  return {
    scale: Math.min(width / offsetWidth, height / offsetHeight) || 1,
    isDistorted: Math.abs(width - offsetWidth) + Math.abs(height - offsetHeight) > 2,
  };
}

const sharpnessAt = (scale: number): number => sharpness(Math.min(scale, MOST_RESOLUTION / devicePixelRatio));

/** What transforms and CSS `zoom` have made of an element's box. */
export class ScreenScale {
  /** How many times sharper than the screen its stroke is drawn. */
  sharpness = 1;
  /** Its box on screen differs in size from its own. */
  isDistorted = false;
  #stopMoves?: Stop;

  constructor(private readonly host: Host) {}

  /**
   * Reads the layout. Under a transform, as of an entrance or a slide, it measures again once that rests. So does the
   * source of a figure that `isFromScreen`, which is worked out from boxes on screen and may have been misread.
   */
  measure(isFromScreen: boolean): void {
    const { extent, page, ancestry, invalidate } = this.host;
    const { scale, isDistorted } = measure(extent);
    this.sharpness = sharpnessAt(scale);
    this.isDistorted = isDistorted;
    this.stop();
    if (isFromScreen ? !isDistorted : Math.abs(scale - 1) <= SLIGHT) return;
    this.#stopMoves = watchMoves(page!, ancestry.filter(isElement), () => {
      if (isFromScreen || sharpnessAt(measure(extent).scale) !== this.sharpness) invalidate();
    });
  }

  stop(): void {
    this.#stopMoves?.();
    this.#stopMoves = undefined;
  }
}
