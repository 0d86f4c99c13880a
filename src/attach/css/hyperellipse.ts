import { inBrowser } from '../../options/in-browser.js';
import { hasCornerShape } from '../../page/capabilities.js';
import { followStyleRules } from './start.js';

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

const follower = (): ReturnType<typeof followStyleRules> =>
  inBrowser ? followStyleRules(document) : undefined;

const controller: HyperellipseController = {
  supported: hasCornerShape,
  get active() {
    return inBrowser && !follower()?.isStopped && !hasCornerShape;
  },
  refresh: () => follower()?.refresh(),
  destroy: () => follower()?.stop(),
};

/**
 * Stands in for the function of the hyperellipse polyfill. The import alone does the work, so other pages need no call.
 * @throws A `TypeError` for a `selector` that is not one.
 */
export function registerHyperellipse({ selector }: HyperellipseOptions = {}): HyperellipseController {
  if (inBrowser && selector && !CSS.supports(`selector(:is(${selector}))`))
    throw new TypeError(`squircle-brush: selector cannot be "${selector}". Use a CSS selector.`);
  if (selector || follower()?.isStopped) follower()?.start(selector);
  return controller;
}
