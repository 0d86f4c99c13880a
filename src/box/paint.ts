import type { Declarations } from '../host/declarations.js';
import type { BoxImage } from './bitmap/draw.js';

/** An empty element that only paints. It covers its parent unless `css` says otherwise. */
export interface Layer {
  css: string;
  /** Its `css` suits one size only. */
  oneSize?: boolean;
  children?: Layer[];
}

/** What a strategy wants on screen. It is plain data, shared by every element with the same style and shape. */
export interface Paint {
  /** Properties to force on the element. Each hides the author's own value. */
  forced: Declarations;
  /** To be shown as its `border-image`. */
  image?: BoxImage;
  /** All that is forced until the image is ready, if a plain radius is within half a pixel of it. */
  forcedUntilImage?: Declarations;
  /** Layers behind the content, back to front. */
  under?: Layer[];
  /** Layers in front of the content. */
  over?: Layer[];
  /** Declarations for a box round the content, which takes over the element's clipping and scrolling. */
  content?: string;
  /** Rules for the shadow root that these need. */
  rules?: string;
  /** It suits this size only. */
  oneSize?: boolean;
  /** Boxes of many sizes share it. */
  isShared?: boolean;
}

export const needsRoot = ({ under, over, content }: Paint): boolean => Boolean(under ?? over ?? content);
