import { inBrowser } from '../../options/in-browser.js';
import { finder, isNative, load } from './start.js';

export interface HyperellipseOptions {
  /** More elements to look at, for rules in a sheet that cannot be read. */
  selector?: string;
  /** Accepted, and has no effect. */
  force?: boolean;
  /** Accepted, and has no effect. */
  pendingRadiusScale?: number;
}

export interface HyperellipseController {
  /** The browser has `corner-shape`. */
  readonly supported: boolean;
  /** The library draws the corners, and not the browser. */
  readonly active: boolean;
  /** Reads the sheets and the elements again. */
  refresh(): void;
  /** Takes all shapes and strokes off, until `registerHyperellipse` is called again. */
  destroy(): void;
}

let destroyed = false;

const controller: HyperellipseController = {
  get supported() {
    return isNative();
  },
  get active() {
    return inBrowser && !destroyed && !isNative();
  },
  refresh: () => finder?.refresh(),
  destroy() {
    destroyed = true;
    if (inBrowser) void load().then(({ stop }) => stop());
  },
};

/**
 * Stands in for the function of the hyperellipse polyfill. The import alone does the work, so other pages need no call.
 * @throws A `TypeError` for a `selector` that is not one.
 */
export function registerHyperellipse({ selector }: HyperellipseOptions = {}): HyperellipseController {
  if (inBrowser && (selector || destroyed)) {
    if (selector && !CSS.supports(`selector(:is(${selector}))`))
      throw new TypeError(`squircle-brush: selector cannot be "${selector}". Use a CSS selector.`);
    void load().then(({ start }) => start(selector));
  }
  destroyed = false;
  return controller;
}
