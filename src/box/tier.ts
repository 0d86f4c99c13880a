import type { Shape } from '../geometry/shape.js';
import type { TierName } from '../options/box.js';
import type { BoxStyle } from './style.js';

/** An empty element that only paints. It covers its parent unless `css` says otherwise. */
export interface Layer {
  css: string;
  children?: Layer[];
}

/** What a tier wants on screen. It is plain data, shared by every element with the same style and shape. */
export interface Paint {
  /** Properties to force on the element. Each hides the author's own value. */
  force?: Record<string, string>;
  /** Declarations for the element that any rule of the author's beats. */
  suggest?: string;
  /** Nothing need be inherited from the element: no style of it is watched, and no child could ask. */
  detached?: boolean;
  /** Layers behind the content, back to front. */
  under?: Layer[];
  /** Layers in front of the content. */
  over?: Layer[];
  /** Declarations for a box round the content, which takes over the element's clipping and scrolling. */
  content?: string;
}

/** Gives `undefined` to hand down to the next tier. `retry` may be called when the answer would be different. */
export type Tier = (boxStyle: BoxStyle, shape: Shape, retry: () => void) => Paint | undefined;

export type Tiers = Record<TierName, Tier>;
